import { provincesOfPostalCode } from '../../country/provinces.ts'
import { normalizePostalCode, postalRules } from '../../postal/code.ts'
import { codeSplits, hasCodeForm } from './by-code.ts'
import { byName } from './by-name.ts'
import { asGuess, type Candidate, isExact, points } from './rank.ts'
import { hasAllCodes, rulesOf, type Scope } from './scope.ts'
import { namesStreet } from './street-words.ts'

/** Where a country's rules are not at hand, so many digits are taken for a postal code rather than a house number. */
const unknownCode = /^\d{5,}$|^\d{3,}-\d{3,}$/

/** Whether a text could be a town's postal code, which the data lacks. */
export function couldBeCodeOf({ country, province }: Candidate, text: string, scope: Scope): boolean {
  const rules = rulesOf(country)
  if (rules.postalCode === false || hasAllCodes(scope, country)) return false
  if (!postalRules(rules).pattern) return unknownCode.test(text)
  const code = normalizePostalCode(rules, text)
  if (!hasCodeForm(rules, code)) return false
  const provinces = provincesOfPostalCode(rules, code)
  return !province || provinces.length === 0 || provinces.includes(province)
}

const hasName = (text: string): boolean => /\p{L}{3}|[^\p{Script=Latin}\P{L}]/u.test(text)

/** The towns that the words beside a postal code mean: `10115 Berlin`, even with no German postal data. */
async function besideCode(text: string, scope: Scope): Promise<Candidate[]> {
  let guesses: Candidate[] = []
  for (const { code, rest } of codeSplits(text)) {
    if (/\d/.test(rest) || !hasName(rest)) continue
    const towns = (await byName(rest, scope)).filter(
      // `12345 Main St` is not on its way to Mainstockheim.
      (town) => couldBeCodeOf(town, code, scope) && (isExact(town) || !namesStreet(rest, town.country)),
    )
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
  const towns = await byName(rest, scope)
  if (rest.includes(',')) return towns.map((town) => (town.match === 'prefix' ? asGuess(town) : town))
  return towns.filter(isExact).map((town) => ({ ...asGuess(town), score: town.score + points.unknownWords }))
}

/** The towns that a text means without its numbers. */
export async function townsBesideNumbers(text: string, scope: Scope): Promise<Candidate[]> {
  const withCode = await besideCode(text, scope)
  return withCode.some(isExact) ? withCode : withCode.concat(await besideOtherNumbers(text, scope))
}
