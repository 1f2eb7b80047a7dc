import { provincesOfPostalCode } from '../../country/provinces.ts'
import { normalizePostalCode, postalRules } from '../../postal/code.ts'
import { codeSplits, hasCodeForm } from './by-code.ts'
import { byName, exactly } from './by-name.ts'
import { asFarGuess, asGuess, type Candidate, isExact } from './rank.ts'
import { hasAllCodes, rulesOf, type Scope } from './scope.ts'
import { namesStreet } from './street-words.ts'

/** Where a country's rules are not at hand, so many digits are taken for a postal code rather than a house number. */
const unknownCode = /^\d{5,}$|^\d{3,}-\d{3,}$/

/** Whether a town is in a province that a code of its country may lie in. */
export function liesInProvinceOf({ country, province }: Candidate, code: string): boolean {
  const provinces = provincesOfPostalCode(rulesOf(country), code)
  return !province || provinces.length === 0 || provinces.includes(province)
}

/** Whether a text could be a town's postal code, which the data lacks. */
export function couldBeCodeOf(town: Candidate, text: string, scope: Scope): boolean {
  const { country } = town
  const rules = rulesOf(country)
  if (rules.postalCode === false || hasAllCodes(scope, country)) return false
  if (!postalRules(rules).pattern) return unknownCode.test(text)
  const code = normalizePostalCode(rules, text)
  return hasCodeForm(rules, code) && liesInProvinceOf(town, code)
}

/** Three or more characters, or two with a letter as in `N1`, in one word or two short ones. */
const codeLike = /^(?:\S{3,10}|[a-z]\d|\S{1,4} \S{2,4})$/i

const hasName = (text: string): boolean => /\p{L}{3}|[^\p{Script=Latin}\P{L}]/u.test(text)

/** What reads as a street is a town only by its very name: `12345 Main St` is not on its way to Mainstockheim. */
async function townsOrStreet(words: string, scope: Scope): Promise<Candidate[]> {
  if (words.includes(',')) return byName(words, scope)
  const isStreetInEnglish = namesStreet(words, '')
  const towns = isStreetInEnglish ? await exactly(words, scope) : await byName(words, scope)
  return towns.filter(
    (town) => (isExact(town) && !town.byOtherName) || !(isStreetInEnglish || namesStreet(words, town.country)),
  )
}

/** The towns that the words beside a postal code mean: `10115 Berlin`, even with no German postal data. */
async function besideCode(text: string, scope: Scope): Promise<Candidate[]> {
  let guesses: Candidate[] = []
  for (const { code, rest } of codeSplits(text)) {
    if (/\d/.test(rest) || !hasName(rest) || !codeLike.test(code)) continue
    const towns = (await townsOrStreet(rest, scope)).filter((town) => couldBeCodeOf(town, code, scope))
    if (towns.some(isExact)) return towns
    if (guesses.length === 0) guesses = towns
  }
  return guesses
}

/** The towns in a text whose numbers are not understood. With no comma it may be a street alone: `500 Washington`. */
async function besideOtherNumbers(text: string, scope: Scope): Promise<Candidate[]> {
  const rest = text
    .replace(/[^\s,]*\d[^\s,]*/g, '')
    .replace(/ +/g, ' ')
    .replace(/^[ ,-]+|[ ,-]+$/g, '')
  if (!hasName(rest)) return []
  if (!rest.includes(',')) return (await exactly(rest, scope)).map(asFarGuess)
  return (await byName(rest, scope)).map((town) => (town.match === 'prefix' ? asGuess(town) : town))
}

/** The towns that a text means without its numbers. */
export async function townsBesideNumbers(text: string, scope: Scope): Promise<Candidate[]> {
  const withCode = await besideCode(text, scope)
  return withCode.some(isExact) ? withCode : withCode.concat(await besideOtherNumbers(text, scope))
}
