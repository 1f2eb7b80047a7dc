import { normalizeLocation } from '../address/normalize.ts'
import { validateLocation } from '../address/validate.ts'
import type { Country } from '../country/country.ts'
import { countryFor } from '../country/dispatch.ts'
import { findProvince } from '../country/provinces.ts'
import { registeredCountries } from '../country/registry.ts'
import { LocativeError } from '../errors.ts'
import { tidyText } from '../language/text.ts'
import type { NormalizedLocation } from '../location/location.ts'
import { countryOfLine } from './country-line.ts'
import { readLocality } from './locality.ts'
import { readStreet } from './street.ts'

/** Options of `parseLocation`. */
export interface ParseOptions {
  /** The country, for a text that names none. */
  country?: string | undefined
  /** The countries to guess among, the likeliest first. */
  countries?: readonly string[] | undefined
}

const longestText = 2000

function parseIn(country: Country, lines: readonly string[]): NormalizedLocation {
  const byFormat = (given: readonly string[]): NormalizedLocation => {
    const { fields, rest } = readLocality(country, given)
    return normalizeLocation({ country: country.code, ...readStreet(country, rest), ...fields })
  }
  return country.parse ? normalizeLocation(country.parse(lines, byFormat)) : byFormat(lines)
}

/** The one dedicated country in which the lines are a whole, valid locality. */
function guess(lines: readonly string[], countries: ParseOptions['countries']): NormalizedLocation | null {
  // Without this, the house number in "2010 Broadway" would be a code in Antwerp.
  const ending = lines.slice(-2).join('').toUpperCase().replace(/[ -]/g, '')
  const fitting = (countries?.map(countryFor) ?? registeredCountries().filter(({ baseline }) => !baseline))
    .map((country) => parseIn(country, lines))
    .filter(({ postalCode = '' }) => ending.includes(postalCode.replace(/[ -]/g, '')))
    .filter((location) => validateLocation(location, { required: ['postalCode', 'city'] }).valid)
  // A country that explains every line after the city fits better than one that does not.
  const faults = (location: NormalizedLocation): number =>
    validateLocation(location).issues.length + (location.additional?.split(', ').length ?? 0)
  const [best, next] = fitting.sort((a, b) => faults(a) - faults(b))
  return best && (!next || countries || faults(best) < faults(next)) ? best : null
}

/** Commas part a one-line address. In one of several lines, only the last two are parted, since names have commas too. */
function linesOf(text: string): string[] {
  const lines = text
    .split(/[\r\n\t]+/)
    .map(tidyText)
    .filter(Boolean)
  const street = lines.length > 1 ? lines.findIndex((line) => /\d/.test(line)) : -1
  const isParted = (at: number): boolean =>
    at >= lines.length - 2 &&
    (at > street || at === lines.length - 1 || (lines.length === 2 && countryOfLine(lines[1] ?? '') !== undefined))
  return lines
    .flatMap((line, at) => (isParted(at) ? line.split(/[,;]| [/|·•] /) : line))
    .map((line) => tidyText(line.replace(/,$/, '')))
    .filter(Boolean)
}

/** Reads a pasted address. What it cannot place stays in `street` or `additional`. `null` means empty, or no clear country. */
export function parseLocation(text: string, { country, countries }: ParseOptions = {}): NormalizedLocation | null {
  if (typeof text !== 'string') return null
  if (text.length > longestText)
    throw new LocativeError('TEXT_TOO_LONG', 'An address has at most 2,000 characters. Paste one address at a time.')
  const lines = linesOf(text)
  const last = lines.at(-1)
  if (!last) return null
  const given = country ? countryFor(country) : undefined
  const named = countryOfLine(last)
  // "Georgia" and "CA" are states in a US address, and "Luxembourg" is a Belgian province.
  const isProvince = given && named !== given.code && findProvince(given, last)
  if (named && !isProvince) {
    const location = parseIn(countryFor(named), lines.slice(0, -1))
    if (last.length > 2 || location.postalCode) return location
  }
  return given ? parseIn(given, lines) : guess(lines, countries)
}
