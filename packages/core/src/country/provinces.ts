import { inLanguage, languageOf } from '../language/locale.ts'
import { foldText, tidyText } from '../language/text.ts'
import type { Country, Province } from './country.ts'

const indexes = new WeakMap<readonly Province[], Map<string, Province>>()

/** Spaces do not count, so that `N.S.W.` is `NSW`, and `Chonburi` is `Chon Buri`. */
function provinceKey(text: string): string {
  return foldText(text).replaceAll(' ', '')
}

function indexOf(provinces: readonly Province[]): Map<string, Province> {
  let index = indexes.get(provinces)
  if (!index) {
    index = new Map()
    for (const province of provinces) {
      const { name, names = {}, aliases = [] } = province
      for (const spelling of [name, ...Object.values(names), ...aliases]) index.set(provinceKey(spelling), province)
    }
    // Codes come last, so that no name hides one.
    for (const province of provinces) index.set(province.code, province).set(provinceKey(province.code), province)
    indexes.set(provinces, index)
  }
  return index
}

/** `us-CA` is how forms and ISO 3166-2 spell `CA`. */
function dropCountry(country: Country, text: string): string {
  return text.slice(0, 3).toLowerCase() === `${country.code}-` ? text.slice(3) : text
}

/** The province that a code, a name in any of its languages, or a form value such as `us-CA` means. */
export function findProvince(country: Country, text: string): Province | undefined {
  if (!country.provinces) return undefined
  const index = indexOf(country.provinces)
  return index.get(text) ?? index.get(provinceKey(text)) ?? index.get(provinceKey(dropCountry(country, text)))
}

/** A province's code. What the country does not know stays as it was typed, with an abbreviation in capitals. */
export function normalizeProvince(country: Country, value: unknown): string {
  // Most values are already a code, which needs no tidying.
  const exact = typeof value === 'string' && country.provinces && indexOf(country.provinces).get(value)
  if (exact) return exact.code
  const text = tidyText(value)
  if (!text) return ''
  const known = findProvince(country, text)
  if (known) return known.code
  const bare = dropCountry(country, text)
  return /^[a-z\d]{1,3}$/i.test(bare) ? bare.toUpperCase() : text
}

export function provinceName(province: Province, locale: string | undefined): string {
  return (languageOf(locale).latin ? undefined : inLanguage(province.names, locale)) ?? province.name
}

/** The provinces that a postal code may lie in by the country's rules, the main one first. */
export function provincesOfPostalCode(country: Country, code: string): readonly string[] {
  const found = (country.postalCode ? country.postalCode.province?.(code) : null) ?? []
  return typeof found === 'string' ? [found] : found
}
