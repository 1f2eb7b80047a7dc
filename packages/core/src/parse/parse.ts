import { normalizeLocation } from '../address/normalize.ts'
import type { NormalizedLocation } from '../location/location.ts'
import { findChoices, needsWiderGuess, pick } from './choices.ts'
import type { Choice } from './guess.ts'
import { type ParseOptions, type Question, questionOf } from './question.ts'

export type { ParseOptions }

/** What a province that agrees with its code gives, or a code with letters. */
const sureSupport = 5

/** The chosen reading as a location, with the phone numbers and the like at the end of `additional`. */
export function toLocation(choice: Choice | undefined, { contacts }: Question): NormalizedLocation | null {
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
  const question = questionOf(text, options)
  if (!question) return null
  const choices = findChoices(question)
  const choice = pick(choices, question)
  if (!needsWiderGuess(choices, question, choice, sureSupport)) return toLocation(choice, question)
  return toLocation(pick(findChoices({ ...question, isWide: true }), question), question)
}
