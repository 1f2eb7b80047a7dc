import { findProvince, provincesOfPostalCode } from '../country/provinces.ts'
import { isTypo } from '../match/typos.ts'
import { scoreCut } from '../streets/lines.ts'
import { gaps } from '../words/tokens.ts'
import { joinedAt, type Span, wordAt } from '../words/words.ts'
import type { Code } from './codes.ts'
import { type Address, compact, compactName, type Region } from './layout.ts'

/** Words that may be the province. */
export interface ProvinceWords extends Span, Region {
  readonly score: number
  /** Whether the postal code lies in it. */
  readonly agrees: boolean
}

const mostWords = 5

function weigh(
  address: Address,
  region: Region,
  { from, to }: Span,
  code: Code | undefined,
): ProvinceWords | undefined {
  const { country, layout, words } = address
  const { gap, is } = wordAt(words, from)
  const setOff = gap !== gaps.space
  const isCounty = region.code === undefined
  // Where the format has no province, "Wald ZH" and "Lauterbach (Hessen)" are the names of towns.
  if (!layout.hasProvince && gap < gaps.comma && layout.codeFirst) return undefined
  if (!layout.hasProvince && region.isShort && !code) return undefined

  const possible = code && !isCounty ? provincesOfPostalCode(country, code.value) : []
  const agrees = possible.includes(region.code ?? '')
  // The longer name wins: "West Virginia", "East Sussex".
  let score = 2 + (to - from - 1) * 1.2
  if (agrees) score += 2
  else if (possible.length > 0 && !region.isShort && !setOff) score -= 3
  // After its code, "Vélez Málaga" is more likely one name than a town and its province.
  if (layout.codeFirst && !setOff && !region.isShort) score = Math.min(score, 1.2)
  // With no code to go by, the "NE" of "The Prado NE" and the "Ct" of "Cedar Ct" are the street's.

  const isStreetWord = to - from === 1 && (is.direction || is.typeAfter || is.floor || is.link)
  if (isStreetWord && !agrees && !setOff) score -= code ? 2 : 3.5
  return {
    from,
    to,
    code: region.code,
    isShort: region.isShort,
    agrees,
    score: score + scoreCut(words, from) / 2,
  }
}

/** The provinces whose names end at a position. */
export function provincesEndingAt(address: Address, to: number, code: Code | undefined): ProvinceWords[] {
  const found: ProvinceWords[] = []
  let key = ''
  for (let from = to - 1; from >= Math.max(0, to - mostWords); from--) {
    const word = wordAt(address.words, from)
    key = compact(word.key) + key
    const region = address.layout.provinces.get(key)
    const province = region && weigh(address, region, { from, to }, code)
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
  return { from, to: code.from, code: undefined, isShort: key.length === 2, agrees: false, score: 1 }
}
