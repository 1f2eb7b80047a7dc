import type { NormalizedLocation } from '../location/location.ts'
import { thresholds } from '../words/weights.ts'
import { findChoices } from './choices.ts'
import { type Evidence, type Finding, finding, pointsOf } from './evidence.ts'
import { type Choice, totalOf } from './guess.ts'
import { type Decision, decide, toLocation } from './parse.ts'
import { type ParseOptions, questionOf } from './question.ts'
import { isSure } from './sure.ts'

/** One way to read a text, and why. */
export interface ParseReading {
  location: NormalizedLocation
  /** The sum of the evidence's points. It compares the readings of one text, and means nothing between texts. */
  score: number
  evidence: Evidence[]
}

/** What `explainParse` gives. */
export interface ParseExplanation {
  /** False where a person should look at the first reading. */
  sure: boolean
  /** The best first, which is what parsing gives. There are none where parsing gives `null`. */
  readings: ParseReading[]
}

const mostReadings = 8

/** No weight has more than two decimals. */
const rounded = (score: number): number => Math.round(score * 100) / 100

const findingsFor = ({ reading, grounds }: Choice): Finding[] => [...reading.findings(), ...grounds()]

/** The other choices, the best first, each with a location that no better one has. */
function rivalsOf(chosen: NormalizedLocation, { choices, question }: Decision): [Choice, NormalizedLocation][] {
  const seen = new Set([JSON.stringify(chosen)])
  const rivals: [Choice, NormalizedLocation][] = []
  for (const choice of choices.list.toSorted((a, b) => totalOf(b) - totalOf(a))) {
    if (rivals.length === mostReadings - 1 || !Number.isFinite(totalOf(choice))) break
    const location = toLocation(choice, question)
    const key = JSON.stringify(location)
    if (!seen.has(key)) rivals.push([choice, location])
    seen.add(key)
  }
  return rivals
}

/** Explains a decision whose choices include the readings that lost. */
export function explain(decision: Decision, isAgainstData: boolean): ParseExplanation {
  const { choice, question } = decision
  if (!choice) return { sure: false, readings: [] }
  const location = toLocation(choice, question)
  const rivals = rivalsOf(location, decision)
  const lead = totalOf(choice) - (rivals[0] ? totalOf(rivals[0][0]) : Number.NEGATIVE_INFINITY)
  // In a close call, the caller's order of countries put this reading first.
  const listed = lead < 0 && question.countries ? [finding('listedEarlier', choice.reading.country.name)] : []
  const evidence = [...findingsFor(choice), ...listed]
  const score = rounded(totalOf(choice) + pointsOf(listed))
  const others = rivals
    .map(([rival, location]) => ({ location, score: rounded(totalOf(rival)), evidence: findingsFor(rival) }))
    .filter((other) => other.score <= score)
  const readings = [{ location, score, evidence }, ...others]
  const rules = new Set(evidence.map(({ rule }) => rule))
  return { sure: isSure({ reading: choice.reading, location, rules, lead, isAgainstData }, decision), readings }
}

/**
 * Reads an address as `parseLocation` does, and tells which other readings there are, what speaks for each, and whether
 * the first is sure.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { explainParse } from '@locative/core'
 *
 * const { sure, readings } = explainParse('120 Oak Street North Bergen NJ', { country: 'us' })
 * console.log(sure) // false
 * console.log(readings[0]?.location.city) // North Bergen
 * ```
 */
export function explainParse(text: string, options: ParseOptions = {}): ParseExplanation {
  const question = questionOf(text, options)
  if (!question) return { sure: false, readings: [] }
  const decision = decide(question)
  // `parseLocation` keeps only each country's best reading, so the others are found by reading again.
  const { list } = findChoices({ ...decision.question, margin: thresholds.margin })
  return explain({ ...decision, choices: { ...decision.choices, list } }, false)
}
