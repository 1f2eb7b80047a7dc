import { countryName, type LocaleOptions, type LocationField } from '@locative/core'
import { addressFields, foldText } from '@locative/core/extend'
import { type AddressLayout, fieldIn } from '../location/layout.ts'
import { hasSeparator } from '../location/pasted.ts'
import type { LocationFormValues } from '../location/values.ts'
import type { Context } from './context.ts'
import { countryPrefix } from './province.ts'
import { ask, loadCountry } from './source.ts'

const longestAddress = 2000
const localityFields: readonly LocationField[] = ['postalCode', 'city', 'province']

/** Spares a request for a single word or a name. */
function mayBeAddress(text: string): boolean {
  const hasNumberAndMore = /\p{Nd}/u.test(text) && /\S\s+\S/.test(text)
  return text.length <= longestAddress && (hasSeparator(text) || hasNumberAndMore)
}

/** `2010 Broadway` in the street field is a street, even though Belgium has a code 2010. */
function isWholeAddress(
  { street, city, province, postalCode }: LocationFormValues,
  field: LocationField,
  text: string,
): boolean {
  if (hasSeparator(text)) return Boolean(postalCode || (street && city && province))
  return Boolean(postalCode && city && (street || localityFields.includes(field)))
}

/** The countries whose name, in English or in the form's language, ends the text. The parser knows only loaded ones. */
function namedAtEnd(text: string, countries: readonly string[], { locale }: LocaleOptions): string[] {
  const folded = foldText(text)
  const endsIn = (name: string): boolean => folded.endsWith(foldText(name))
  return countries.filter((code) => endsIn(countryName(code)) || endsIn(countryName(code, { locale })))
}

/** A part that the form has no field for goes in the second street line, so that nothing is lost. */
function fitToForm(parsed: LocationFormValues, layout: AddressLayout): LocationFormValues {
  const values: LocationFormValues = { country: parsed.country ?? '' }
  const homeless: string[] = []
  for (const field of addressFields) {
    const text = parsed[field]
    if (!text) continue
    if (fieldIn(layout, field) && field !== 'additional') values[field] = text
    // A form with no province relies on the postal code for it.
    else if (field !== 'province' || !countryPrefix(text)) homeless.push(text)
  }
  const line = fieldIn(layout, 'additional') ? 'additional' : 'street'
  if (homeless.length > 0 && fieldIn(layout, line)) values[line] = [values[line] ?? [], ...homeless].flat().join(', ')
  return values
}

/**
 * The values that a text, pasted over all of a field, stands for. It gives `undefined` when the text is no whole address
 * of a country that the form offers, or when the user has typed on meanwhile.
 */
export async function readPaste(
  context: Context,
  field: LocationField,
  text: string,
): Promise<LocationFormValues | undefined> {
  if (!mayBeAddress(text)) return undefined
  // The browser pastes as usual first.
  await new Promise((resolve) => setTimeout(resolve))
  const pasted = context.get(field)
  const country = context.get('country')
  const offered = fieldIn(context.state().layout, 'country')?.options?.map(({ value }) => value) ?? []
  const countries = [...new Set([country, ...offered])].filter(Boolean)
  const options = context.options()
  if (options.loader) await Promise.all(namedAtEnd(text, countries, options).map((code) => loadCountry(options, code)))

  const parsed = await ask(options, 'parse', { country, countries: countries.join(), text })
  if (!parsed?.country || !countries.includes(parsed.country)) return undefined
  if (!isWholeAddress(parsed, field, text) || context.get(field) !== pasted) return undefined
  return { [field]: '', ...fitToForm(parsed, context.state().layout) }
}
