import { LocativeError, type LookupResult } from '@locative/core'
import type { FormErrors } from '../model/fields.ts'
import { locationForm } from './form.ts'
import { type AddressLayout, describeLayout } from './layout.ts'
import { type AddressLocator, formLocator } from './locator.ts'
import { checkValues } from './parse.ts'
import { readPasted } from './pasted.ts'
import { readRules } from './query.ts'
import { onlyCountry } from './rules.ts'
import { type AddressSuggestion, suggestForField } from './suggestions.ts'
import { type LocationFormValues, locationKeys, toFormValues } from './values.ts'

/** What an address form asks of a locator, in the page or behind a URL. */
export interface Answers {
  form: string
  layout: AddressLayout
  check: FormErrors
  lookup: LookupResult | null
  suggest: LookupResult[]
  complete: AddressSuggestion[]
  parse: LocationFormValues | null
}

function valuesIn(query: URLSearchParams): LocationFormValues {
  return Object.fromEntries(locationKeys.map((field) => [field, query.get(field) ?? undefined]))
}

export function answer<Kind extends keyof Answers>(
  locator: AddressLocator | undefined,
  kind: Kind,
  query: URLSearchParams,
): Promise<Answers[Kind]>
export function answer(locator: AddressLocator, kind: string, query: URLSearchParams): Promise<unknown>
export async function answer(
  given: AddressLocator | undefined,
  kind: string,
  query: URLSearchParams,
): Promise<unknown> {
  const locator = formLocator(given)
  const country = query.get('country') ?? ''
  const text = query.get('text') ?? ''
  const rules = readRules((name) => query.get(name))
  switch (kind) {
    case 'form':
      return String(locationForm({ ...rules, name: query.get('name') ?? undefined, values: { country } }))
    case 'layout':
      return describeLayout(country || onlyCountry(rules), rules)
    case 'check':
      return checkValues(valuesIn(query), rules).errors
    case 'lookup':
      return locator.lookup({ country, postalCode: text })
    case 'suggest':
      return locator.suggest({ country, text, limit: 8 })
    case 'complete':
      return suggestForField(locator, { country, field: query.get('field') ?? '', text })
    case 'parse': {
      const { countries } = rules
      const location = await (countries
        ? readPasted(locator, text, country, countries)
        : locator.parse(text, { country }))
      return location && toFormValues(location)
    }
    default:
      throw new LocativeError(
        'INVALID_QUESTION',
        '"ask" must be form, layout, check, lookup, suggest, complete or parse.',
      )
  }
}
