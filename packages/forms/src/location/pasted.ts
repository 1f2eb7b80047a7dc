import { getCountry, type NormalizedLocation, validateLocation } from '@locative/core'
import type { FormLocator } from './form-locator.ts'

/** How much speaks for a reading's country, from an error in it to the postal data's word. */
const evidence = { against: -1, none: 0, shape: 1, data: 2 }

export const hasSeparator = (text: string): boolean => /[,\n\t]/.test(text.trim())

const locality = { required: ['postalCode', 'city'] } as const

/**
 * Whether a reading is a whole address whose form tells its country. A bare number does not: `909 Market St` looks like
 * a code and a town in many countries, and the baseline's patterns fit almost anything.
 */
function hasTellingShape(reading: NormalizedLocation, text: string): boolean {
  if (getCountry(reading.country)?.baseline || !reading.street || !hasSeparator(text)) return false
  const isDistinctive = /[A-Z]/.test(reading.postalCode ?? '') || reading.province !== undefined
  return isDistinctive && validateLocation(reading, locality).valid
}

async function evidenceFor(locator: FormLocator, reading: NormalizedLocation | null, text: string): Promise<number> {
  if (!reading) return evidence.against
  const { valid, unchecked = [] } = await locator.verify(reading, locality)
  if (valid && locality.required.every((field) => !unchecked.includes(field))) return evidence.data
  if (hasTellingShape(reading, text)) return evidence.shape
  return valid ? evidence.none : evidence.against
}

/** Reads a pasted text in the form's own country, unless it names another, or more speaks for another that is offered. */
export async function readPasted(
  locator: FormLocator,
  text: string,
  country: string,
  offered: readonly string[],
): Promise<NormalizedLocation | null> {
  const countries = offered.filter((code) => getCountry(code))
  if (!country) return locator.parse(text, countries.length > 0 ? { countries } : {})
  const own = await locator.parse(text, { country })
  if (own?.country !== country) return own
  const forOwn = await evidenceFor(locator, own, text)
  if (forOwn === evidence.data) return own
  const guessed = countries.length > 1 ? await locator.parse(text, { countries }) : null
  const forGuessed = await evidenceFor(locator, guessed, text)
  // The text is wrong in this country and possible in another. Unless more speaks for that one, it is left alone.
  if (forGuessed > forOwn) return forGuessed > evidence.none ? guessed : null
  // With no comma, only a valid code shows that `3 Mesa St Lot 301` is more than a street.
  return hasSeparator(text) || validateLocation(own, locality).valid ? own : null
}
