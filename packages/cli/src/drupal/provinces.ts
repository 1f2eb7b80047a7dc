import { type Country, getCountry, normalizeLocation } from '@locative/core'
import { findProvince, foldText, provincesOfPostalCode } from '@locative/core/extend'
import { provinceCodes } from './province-codes.ts'

export interface ProvinceResult {
  province: string | undefined
  /** What the site's owner should check, with the original value. */
  warning?: string
}

/** The module stored a code from its list, or else what was typed. `Var` and `Goa` are names, though short. */
function isCode(rules: Country | null, text: string): boolean {
  const named = rules && findProvince(rules, text)
  return /^[a-z\d]{1,3}$/i.test(text) && !(named && foldText(named.name) === foldText(text))
}

/** Our code, or a name where we have no code. A code that we cannot vouch for may be ours for another province. */
function translate(country: string, rules: Country | null, text: string): string | undefined {
  if (!isCode(rules, text)) return (rules && findProvince(rules, text)?.code) ?? text
  const meaning = provinceCodes[country]?.(text.toUpperCase())
  return meaning && rules?.provinces?.length ? findProvince(rules, meaning)?.code : meaning
}

/** The province to store for one of the module's. */
export function provinceFor(
  country: string,
  original: string | undefined,
  postalCode: string | undefined,
): ProvinceResult {
  const text = original?.trim() ?? ''
  // The module wrote "xx" for "not listed".
  if (!text || text === 'xx') return { province: undefined }
  const rules = getCountry(country)
  const code = rules && normalizeLocation({ country, postalCode }).postalCode
  const possible = rules && code ? provincesOfPostalCode(rules, code) : []

  const province = translate(country, rules, text)
  if (province && (possible.length === 0 || possible.includes(province))) return { province }
  if (province) return { province, warning: `the province "${text}" is kept, but does not fit the postal code` }
  if (possible.length === 1)
    return { province: possible[0], warning: `the province "${text}" is unknown, so it is taken from the postal code` }
  return { province: undefined, warning: `the province "${text}" is unknown, so it is left out` }
}
