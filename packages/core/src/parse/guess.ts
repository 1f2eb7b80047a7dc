import type { Country } from '../country/country.ts'
import { getCountry, registeredCountries } from '../country/registry.ts'
import { postalRules } from '../postal/code.ts'
import type { Token } from '../words/tokens.ts'
import { thresholds, type Weights, weights } from '../words/weights.ts'
import type { Code } from './codes.ts'
import { eastAsianScript } from './east-asian.ts'
import { type Finding, findingsOf } from './evidence.ts'
import { readIn } from './hook.ts'
import type { Question } from './question.ts'
import type { Reading } from './readings.ts'
import { createLanguageJudge, type LanguageJudge } from './street-language.ts'

/** A reading, and what speaks for its country. */
export interface Choice {
  readonly reading: Reading
  /** In points. With less than none, the country is not chosen. */
  readonly support: number
  /** What the support is made of. */
  grounds(): Finding[]
  /** Whether the data that would bear the country out does not. It is then no answer, even as the best. */
  readonly isDoubted?: boolean
}

/** A text whose country is to be guessed. */
interface Puzzle extends Question {
  /** A country whose name is in the text, perhaps as the town's: "L-1460 Luxembourg". */
  readonly mentioned: Country | undefined
}

/** "999" for a code of three digits, and "aaa" for one of that length with a letter in it. */
function shapeOf(code: string): string {
  const bare = code.replace(/[^a-z\d]/gi, '')
  return (/\D/.test(bare) ? 'a' : '9').repeat(bare.length)
}

const codeShapes = new WeakMap<Country, readonly string[]>()

/** The shapes of the words and pairs of words that have a digit, with and without a country's letters in front. */
function shapesIn(tokens: readonly Token[]): Set<string> {
  const shapes = new Set<string>()
  for (const [at, { key, hasDigit }] of tokens.entries()) {
    if (!hasDigit) continue
    const [before = '', after = ''] = [tokens[at - 1]?.key, tokens[at + 1]?.key]
    for (const code of [key, key.replace(/^[a-z]{1,3}/, ''), before + key, key + after]) shapes.add(shapeOf(code))
  }
  return shapes
}

/** A quick test that spares reading the text in each of 250 countries. */
function mayHaveCode(country: Country, shapes: ReadonlySet<string>): boolean {
  const own = codeShapes.get(country) ?? (postalRules(country).examples ?? []).map(shapeOf)
  codeShapes.set(country, own)
  return own.some((shape) => shapes.has(shape))
}

function candidatesFor({ text, tokens, countries, mentioned, withTown, isWide }: Puzzle): Country[] {
  if (countries) return [...new Set(countries.flatMap((code) => getCountry(code) ?? []))]
  if (!isWide) return registeredCountries().filter((country) => !country.baseline || country === mentioned)
  const shapes = shapesIn(tokens)
  const isEastAsian = eastAsianScript.test(text)
  return registeredCountries().filter((country) => {
    if (!country.baseline || country === mentioned || withTown.includes(country.code)) return true
    return isEastAsian ? country.localFormat !== undefined : mayHaveCode(country, shapes)
  })
}

/** Whether a code was typed with letters. Those that its official form adds, as Latvia's `LV-`, say nothing. */
export function hasLetters({ typed, value }: Pick<Code, 'typed' | 'value'>): boolean {
  return /[A-Z]/.test(value) && /[a-z]/i.test(typed) && !/ [A-Z][a-z]$/.test(typed)
}

/** "SW1A 1AA" and "00-238" are typed so in few countries. "9700-851" is not how Japan writes its 970-0851. */
function supportOfCode(w: Weights, { typed, value }: Pick<Code, 'typed' | 'value'>): number {
  // The "La" of "2300 La Chaux" is a word.
  if (/ [A-Z][a-z]$/.test(typed)) return w.markMisplaced
  if (hasLetters({ typed, value })) return w.countryOfLetteredCode
  if (/^[A-Z]+-/i.test(typed)) return w.countryOfMarkedCode
  if (typed.includes('-')) return typed === value ? w.countryOfMarkedCode : w.markMisplaced
  return value.includes('-') ? w.markMissing : 0
}

/** What the code and the province say for a country. Without them, the reading is no more than a town. */
function supportOfLocality(w: Weights, { country, code, hasBadCode, province }: Reading): number {
  if (province?.agrees) return w.countryOfProvinceAndCode
  if (!code) return province && !hasBadCode && !country.baseline ? w.countryOfProvince : w.onlyTownForCountry
  if (province) return supportOfCode(w, code) + w.countryOfProvince
  return supportOfCode(w, code) + (country.required?.includes('province') ? w.provinceMissing : 0)
}

/** What a reading's own words say for its country. */
export function supportOfWords(w: Weights, reading: Reading, judge: LanguageJudge): number {
  return supportOfLocality(w, reading) + judge(w, reading)
}

/**
 * A reading tells its country only if it has a town with a code or a province, or a code that its province bears out.
 */
function isWhole({ country, code, hasCity, province }: Reading, { withTown }: Puzzle): boolean {
  if (!hasCity) return code !== undefined && province?.agrees === true
  return code !== undefined || province !== undefined || withTown.includes(country.code)
}

/** The readings of a text in each country that it may be from. */
export function guessChoices(puzzle: Puzzle): Choice[] {
  const { text, tokens, countries, mentioned, margin } = puzzle
  const judge = createLanguageJudge(text)
  return candidatesFor(puzzle).flatMap((country) => {
    // A country that an application imported by name is likelier than one of the whole world.
    const standing = (w: Weights): number =>
      (country.baseline && !countries ? w.baselineCountry : 0) + (country === mentioned ? w.countryInText : 0)
    return readIn(country, text, tokens, margin)
      .filter((reading) => isWhole(reading, puzzle))
      .map((reading) => {
        const support = (w: Weights): number => standing(w) + supportOfWords(w, reading, judge)
        return { reading, support: support(weights), grounds: () => findingsOf(country.name, support) }
      })
  })
}

export const totalOf = ({ reading, support }: Choice): number => reading.score + support

/** The choice that is clearly the best. Where the caller lists the countries, their order decides a close call. */
export function pickGuess(choices: readonly Choice[], isOrdered: boolean): Choice | undefined {
  const ranked = choices.toSorted((a, b) => totalOf(b) - totalOf(a))
  const [best] = ranked
  if (!best) return undefined
  const isClose = (choice: Choice): boolean => totalOf(best) - totalOf(choice) < thresholds.countryLead
  if (isOrdered) {
    const first = choices.find(isClose)?.reading.country
    const chosen = ranked.find(({ reading }) => reading.country === first)
    return chosen && chosen.support > weights.onlyTownForCountry + thresholds.countryLead ? chosen : undefined
  }
  const rivals = ranked.filter(({ reading }) => reading.country !== best.reading.country)
  if (best.support < 0 || best.isDoubted || rivals.some(isClose)) return undefined
  if (best.support > 0) return best
  // With nothing for it but the form of its code, a country must be the only one that fits, and fit well.
  const isAlone = rivals.every(({ reading }) => reading.country.baseline)
  return isAlone && best.reading.score >= thresholds.usualLocality ? best : undefined
}
