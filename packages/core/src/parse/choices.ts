import type { Country } from '../country/country.ts'
import { countryFor } from '../country/dispatch.ts'
import { findProvince } from '../country/provinces.ts'
import { registeredCountries } from '../country/registry.ts'
import { thresholds, weights } from '../words/weights.ts'
import { type CountryMention, findCountryMention } from './country-name.ts'
import { finding, pointsOf } from './evidence.ts'
import { type Choice, guessChoices, pickGuess, totalOf } from './guess.ts'
import { readIn } from './hook.ts'
import type { Question } from './question.ts'
import type { Reading } from './readings.ts'
import { createLanguageJudge } from './street-language.ts'

/** The readings to choose from, and whether their country is a guess. */
export interface Choices {
  readonly list: readonly Choice[]
  readonly isGuess: boolean
  /** Whether the text itself names their country. */
  readonly isNamed?: boolean
}

/** Few addresses have half as many. */
const mostWordsToGuessWidely = 60

const noGrounds = (): never[] => []

const certain = (readings: readonly Reading[], isNamed = false): Choices => ({
  list: readings.map((reading) => ({ reading, support: 0, grounds: noGrounds })),
  isGuess: false,
  isNamed,
})

/** The best of the choices, or none where the country is not clear. */
export function pick({ list, isGuess }: Choices, { countries }: Pick<Question, 'countries'>): Choice | undefined {
  if (isGuess) return pickGuess(list, countries !== undefined)
  return list.reduce<Choice | undefined>((a, b) => (a && totalOf(a) >= totalOf(b) ? a : b), undefined)
}

/** The readings of the whole text, in the caller's country or else in any. */
function readWhole(question: Question, mentioned: Country | undefined): Choices {
  const { text, tokens, country, margin } = question
  if (country) return certain(readIn(countryFor(country), text, tokens, margin))
  return { list: guessChoices({ ...question, mentioned }), isGuess: true }
}

/** "Georgia" and "CA" are US states, "Mexico" ends "New Mexico", and "Luxembourg" is a Belgian province. */
function isProvince(named: Reading, { country, province }: Reading, mention: CountryMention): boolean {
  if (!province || country === mention.country || mention.rest.length === 0) return false
  // A code that suits the named country must lie in the province.
  if (named.code && !province.agrees) return false
  return province.start <= mention.start && province.end >= mention.end
}

/**
 * The readings with the name as a province, and just behind them as a country, for the data to tell Tbilisi from
 * Atlanta.
 */
function provinceOrCountry({ list }: Choices, whole: Reading, named: Reading): Choices {
  const own = certain(list.map(({ reading }) => reading).filter(({ country }) => country === whole.country))
  const behind = finding('countryOrProvince', named.country.name)
  const grounds = [{ ...behind, points: behind.points + whole.score - named.score }]
  return { list: [...own.list, { reading: named, support: pointsOf(grounds), grounds: () => grounds }], isGuess: false }
}

/** In "L-1460 Luxembourg", "97200 Fort de France" and "3700 Spiez BE" the name is the town's, or its end. */
function isPartOfTown(named: Reading, whole: Reading, mention: CountryMention): boolean {
  if (mention.isClear || !whole.code || !whole.hasCity) return false
  if (mention.isDoubtful && whole.country !== named.country && !named.province?.agrees) return true
  return !named.hasCity || named.score < whole.score - thresholds.partOfTown
}

/** The data knows that "Antigua Guatemala" is one name, and that "Singapore" under a street is a town too. */
function isKnownTown(named: Reading, whole: Reading, mention: CountryMention, { text, knowsTown }: Question): boolean {
  if (!knowsTown || mention.isCode || whole.country !== named.country) return false
  const { city } = whole.fields()
  const name = text.slice(mention.start, mention.end)
  if (!city?.endsWith(name) || (city === name && named.hasCity)) return false
  return knowsTown(named.country.code, city)
}

/** Whether two letters at the end of an address with no postal code are its country: "Via Roma 1, Carpi IT". */
function isCountryCode(named: Reading, whole: Reading | undefined, question: Question): boolean {
  const { country, countries, knowsTown, text } = question
  const { code } = named.country
  const asked = country ? [country] : (countries ?? [])
  if (asked.some((spelling) => countryFor(spelling).code === code)) return !findProvince(named.country, code)
  if (!named.hasCity || (whole && (whole.code || whole.province))) return false
  if (knowsTown?.(code, named.fields().city ?? '')) return true
  // With no data, the street must be in that country's language, and the letters no state of one that shares it.
  const judge = createLanguageJudge(text)
  const fits = (other: Country): boolean => judge(weights, { ...named, country: other }) > 0
  const isState = (other: Country): boolean =>
    other.required?.includes('province') === true && findProvince(other, code) !== undefined && fits(other)
  return asked.length === 0 && fits(named.country) && !registeredCountries().some(isState)
}

/** Without a line of its own, a name counts only after a whole locality: "8310 Brugge Belgium", not "Port of Spain". */
function isBorneOut(named: Reading, mention: CountryMention): boolean {
  if (mention.isClear) return true
  if (mention.isCode) return named.code !== undefined && named.hasCity
  return named.hasCity && (named.code ?? named.province) !== undefined
}

/** "Kerkstraat 5 Gent Belgium" has no code, but reads better without its last word than with it. */
function readsBetter(named: Reading, whole: Reading | undefined, mention: CountryMention): boolean {
  if (mention.isCode || !named.hasCity || named.streetName().length === 0) return false
  return !whole || (!whole.code && !whole.province && named.score >= whole.score)
}

/** The readings of a text: in the country that it names, else in the caller's, else in those that it may be from. */
export function findChoices(question: Question): Choices {
  const { text, tokens, margin } = question
  const mention = findCountryMention(text, tokens)
  if (!mention) return readWhole(question, undefined)

  const readings = readIn(mention.country, text, mention.rest, margin)
  const [named] = readings
  if (!named || (mention.isClear && named.code && named.hasCity && named.province?.agrees))
    return certain(readings, true)
  const choices = readWhole(question, mention.isCode ? undefined : mention.country)
  const whole = pick(choices, question)?.reading
  if (whole && isProvince(named, whole, mention))
    return mention.isClear && !whole.code ? provinceOrCountry(choices, whole, named) : choices
  if (mention.isCode && isCountryCode(named, whole, question)) return certain(readings)
  if (whole && (isPartOfTown(named, whole, mention) || isKnownTown(named, whole, mention, question))) return choices
  if (!isBorneOut(named, mention) && !readsBetter(named, whole, mention)) return choices
  return certain(readings, !mention.isCode)
}

/**
 * Whether to guess again with the baseline's countries too. That takes many times as long, so it is left out when a
 * dedicated country already has so much `support` that none of them could match it.
 */
export function needsWiderGuess(
  { isGuess }: Choices,
  { countries, tokens }: Question,
  choice: Choice | undefined,
  support: number,
): boolean {
  if (!isGuess || countries || tokens.length > mostWordsToGuessWidely) return false
  if (choice && choice.support >= support) return false
  return registeredCountries().some(({ baseline }) => baseline)
}
