import type { Country } from '../country/country.ts'
import { getCountry, registeredCountries } from '../country/registry.ts'
import { postalRules } from '../postal/code.ts'
import type { Token } from '../words/tokens.ts'
import { languageTagsOf } from '../words/vocabulary.ts'
import { eastAsianScript } from './east-asian.ts'
import { readIn } from './hook.ts'
import type { Reading } from './readings.ts'
import { createLanguageJudge } from './street-language.ts'

/** A reading, and what speaks for its country. */
export interface Choice {
  readonly reading: Reading
  /** In points. With less than none, the country is not chosen. */
  readonly support: number
}

/** A text whose country is to be guessed. */
export interface Puzzle {
  readonly text: string
  readonly tokens: readonly Token[]
  readonly countries: readonly string[] | undefined
  /** A country whose name is in the text, perhaps as the town's: "L-1460 Luxembourg". */
  readonly mentioned: Country | undefined
  /** The countries that have a town with a name that ends the text. */
  readonly withTown: ReadonlySet<string>
}

const points = {
  provinceAgrees: 5,
  province: 2,
  codeWithLetters: 5,
  mentioned: 4,
  missingProvince: -1,
  /** A country that an application imported by name is likelier than one of the whole world. */
  baseline: -1.5,
  /** No code or province: only the data can say that the town lies here. */
  townAlone: -5,
  /** By how much the best country must lead. */
  lead: 1,
} as const

const shapeOf = (code: string): string =>
  code
    .replace(/[^a-z\d]/gi, '')
    .replace(/\d/g, '9')
    .replace(/[a-z]/gi, 'a')
const codeShapes = new WeakMap<Country, readonly string[]>()

/** The shapes of the words and pairs of words that have a digit, with and without a country's letters in front. */
function shapesIn(tokens: readonly Token[]): Set<string> {
  const shapes = new Set<string>()
  for (const [at, { key, hasDigit }] of tokens.entries()) {
    if (!hasDigit) continue
    const shape = shapeOf(key)
    shapes.add(shape).add(shape.replace(/^a{1,3}/, ''))
    shapes.add(shape + shapeOf(tokens[at + 1]?.key ?? '')).add(shapeOf(tokens[at - 1]?.key ?? '') + shape)
  }
  return shapes
}

/** A quick test that spares reading the text in each of 250 countries. */
function mayHaveCode(country: Country, shapes: ReadonlySet<string>): boolean {
  const own = codeShapes.get(country) ?? (postalRules(country).examples ?? []).map(shapeOf)
  codeShapes.set(country, own)
  return own.some((shape) => shapes.has(shape))
}

function candidatesFor({ text, tokens, countries, mentioned, withTown }: Puzzle): Country[] {
  if (countries) return [...new Set(countries.flatMap((code) => getCountry(code) ?? []))]
  const shapes = shapesIn(tokens)
  const isEastAsian = eastAsianScript.test(text)
  return registeredCountries().filter((country) => {
    if (!country.baseline || country === mentioned || withTown.has(country.code)) return true
    return isEastAsian ? country.localFormat !== undefined : mayHaveCode(country, shapes)
  })
}

/** What the code and the province say for a country. Without them, the reading is no more than a town. */
function supportOfLocality({ country, hasCode, province }: Reading, postalCode: string): number {
  if (province?.agrees) return points.provinceAgrees
  if (!hasCode) return province && !country.baseline ? points.province : points.townAlone
  const byCode = /[A-Z]/.test(postalCode) ? points.codeWithLetters : 0
  if (province) return byCode + points.province
  return byCode + (country.required?.includes('province') ? points.missingProvince : 0)
}

/** The readings of a text in each country that it may be from. */
export function guessChoices(puzzle: Puzzle, margin: number): Choice[] {
  const { text, tokens, countries, mentioned, withTown } = puzzle
  const judgeLanguage = createLanguageJudge(text)
  return candidatesFor(puzzle).flatMap((country) => {
    const isWhole = ({ hasCode, hasCity, province }: Reading): boolean =>
      hasCity ? hasCode || province !== undefined || withTown.has(country.code) : hasCode && province?.agrees === true
    return readIn(country, text, tokens, margin)
      .filter(isWhole)
      .map((reading) => {
        const postalCode = reading.hasCode ? String(reading.fields().postalCode) : ''
        const local = postalCode ? country.languagesAt?.(postalCode) : undefined
        const tags = languageTagsOf(country)
        const language = judgeLanguage(reading.streetName(), local ?? tags.slice(0, 1), local ? [] : tags.slice(1))
        const standing =
          (country.baseline && !countries ? points.baseline : 0) + (country === mentioned ? points.mentioned : 0)
        return { reading, support: supportOfLocality(reading, postalCode) + language + standing }
      })
  })
}

export const totalOf = ({ reading, support }: Choice): number => reading.score + support

/** The choice that is clearly the best. Where the caller lists the countries, their order decides a close call. */
export function pickGuess(choices: readonly Choice[], isOrdered: boolean): Choice | undefined {
  const ranked = choices.toSorted((a, b) => totalOf(b) - totalOf(a))
  const [best] = ranked
  if (!best) return undefined
  const isClose = (choice: Choice): boolean => totalOf(best) - totalOf(choice) < points.lead
  if (isOrdered) {
    const first = choices.find(isClose)?.reading.country
    const chosen = ranked.find(({ reading }) => reading.country === first)
    return chosen && chosen.support > points.townAlone + 1 ? chosen : undefined
  }
  const rivals = ranked.filter(({ reading }) => reading.country !== best.reading.country)
  if (best.support < 0 || rivals.some(isClose)) return undefined
  // With nothing for it but the form of its code, a country must be the only one that fits.
  return best.support > 0 || rivals.every(({ reading }) => reading.country.baseline) ? best : undefined
}
