import type { Country } from '../country/country.ts'
import { findProvince } from '../country/provinces.ts'
import type { Location } from '../location/location.ts'
import { normalizePostalCode, postalRules } from '../postal/code.ts'
import { gaps, type Token } from '../words/tokens.ts'
import { weights } from '../words/weights.ts'
import { finding } from './evidence.ts'
import { layoutOf } from './layout.ts'
import type { Reading } from './readings.ts'

/** Chinese characters, kana and Hangul. */
export const eastAsianScript = /[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]/

const codes =
  /(?:〒|邮编[:：]?|郵便番号[:：]?|\(우\)|\()? ?(?<![\d０-９-])([\d０-９]{3}[-－ー‐−]?[\d０-９]{0,4})(?![\d０-９-])\)?/g
/** A town ends in the word for its kind. A county's name stands before that of its town or village. */
const town =
  /^(?:(?:[^市区\s\d]{2,5}|[^\s\d]市)郡(?!山市)[^\s\d]{1,5}?[町村]|[^\s\d]{1,7}?(?:市市?|自治州|[区區县縣鎮鄉시군구])|[^\s\d]{1,5}?[町村])/
const ward = /^ ?[^\s\d]{1,4}?[区區县구]/
const person = /(?:様|さま|殿|先生|女士|收|귀하|님)$/
const business = /会社|會社|公司|御中$|회사|\(주\)/

/** The text's lines and comma-parted stretches. */
function linesOf(text: string, tokens: readonly Token[]): string[] {
  const lines: string[][] = []
  for (const { gap, start, end } of tokens) {
    if (gap >= gaps.comma || lines.length === 0) lines.push([])
    lines.at(-1)?.push(text.slice(start, end))
  }
  return lines.map((words) => words.join(' '))
}

/** Takes the code out of its line. One that is not marked must start or end the line, or it would be a house number. */
function takeCode(country: Country, lines: string[]): string | undefined {
  const { pattern } = postalRules(country)
  for (const [at, line] of lines.entries()) {
    for (const { 0: whole, 1: digits, index } of line.matchAll(codes)) {
      const code = normalizePostalCode(country, digits?.replace('ー', '-'))
      const isAtEdge = index === 0 || (index + whole.length === line.length && /^\D/.test(whole))
      if (!pattern?.test(code) || !(isAtEdge || whole.startsWith('〒'))) continue
      lines[at] = `${line.slice(0, index)} ${line.slice(index + whole.length)}`.trim()
      return code
    }
  }
  return undefined
}

/** The province that a line starts with, and the rest of the line. */
function splitProvince(country: Country, line: string): [province: string, rest: string] | undefined {
  for (let length = Math.min(line.length, 9); length >= 2; length--) {
    const start = line.slice(0, length)
    const province = eastAsianScript.test(start.slice(-1)) ? findProvince(country, start) : undefined
    // "京都市" is a town, though "京都" is also its province. After "千葉県", a town may start with 市.
    const isWhole = length > 2 && /[都道府県省]$/.test(start)
    if (province && (isWhole || !/^[市区시]/.test(line.slice(length))))
      return [province.code, line.slice(length).trim()]
  }
  return undefined
}

/**
 * Takes the town and its ward from the start of the lines. Where the format has no district, a ward is part of the
 * town.
 */
function takeTown(country: Country, lines: string[]): Pick<Location, 'city' | 'district'> {
  const city = town.exec(lines[0] ?? '')?.[0] ?? ''
  const rest = lines[0]?.slice(city.length) ?? ''
  const district = /[市시州]$/.test(city) ? (ward.exec(rest)?.[0] ?? '') : ''
  lines[0] = rest.slice(district.length).trim()
  return layoutOf(country).hasDistrict ? { city, district } : { city: city + district }
}

/** Reads an address in Chinese, Japanese or Korean, which runs from large to small and needs no spaces. */
export function readEastAsian(country: Country, text: string, tokens: readonly Token[]): Reading | undefined {
  if (!eastAsianScript.test(text)) return undefined
  const all = linesOf(text, tokens)
  const postalCode = takeCode(country, all)
  const start = all.findIndex((line) => splitProvince(country, line) ?? (town.test(line) && !business.test(line)))
  // With a street above it, the address runs from small to large, as forms abroad make people write it.
  if (start < 0 || all.slice(0, start).some((line) => /\d/.test(line) && !business.test(line))) return undefined

  const [province, rest = all[start] ?? ''] = splitProvince(country, all[start] ?? '') ?? []
  const lines = [rest, ...all.slice(start + 1)].filter(Boolean)
  const place = takeTown(country, lines)
  const [line = '', ...below] = lines.filter(Boolean)
  // A building's name follows the number after a space.
  const [, street = line, building = ''] = /^(.*?[\d０-９](?:[号號]|丁目|番地?)?) (\D.*)$/.exec(line) ?? []
  const others = [...all.slice(0, start), building, ...below].filter(Boolean)
  const organization = others.find((other) => business.test(other))
  const name = others.find((other) => other !== organization && person.test(other))
  const additional = others.filter(
    (_, at) => at !== others.indexOf(name ?? '') && at !== others.indexOf(organization ?? ''),
  )
  return {
    country,
    score:
      (postalCode ? weights.unspacedCode : 0) +
      (province ? weights.unspacedProvince : 0) +
      (place.city ? weights.unspacedTown : 0),
    findings: () => [
      ...(postalCode ? [finding('unspacedCode', postalCode)] : []),
      ...(province ? [finding('unspacedProvince', all[start]?.slice(0, -rest.length || undefined).trim() ?? '')] : []),
      ...(place.city ? [finding('unspacedTown', place.city)] : []),
    ],
    code: postalCode ? { typed: postalCode, value: postalCode } : undefined,
    hasCity: Boolean(place.city),
    province: province ? { start: 0, end: 0, agrees: true } : undefined,
    streetName: () => [],
    fields: () => ({
      country: country.code,
      name,
      organization,
      street,
      additional: additional.join(', '),
      ...place,
      province,
      postalCode,
    }),
  }
}
