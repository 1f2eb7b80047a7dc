import { type Country, countryName } from '@locative/core'
import { findProvince } from '@locative/core/extend'

const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']
const allCodes = letters.flatMap((first) => letters.map((second) => first + second))

/** Withdrawn codes, such as `FX` for France, still have names. */
const isCurrent = (code: string): boolean => new Intl.Locale(`und-${code}`).region === code

/**
 * The provinces that GeoNames files as countries of their own, such as Puerto Rico and Guadeloupe, by that country code.
 * A province that has towns in its own country only shares a country's name, as Georgia and Luxembourg do.
 */
export function territoriesOf(country: Country, provincesWithTowns: ReadonlySet<string | null>): Map<string, string> {
  const territories = new Map<string, string>()
  // A generated baseline does not say which of the provinces that it lists share the country's postal system.
  if (country.baseline) return territories
  const locales = ['en', ...(country.languages ?? [])]
  for (const code of allCodes.filter((code) => code !== country.code.toUpperCase() && isCurrent(code))) {
    const names = locales.map((locale) => countryName(code, { locale })).filter((name) => name !== code)
    if (country.geonames?.files?.includes(code)) names.push(code)
    const province = names.map((name) => findProvince(country, name)).find(Boolean)
    if (province && !provincesWithTowns.has(province.code)) territories.set(code, province.code)
  }
  return territories
}
