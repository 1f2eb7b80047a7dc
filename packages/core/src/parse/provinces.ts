import { findProvince, provincesOfPostalCode } from '../country/provinces.ts'
import { isTypo } from '../towns/typos.ts'
import { gaps } from '../words/tokens.ts'
import type { Weights } from '../words/weights.ts'
import { joinedAt, type Span, wordAt } from '../words/words.ts'
import type { Code } from './codes.ts'
import { type Address, compact, compactName, type Region } from './layout.ts'

/** Words that may be the province. */
export interface ProvinceWords extends Span, Region {
  /** Whether the postal code lies in it. */
  readonly agrees: boolean
  /** Whether the postal code lies in another. */
  readonly disagrees: boolean
  readonly isMistyped: boolean
}

const mostWords = 5
const unlisted: Region = { code: undefined, isShort: false }

function provinceAt(
  { country, layout, words }: Address,
  region: Region,
  { from, to }: Span,
  code: Code | undefined,
): ProvinceWords | undefined {
  // Where the format has no province, "Wald ZH" and "Lauterbach (Hessen)" are the names of towns.
  const isInName = wordAt(words, from).gap < gaps.comma && layout.codeFirst && region !== unlisted
  if (!layout.hasProvince && (isInName || (region.isShort && !code))) return undefined
  const possible = code && region.code !== undefined ? provincesOfPostalCode(country, code.value) : []
  const agrees = possible.includes(region.code ?? '')
  // Outside the city's own codes, its name can only be the province's.
  const city = code?.form === 'valid' && region.city?.postalCodes?.test(code.value) === false ? undefined : region.city
  const disagrees = !agrees && possible.length > 0
  return { from, to, code: region.code, isShort: region.isShort, city, agrees, disagrees, isMistyped: false }
}

function scoreName(w: Weights, { layout, words }: Address, province: ProvinceWords): number {
  const { from, to, isShort, agrees, disagrees } = province
  const isNameInLine = !isShort && wordAt(words, from).gap === gaps.space
  if (isNameInLine && layout.codeFirst && !disagrees) return w.provinceOnTownsLine
  let score = w.province
  // The length of a name, and a code in it, speak as much for a city as for its province.
  if (province.city) return score
  for (let at = from + 1; at < to; at++) score += w.furtherProvinceWord
  if (agrees) return score + w.provinceAgreesWithCode
  return disagrees && isNameInLine ? score + w.provinceAgainstCode : score
}

/** How much some words look like the province. */
export function scoreProvince(w: Weights, address: Address, province: ProvinceWords, code: Code | undefined): number {
  if (province.isMistyped) return w.mistypedProvince
  const { gap, is } = wordAt(address.words, province.from)
  const name = scoreName(w, address, province)
  if (gap !== gaps.space) return name
  const isStreetWord = province.to - province.from === 1 && (is.direction || is.typeAfter || is.floor || is.link)
  if (!isStreetWord || province.agrees) return name + w.provinceInMidLine
  return name + w.provinceInMidLine + (code ? w.streetWordBeforeCode : w.streetWordAsProvince)
}

/** A region that the country does not list, but whose words say what it is: "Valmieras novads", "jud. Cluj". */
function isCalledRegion({ words }: Address, from: number, to: number): boolean {
  const [first, last] = [wordAt(words, from), wordAt(words, to - 1)]
  if (to - from < 2 || first.hasDigit || last.hasDigit) return false
  return first.is.regionBefore || (last.is.regionAfter && to - from === 2)
}

/** The provinces whose names end at a position. */
export function provincesEndingAt(address: Address, to: number, code: Code | undefined): ProvinceWords[] {
  const found: ProvinceWords[] = []
  let key = ''
  for (let from = to - 1; from >= Math.max(0, to - mostWords); from--) {
    const word = wordAt(address.words, from)
    key = compact(word.key) + key
    const region = address.layout.provinces.get(key) ?? (isCalledRegion(address, from, to) ? unlisted : undefined)
    const province = region && provinceAt(address, region, { from, to }, code)
    if (province) found.push(province)
    if (word.gap >= gaps.comma) break
  }
  return found
}

/** The provinces whose names start at a position, and run up to a gap or to the end. */
export function provincesStartingAt(address: Address, from: number, code: Code | undefined): ProvinceWords[] {
  let to = from + 1
  while (to - from < mostWords && joinedAt(address.words, to).key !== '') to++
  if (to > address.words.length) return []
  return provincesEndingAt(address, to, code).filter((province) => province.from === from)
}

/** A mistyped province between a comma and the code stays the province: "Peoria, lL 61602", "Peoria, Ilinois 61602". */
export function mistypedProvinceBefore({ country, words }: Address, code: Code): ProvinceWords | undefined {
  const from = code.from - 1
  const { key, gap, is } = wordAt(words, from)
  if (!country.required?.includes('province') || from < 1 || gap < gaps.comma || is.direction) return undefined
  const isItsName = (province: string): boolean => isTypo(key, compactName(findProvince(country, province)?.name ?? ''))
  if (!/^[a-z]{2}$/.test(key) && !provincesOfPostalCode(country, code.value).some(isItsName)) return undefined
  return {
    from,
    to: code.from,
    code: undefined,
    isShort: key.length === 2,
    city: undefined,
    agrees: false,
    disagrees: false,
    isMistyped: true,
  }
}
