import { gaps } from '../words/tokens.ts'
import type { Weights } from '../words/weights.ts'
import { joinedAt, type Span, type Word, wordAt } from '../words/words.ts'
import { type Code, scoreCode } from './codes.ts'
import { type Address, compact } from './layout.ts'
import { type ProvinceWords, scoreProvince } from './provinces.ts'
import { scoreTownName } from './town-name.ts'

/** The code and the province of a reading, and how they stand to its town. */
export interface Frame {
  readonly order: 'noTown' | 'codeLast' | 'provinceFirst' | 'codeFirst' | 'codeApart'
  readonly code: Code | undefined
  readonly province: ProvinceWords | undefined
}

/** A code that is not valid counts only beside a province or after a comma, and not as the "1050" of "Suite 1050". */
function scoreDoubtfulCode(w: Weights, { words }: Address, code: Code, province: ProvinceWords | undefined): number {
  if (code.form === 'valid' || province?.to === code.from || /[A-Z]/.test(code.value)) return 0
  return wordAt(words, code.from).gap >= gaps.comma ? w.doubtfulCodeAfterComma : w.doubtfulCodeInLine
}

function scoreCodeLast(w: Weights, address: Address, { order, code, province }: Frame): number {
  const ofCode = code ? scoreDoubtfulCode(w, address, code, province) : 0
  const score = code && address.layout.codeFirst ? ofCode + w.codeAfterTown : ofCode
  if (order === 'codeLast') return score + (province ? w.anchoredTown : code ? w.townBeforeCode : w.loneTown)
  if (!province) return score
  return score + (province.isShort ? w.abbreviationAlone : w.provinceNameAlone)
}

/** The 1151 of "Chaussée de Waterloo 1151, Uccle" and the 10001 of "10001 Broadway" are house numbers. */
function mayBeHouseNumber({ layout, words }: Address, code: Code): boolean {
  if (code.to - code.from > 1 || !/^\d{1,5}$/.test(wordAt(words, code.from).key)) return false
  // The 7 of "Calle 7 1234" is the street's name.
  const isHouse = ({ hasDigit }: Word, at: number): boolean =>
    hasDigit && at < code.from && !(wordAt(words, at - 1).is.typeBefore && at + 1 === code.from)
  const hasNumberAbove = words.some(isHouse)
  const endsLine = joinedAt(words, code.to).key === ''
  if (wordAt(words, code.from).gap < gaps.comma) return endsLine && !hasNumberAbove
  if (endsLine) return code.form !== 'valid' && code.from > 0
  const followsStreet = hasNumberAbove && wordAt(words, code.from - 1).is.typeAfter
  return !layout.codeFirst && !layout.largeFirst && !followsStreet
}

function scoreCodeFirst(w: Weights, address: Address, code: Code): number {
  const { codeFirst, largeFirst } = address.layout
  let score = w.anchoredTown
  if (!codeFirst && !largeFirst) score += w.codeBeforeTown
  if (mayBeHouseNumber(address, code)) score += w.houseNumberAsCode
  return code.form === 'valid' ? score : score + w.doubtfulCodeFirst
}

/** How well the order of town, province and code suits the country's format. */
export function scoreOrder(w: Weights, address: Address, frame: Frame): number {
  switch (frame.order) {
    case 'codeFirst':
      return frame.code ? scoreCodeFirst(w, address, frame.code) : w.loneTown
    case 'provinceFirst':
      return w.anchoredTown + w.provinceBeforeTown
    case 'codeApart':
      return w.townBeforeCode
    default:
      return scoreCodeLast(w, address, frame)
  }
}

/** All that a locality scores but for its town. */
export function scoreFrame(w: Weights, address: Address, frame: Frame): number {
  const { code, province } = frame
  const ofCode = code ? scoreCode(w, address, code) : 0
  return ofCode + (province ? scoreProvince(w, address, province, code) : 0) + scoreOrder(w, address, frame)
}

/** In "New Delhi, Delhi" the city is already there, so its name again is the province. */
function isProvinceCity({ layout, words }: Address, { from, to }: Span): boolean {
  // The "Dubai" of "Downtown Dubai" is only the end of a district's name.
  if (wordAt(words, from).gap === gaps.space && !mayEndStreet(wordAt(words, from - 1))) return false
  const keys = words.slice(from, to).map(({ key }) => compact(key))
  return layout.provinces.get(keys.join(''))?.city !== undefined
}

function mayEndStreet({ hasDigit, is }: Word): boolean {
  return hasDigit || is.typeAfter || is.looseAfter || is.ending || is.direction || is.noNumber || is.spot
}

/** What speaks against a town before the name of a province, which may itself be the town. */
function scoreBeforeProvince(w: Weights, address: Address, { code, province }: Frame, city: Span): number {
  const { words } = address
  if (!province || province.from < city.to) return 0
  if (province.city && !isProvinceCity(address, city))
    return province.city.postalCodes && code?.form !== 'valid' ? w.namesakeAsProvince : w.cityAsProvince
  const county = province.from > city.to && code?.from !== city.to ? w.county : 0
  const isClearProvince = province.isShort || (province.agrees && !address.layout.codeFirst)
  if (isClearProvince || wordAt(words, province.from).gap < gaps.comma) return county
  const isCut = wordAt(words, city.from).gap === gaps.space && !mayEndStreet(wordAt(words, city.from - 1))
  return isCut ? county + w.townCutFromStreet : county
}

/** Some provinces put a direction after many streets, and few of their towns start with one. */
function takesStreetsDirection({ country, words }: Address, { province }: Frame, city: Span): boolean {
  const { directionEndsStreet: where } = country
  const { gap, is } = wordAt(words, city.from)
  if (!where || !is.direction || gap !== gaps.space) return false
  return where === true || !province?.code || where.includes(province.code)
}

/** Of two lines above the street that could be the town, it is the lower. */
function scoreLine(w: Weights, words: readonly Word[], city: Span): number {
  let score = 0
  for (let at = 1; at <= city.from; at++) if (wordAt(words, at).gap >= gaps.comma) score += w.lowerLineAsTown
  return score
}

/** How well some words serve as the town in a frame. */
export function scoreTownIn(w: Weights, address: Address, frame: Frame, city: Span): number {
  const { order, code, province } = frame
  const name = scoreTownName(w, address, city.from, city.to, order === 'codeFirst' && code?.to === city.from)
  if (order === 'codeApart') return name + scoreLine(w, address.words, city)
  const followsCity = province?.city && province.to === city.from && !isProvinceCity(address, city)
  if (order !== 'codeLast') return followsCity ? name + w.cityAsProvince : name
  const direction = takesStreetsDirection(address, frame, city) ? w.directionOfStreet : 0
  return name + direction + scoreBeforeProvince(w, address, frame, city)
}
