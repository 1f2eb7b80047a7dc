// Where an address form gets its countries' rules and its postal data.
import { getCountry, type Locator, type LookupResult } from '@locative/core'
import type { Answers } from '../location/answer.ts'
import { type AddressLayout, describeLayout } from '../location/layout.ts'
import { type AddressLocator, mayHavePlaces } from '../location/locator.ts'
import { checkValues } from '../location/parse.ts'
import { writeRules } from '../location/query.ts'
import { type LocationRules, onlyCountry, type PageRules } from '../location/rules.ts'
import type { AddressSuggestion } from '../location/suggestions.ts'
import type { LocationFormValues } from '../location/values.ts'
import type { FormErrors } from '../model/fields.ts'
import { type Query, requestJson, toSearchParams } from './request.ts'

/** Loads a country's rules when the user picks it. The module `@locative/country-world/lazy` is one. */
export interface CountryLoader {
  /** The countries to offer. */
  readonly countries: readonly { readonly code: string }[]
  /** Registers a country. */
  loadCountry(code: string): Promise<unknown>
}

/** What an address form asks for, and where it gets its data. `Given` is the type of its locator. */
export interface AddressOptions<Given = Locator> extends Omit<LocationRules, 'supports'> {
  /** Answers look-ups in the page. */
  locator?: Given | undefined
  /** A URL that `addressHandler` serves. It is asked when there is no `locator`. */
  src?: string | undefined
  loader?: CountryLoader | undefined
}

/** The options with any locator that a form can use. */
export type Options = AddressOptions<AddressLocator>

export async function ask<Kind extends keyof Answers>(
  { locator, src }: Options,
  kind: Kind,
  query: Query,
): Promise<Answers[Kind]> {
  if (src && !locator) return requestJson(src, { ...query, ask: kind })
  // A page that asks a URL never downloads the parser.
  const { answer } = await import('../location/answer.ts')
  return answer(locator, kind, toSearchParams(query))
}

/** A page with no data downloads nothing for a look-up. */
export async function lookUp(options: Options, country: string, text: string): Promise<LookupResult | null> {
  if (options.locator) return options.locator.lookup({ country, postalCode: text })
  return options.src || getCountry(country)?.lookup ? ask(options, 'lookup', { country, text }) : null
}

/** A page with no data for the country does not download the search. */
export async function findPlaces(
  options: Options,
  query: Record<'country' | 'field' | 'text', string>,
): Promise<AddressSuggestion[]> {
  const { locator, src } = options
  if (!query.country) return []
  const isWorthAsking = (src && !locator) || (await mayHavePlaces(locator, query.country))
  return isWorthAsking ? ask(options, 'complete', query) : []
}

export function hasRulesOnServer({ src, locator, loader }: Options): boolean {
  return Boolean(src && !locator && !loader)
}

export function pageRules(options: Options): PageRules {
  const loadable = hasRulesOnServer(options) ? options.countries : options.loader?.countries.map(({ code }) => code)
  return { ...options, loadable }
}

/** Loads a country that the page lacks, if it can. */
export async function loadCountry({ loader }: Options, country: string): Promise<void> {
  if (!getCountry(country) && loader?.countries.some(({ code }) => code === country)) await loader.loadCountry(country)
}

/** The layout that the page can give at once. It is the generic one while the country's rules are elsewhere. */
export function layoutAtHand(options: Options, chosen: string): AddressLayout {
  const rules = pageRules(options)
  const country = chosen || onlyCountry(rules)
  const isElsewhere = !getCountry(country) && (options.loader || hasRulesOnServer(options))
  return isElsewhere ? genericLayout(options) : describeLayout(country, rules)
}

export function genericLayout(options: Options): AddressLayout {
  return describeLayout('', pageRules(options))
}

export async function fetchLayout(options: Options, chosen: string): Promise<AddressLayout> {
  if (hasRulesOnServer(options)) {
    return { streets: false, ...(await ask(options, 'layout', { ...writeRules(options), country: chosen })) }
  }
  const rules = pageRules(options)
  const country = chosen || onlyCountry(rules)
  await loadCountry(options, country)
  return describeLayout(country, rules)
}

export function checksOnServer(options: Options, country: string): boolean {
  return hasRulesOnServer(options) && !getCountry(country)
}

const fieldsWithRules = ['country', 'province', 'postalCode', 'lat', 'lon']

export async function findErrors(options: Options, values: LocationFormValues): Promise<FormErrors> {
  if (!checksOnServer(options, values.country ?? '')) return checkValues(values, options).errors
  // Of a name or a street the rules ask only whether it is there, so it stays out of the URL and the server's log.
  const masked = Object.entries(values).map(([field, text]) => [
    field,
    fieldsWithRules.includes(field) ? text : text?.trim() && 'x',
  ])
  return ask(options, 'check', { ...writeRules(options), ...Object.fromEntries(masked) })
}
