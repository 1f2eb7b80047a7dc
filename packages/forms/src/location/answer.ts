import { LocativeError, type LookupResult } from '@locative/core'
import type { FormErrors } from '../model/fields.ts'
import { renderLocationForm } from './form.ts'
import { formLocator } from './form-locator.ts'
import { type AddressLayout, describeLayout } from './layout.ts'
import { type AddressLocator, hasStreets } from './locator.ts'
import { checkValues } from './parse.ts'
import { type PasteAnswer, parseAmong, readPasted } from './pasted.ts'
import { readRules } from './query.ts'
import { onlyCountry } from './rules.ts'
import { suggestStreets } from './streets.ts'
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
  streets: AddressSuggestion[]
  paste: PasteAnswer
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
  const field = query.get('field') ?? ''
  const rules = readRules((name) => query.get(name))
  switch (kind) {
    case 'form': {
      const options = { ...rules, name: query.get('name') ?? undefined, values: { country } }
      return String(renderLocationForm(options, await hasStreets(given, country || onlyCountry(rules))))
    }
    case 'layout': {
      const layout = describeLayout(country || onlyCountry(rules), rules)
      return (await hasStreets(given, layout.country)) ? { ...layout, streets: true } : layout
    }
    case 'check':
      return checkValues(valuesIn(query), rules).errors
    case 'lookup':
      return locator.lookup({ country, postalCode: text })
    case 'suggest':
      return locator.suggest({ country, text, limit: 8 })
    case 'complete':
      return suggestForField(locator, { country, field, text })
    case 'streets':
      return suggestStreets(locator, text, valuesIn(query))
    case 'paste':
      return readPasted(locator, { text, field, country, offered: rules.countries ?? [], locale: rules.locale })
    case 'parse': {
      const location = await (rules.countries
        ? parseAmong(locator, text, country, rules.countries)
        : locator.parse(text, { country }))
      return location && toFormValues(location)
    }
    default:
      throw new LocativeError(
        'INVALID_QUESTION',
        '"ask" must be form, layout, check, lookup, suggest, complete, streets, paste or parse.',
      )
  }
}
