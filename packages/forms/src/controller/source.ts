// Where an address form gets its countries' rules and its postal data.
import { getCountry, type Locator } from '@locative/core'
import type { Answers } from '../location/answer.ts'
import { type AddressLayout, describeLayout } from '../location/layout.ts'
import { checkValues } from '../location/parse.ts'
import { writeRules } from '../location/query.ts'
import { type LocationRules, onlyCountry, type PageRules } from '../location/rules.ts'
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

/** What an address form asks for, and where it gets its data. */
export interface AddressOptions extends Omit<LocationRules, 'supports'> {
  /** Answers look-ups in the page. */
  locator?: Locator | undefined
  /** A URL that `addressHandler` serves. It is asked when there is no `locator`. */
  src?: string | undefined
  loader?: CountryLoader | undefined
}

export async function ask<Kind extends keyof Answers>(
  { locator, src }: AddressOptions,
  kind: Kind,
  query: Query,
): Promise<Answers[Kind]> {
  if (src && !locator) return requestJson(src, { ...query, ask: kind })
  // A page that asks a URL never downloads the parser.
  const { answer } = await import('../location/answer.ts')
  return answer(locator, kind, toSearchParams(query))
}

export function hasRulesOnServer({ src, locator, loader }: AddressOptions): boolean {
  return Boolean(src && !locator && !loader)
}

export function pageRules(options: AddressOptions): PageRules {
  const loadable = hasRulesOnServer(options) ? options.countries : options.loader?.countries.map(({ code }) => code)
  return { ...options, loadable }
}

/** Loads a country that the page lacks, if it can. */
export async function loadCountry({ loader }: AddressOptions, country: string): Promise<void> {
  if (!getCountry(country) && loader?.countries.some(({ code }) => code === country)) await loader.loadCountry(country)
}

/** The layout that the page can give at once. It is the generic one while the country's rules are elsewhere. */
export function layoutAtHand(options: AddressOptions, chosen: string): AddressLayout {
  const rules = pageRules(options)
  const country = chosen || onlyCountry(rules)
  const isElsewhere = !getCountry(country) && (options.loader || hasRulesOnServer(options))
  return isElsewhere ? genericLayout(options) : describeLayout(country, rules)
}

export function genericLayout(options: AddressOptions): AddressLayout {
  return describeLayout('', pageRules(options))
}

export async function fetchLayout(options: AddressOptions, chosen: string): Promise<AddressLayout> {
  if (hasRulesOnServer(options)) return ask(options, 'layout', { ...writeRules(options), country: chosen })
  const rules = pageRules(options)
  const country = chosen || onlyCountry(rules)
  await loadCountry(options, country)
  return describeLayout(country, rules)
}

export function checksOnServer(options: AddressOptions, country: string): boolean {
  return hasRulesOnServer(options) && !getCountry(country)
}

const fieldsWithRules = ['country', 'province', 'postalCode', 'lat', 'lon']

export async function findErrors(options: AddressOptions, values: LocationFormValues): Promise<FormErrors> {
  if (!checksOnServer(options, values.country ?? '')) return checkValues(values, options).errors
  // Of a name or a street the rules ask only whether it is there, so it stays out of the URL and the server's log.
  const masked = Object.entries(values).map(([field, text]) => [
    field,
    fieldsWithRules.includes(field) ? text : text?.trim() && 'x',
  ])
  return ask(options, 'check', { ...writeRules(options), ...Object.fromEntries(masked) })
}
