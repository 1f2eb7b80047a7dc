import { normalizeLocation } from '../address/normalize.ts'
import { LocativeError } from '../errors.ts'
import type { NormalizedLocation } from '../location/location.ts'
import { tokenize } from '../words/tokens.ts'
import { findChoices, pick, type Question } from './choices.ts'
import { takeContacts } from './contacts.ts'
import type { Choice } from './guess.ts'

/** Options of `parseLocation`. */
export interface ParseOptions {
  /** The country, for a text that names none. */
  country?: string | undefined
  /** The countries to guess among, the likeliest first, for a text that names none when there is no `country`. */
  countries?: readonly string[] | undefined
}

/** A text that is ready to be read. */
interface Prepared extends Question {
  readonly contacts: readonly string[]
}

const longestText = 2000
const noCountries: ReadonlySet<string> = /* @__PURE__ */ new Set()

/** Checks a text and takes it apart. Gives `undefined` for one with no words. */
export function prepare(typed: string, { country, countries }: ParseOptions): Prepared | undefined {
  if (typeof typed !== 'string') return undefined
  if (typed.length > longestText)
    throw new LocativeError('TEXT_TOO_LONG', 'An address has at most 2,000 characters. Paste one address at a time.')
  if (countries !== undefined && !Array.isArray(countries))
    throw new LocativeError('INVALID_COUNTRY', '"countries" must be a list of country codes, such as ["be", "nl"].')
  const { text, contacts } = takeContacts(typed)
  const tokens = tokenize(text)
  if (tokens.length === 0 && contacts.length === 0) return undefined
  return {
    text,
    tokens,
    contacts,
    country,
    countries: countries?.length ? countries : undefined,
    withTown: noCountries,
    margin: 0,
  }
}

/** The chosen reading as a location, with the phone numbers and the like at the end of `additional`. */
export function toLocation(choice: Choice | undefined, { contacts }: Prepared): NormalizedLocation | null {
  if (!choice) return null
  const fields = choice.reading.fields()
  if (contacts.length === 0) return normalizeLocation(fields)
  return normalizeLocation({ ...fields, additional: [fields.additional, ...contacts].filter(Boolean).join(', ') })
}

/**
 * Reads an address as a person typed or pasted it. What it cannot place stays in `street` or `additional`. `null`
 * means that the text is empty, or that its country is not clear.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { parseLocation } from '@locative/core'
 *
 * parseLocation('1716 Elm St Norman OK 73069')
 * // { country: 'us', street: '1716 Elm St', city: 'Norman', province: 'OK', postalCode: '73069' }
 * ```
 */
export function parseLocation(text: string, options: ParseOptions = {}): NormalizedLocation | null {
  const question = prepare(text, options)
  return question ? toLocation(pick(findChoices(question), question), question) : null
}
