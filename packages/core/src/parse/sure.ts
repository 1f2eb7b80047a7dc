import type { NormalizedLocation } from '../location/location.ts'
import { type Rule, thresholds, weights } from '../words/weights.ts'
import { endsInUnknownCountry } from './country-name.ts'
import { findingsOf } from './evidence.ts'
import { guessChoices, hasLetters, supportOfWords, totalOf } from './guess.ts'
import type { Decision } from './parse.ts'
import type { Question } from './question.ts'
import type { Reading } from './readings.ts'
import { createLanguageJudge, isInEnglish } from './street-language.ts'

/** The chosen reading, and what is known of it. */
export interface Case {
  readonly reading: Reading
  readonly location: NormalizedLocation
  /** The rules that spoke for it or against it. */
  readonly rules: ReadonlySet<Rule>
  /** How far it is ahead of the next reading. */
  readonly lead: number
  /** Whether the data would put its town in another country, or not at its code. */
  readonly isAgainstData: boolean
}

/** Signs of words that were forced into their field. */
// biome-ignore format: a table
const forced: readonly Rule[] = [
  'mistypedCode', 'mistypedCodeInTwoWords', 'doubtfulCodeFirst', 'doubtfulCodeAfterComma', 'doubtfulCodeInLine',
  'yearAsCode', 'houseNumberAsCode', 'mistypedProvince', 'provinceAgainstCode', 'streetWordAsProvince',
  'streetWordBeforeCode', 'provinceBeforeTown', 'textAfterTown', 'streetBelowTown', 'remarkStartsTown', 'linkEndsName',
  'textStopsAtLink', 'andStartsName', 'addresseeInName', 'readByCountry',
]

/** Signs of an odd town, which only the data can clear. */
// biome-ignore format: a table
const oddTown: readonly Rule[] = [
  'markAsTown', 'unitWordAsTown', 'typeAsTown', 'articleAsTown', 'abbreviationAsTown', 'streetWordAsTown', 'streetWordStartsTown',
  'linkEndsTown', 'typeEndsTown', 'abbreviationEndsTown', 'brokenTownAfterCode', 'numberAsTown', 'numberStartsTown',
  'districtAsTown', 'unitInTown', 'numberInTown', 'typeInTown', 'townCutFromStreet', 'districtNumberInLine',
]

const streetTypes: readonly Rule[] = ['typeEndsName', 'typeStartsName', 'typeInName', 'typeAlone', 'boxAlone']
const premises: readonly Rule[] = ['unit', 'spot', 'namedPremises', 'markedText']
const houseNumbers: readonly Rule[] = ['usualNumber', 'numberOnOtherSide']
const townAtItsCode: readonly Rule[] = ['placeOfCode', 'townAtCode']
const knownTown: readonly Rule[] = [...townAtItsCode, 'formOfPlace', 'knownTown', 'knownVillage']

const hasAny = ({ rules }: Case, some: readonly Rule[]): boolean => some.some((rule) => rules.has(rule))

/** Whether the words above the town are a street, and not just what was left over. */
function hasClearStreet(found: Case, isNamed: boolean): boolean {
  const { reading, location, rules } = found
  const { street, name, organization, additional } = location
  const isAnchored = isNamed || reading.code !== undefined || reading.province !== undefined
  if (!street) return isAnchored && !name && !organization && !additional
  if (rules.has('unspacedTown')) return /[\d０-９一二三四五六七八九十]/.test(street)
  // All that leads to the door is one field there, so no choice was made within it.
  if (reading.country.byLandmarks && !name && hasAny(found, premises)) return true
  // A number in the name may be the house's, and a second street may be the one that is meant.
  if (/(?:^| )\d+(?: |$)/.test(name ?? '') || rules.has('roadAsText')) return false
  if (hasAny(found, streetTypes)) return true
  const isMarked = rules.has('looseType') && !name && !additional
  return isAnchored && !rules.has('strayNumber') && (hasAny(found, houseNumbers) || isMarked)
}

/** Whether the address could be from no other country, whatever the caller said. */
function provesCountry(found: Case): boolean {
  const { code, province } = found.reading
  // Italy's "38069 Nago (TN)" agrees with Tennessee too, but not in this order.
  if ((province?.agrees && !found.rules.has('codeBeforeTown')) || hasAny(found, townAtItsCode)) return true
  if (found.rules.has('townInItsProvince') && !found.isAgainstData) return true
  return code !== undefined && hasLetters(code)
}

/** Whether the text reads clearly better as an address of some other country. */
function readsBetterAbroad(reading: Reading, support: number, question: Question): boolean {
  // Trying every country is slow. A street in the country's own language spares that, unless it is English.
  const isWide = support < weights.streetInMainLanguage || isInEnglish(reading)
  const puzzle = { ...question, countries: undefined, mentioned: undefined, withTown: [], margin: 0, isWide }
  const toBeat = reading.score + support + thresholds.countryLead
  return guessChoices(puzzle).some((rival) => rival.reading.country !== reading.country && totalOf(rival) >= toBeat)
}

/** A form's country is often only its default, so the address must look as if it belongs there. */
function suitsGivenCountry(found: Case, question: Question): boolean {
  const { reading, rules, isAgainstData } = found
  if (isAgainstData) return false
  const judge = createLanguageJudge(question.text)
  const language = findingsOf('', (w) => judge(w, reading))
  const isForeign = language.some(({ rule }) => rule === 'streetInForeignLanguage')
  // What stands under the town, and is no unit, is likely another country's province or code.
  if (rules.has('linesBelowTown') && !rules.has('clearLinesBelow')) return false
  if (hasAny(found, knownTown)) return (!isForeign || isInEnglish(reading)) && !rules.has('bareUnit')
  const isEnough = reading.province ?? (reading.country.required?.includes('province') ? undefined : reading.code)
  if (isForeign || !isEnough) return false
  if (rules.has('codeAfterTown') || rules.has('codeBeforeTown')) return false
  if (!hasAny(found, streetTypes) && judge(weights, reading) <= 0) return false
  return !readsBetterAbroad(reading, supportOfWords(weights, reading, judge), question)
}

/** Whether a reading can be acted on with no person looking at it. */
export function isSure(found: Case, { choices, question }: Decision): boolean {
  const { location, reading, lead } = found
  const isNamed = choices.isNamed === true
  if (!location.city || lead < thresholds.sureLead || hasAny(found, forced)) return false
  if (hasAny(found, oddTown) && !hasAny(found, knownTown)) return false
  if (reading.cutFromTown && !hasAny(found, townAtItsCode)) return false
  if (reading.province?.disagrees) return false
  if (!hasClearStreet(found, isNamed)) return false
  if (!reading.province && endsInUnknownCountry(question.tokens)) return false
  if (isNamed || provesCountry(found)) return true
  return !choices.isGuess && suitsGivenCountry(found, question)
}
