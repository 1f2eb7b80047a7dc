import type { Country, Province } from '../country/country.ts'
import { findProvince, provincesOfPostalCode } from '../country/provinces.ts'
import { foldText } from '../language/text.ts'
import type { NormalizedLocation } from '../location/location.ts'

/** Words for a province or a region, which people put before or after its name. */
const titleBefore =
  /^(provinc(e|ia|ie)|provinz|prov|state|estado|departement|dept|region[e]?|comunidad( autonoma)?|[ck]anton[e]?|land|freistaat|county|co|citta metropolitana)( (of|de|di|del|des|du|do|da|d|van))?( (la|l))? /
const titleAfter = / (province|state|county|region|prefecture|pref|to|do|fu|ken|sheng|shi|oblast)$/

/** A code as shops and lists write it: `JP01` for `01`, `040` for `40`, and `1` for `01`. */
function codeForms({ code }: Country, text: string): string[] {
  const digits = new RegExp(`^(?:${code} ?)?0*(\\d+[a-z]?)$`).exec(text)?.[1]
  return digits ? [digits, digits.padStart(2, '0')] : []
}

/** The province that is given twice, as in `Paris (75)` or `MI - Milano`. */
function givenTwice(country: Country, text: string): Province | undefined {
  const [first, second, ...more] = text.replace(/\)$/, '').split(/ ?\(| - /)
  const province = first && second && more.length === 0 ? findProvince(country, first) : undefined
  return province && province === findProvince(country, second ?? '') ? province : undefined
}

/** The codes of the provinces that a text stands for: one, those of a region, or none. */
export function provincesMeant(country: Country, text: string): string[] {
  const own = findProvince(country, text) ?? givenTwice(country, text)
  if (own) return [own.code]
  const folded = foldText(text)
  const names = [folded, folded.replace(titleBefore, ''), folded.replace(titleAfter, '')]
  const ofRegion = country.provinces?.filter(({ region }) => region?.some((name) => names.includes(foldText(name))))
  if (ofRegion?.length) return ofRegion.map(({ code }) => code)
  const [province] = [...names, ...codeForms(country, folded)].flatMap((form) => findProvince(country, form) ?? [])
  return province ? [province.code] : []
}

/** A location with its province as a code, however it was typed. A region gives the province of the postal code. */
export function withProvinceRead(country: Country, location: NormalizedLocation): NormalizedLocation {
  const { province, postalCode = '' } = location
  if (!province || findProvince(country, province)) return location
  const meant = provincesMeant(country, province)
  const ofCode = provincesOfPostalCode(country, postalCode).find((code) => meant.includes(code))
  return { ...location, province: ofCode ?? meant[0] ?? province }
}
