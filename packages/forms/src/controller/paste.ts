import { getCountry, type LocationField } from '@locative/core'
import { addressFields } from '@locative/core/extend'
import { type AddressLayout, fieldIn } from '../location/layout.ts'
import { countriesNeededFor } from '../location/named-countries.ts'
import type { PasteAnswer } from '../location/pasted.ts'
import type { LocationFormValues } from '../location/values.ts'
import type { Context } from './context.ts'
import { countryPrefix } from './province.ts'
import type { Query } from './request.ts'
import { ask, loadCountry, type Options } from './source.ts'

const longestAddress = 2000

/** Spares a request for a single word or a name. */
function mayBeAddress(text: string): boolean {
  const hasNumberAndMore = /\p{Nd}/u.test(text) && /\S\s+\S/.test(text)
  return text.length <= longestAddress && (/[,\n\t]/.test(text.trim()) || hasNumberAndMore)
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

/** A server may have only some of the countries that the page has. The page reads an address from one of the others itself. */
async function askWhoKnows(options: Options, query: Query): Promise<PasteAnswer> {
  const answer = await ask(options, 'paste', query)
  if (answer.sure || options.locator || !options.src || !answer.lacking.some((code) => getCountry(code))) return answer
  const own = await ask({ ...options, src: undefined }, 'paste', query)
  return answer.lacking.includes(own.readings[0]?.values.country ?? '') ? own : answer
}

/**
 * The ways to fill the form from a text that is pasted over all of a field. There are none when the text is no whole
 * address of a country that the form offers, or when the user has typed on meanwhile.
 */
export async function readPaste(
  context: Context,
  field: LocationField,
  text: string,
): Promise<Pick<PasteAnswer, 'sure' | 'readings'> | undefined> {
  if (!mayBeAddress(text)) return undefined
  // The browser pastes as usual first.
  await new Promise((resolve) => setTimeout(resolve))
  const pasted = context.get(field)
  const country = context.get('country')
  const offered = fieldIn(context.state().layout, 'country')?.options?.map(({ value }) => value) ?? []
  const countries = [...new Set([country, ...offered])].filter(Boolean)
  const options = context.options()
  // A named country that the form does not offer is loaded too, or its address would be read as one from here.
  if (options.loader) await Promise.all(countriesNeededFor(text, country).map((code) => loadCountry(options, code)))

  const { locale } = options
  const { sure, readings } = await askWhoKnows(options, { country, countries: countries.join(), field, text, locale })
  if (context.get(field) !== pasted) return undefined
  const { layout } = context.state()
  return {
    sure,
    readings: readings.map(({ label, values }) => ({ label, values: { [field]: '', ...fitToForm(values, layout) } })),
  }
}
