import { normalizeLocation } from '../address/normalize.ts'
import type { NormalizedLocation } from '../location/location.ts'
import { thresholds } from '../words/weights.ts'
import { type Choices, findChoices, needsWiderGuess, pick } from './choices.ts'
import type { Choice } from './guess.ts'
import { type ParseOptions, type Question, questionOf } from './question.ts'

export type { ParseOptions }

/** The readings of a text, and the one that was chosen, if its country is clear. */
export interface Decision {
  /** As it was last asked: a guess may have been widened. */
  readonly question: Question
  readonly choices: Choices
  readonly choice: Choice | undefined
}

export function decide(question: Question): Decision {
  const choices = findChoices(question)
  const choice = pick(choices, question)
  const isFinal = question.isWide || !needsWiderGuess(choices, question, choice, thresholds.clearCountry)
  return isFinal ? { question, choices, choice } : decide({ ...question, isWide: true })
}

/** A reading as a location, with the phone numbers and the like at the end of `additional`. */
export function toLocation(choice: Choice, { contacts }: Question): NormalizedLocation {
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
  const { choice } = decide(question)
  return choice ? toLocation(choice, question) : null
}
