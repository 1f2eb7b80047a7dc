import { gaps } from '../words/tokens.ts'
import { joinedAt, type Span, wordAt } from '../words/words.ts'
import { type Code, findCodes, isFinalCode } from './codes.ts'
import type { Address } from './layout.ts'
import { mistypedProvinceBefore, type ProvinceWords, provincesEndingAt, provincesStartingAt } from './provinces.ts'
import { scoreTownName } from './town-name.ts'

/** One way to read the town, province and postal code, which stand together from `from` to `to`. */
export interface Locality extends Span {
  readonly code: Code | undefined
  readonly city: Span | undefined
  readonly province: ProvinceWords | undefined
  readonly score: number
  /** Where the lines below the town end, if the code stands apart from it, under them. */
  readonly linesEnd?: number
}

const points = {
  /** A town beside a province, or after its code. */
  anchoredTown: 3,
  townBeforeCode: 2,
  /** With no code or province to go by, a single line is more likely a street. */
  loneTown: -0.5,
  /** "New York" under a street is the city. */
  nameOfProvinceAlone: -4,
  abbreviationAlone: -1.5,
  otherOrder: -3,
  county: 2,
  houseNumberAsCode: -7,
} as const

const longestTown = 8

/** Where a town that ends at a position may start: anywhere after the last comma. */
function townStarts({ words }: Address, to: number): number[] {
  const starts: number[] = []
  for (let from = to - 1; from >= Math.max(0, to - longestTown); from--) {
    starts.push(from)
    if (wordAt(words, from).gap >= gaps.comma) break
  }
  return starts
}

/** A slash may part the lines of an address. If it is the only one, it may be in a name: "Biel / Bienne". */
function followsOnlySlash({ text, words }: Address, at: number): boolean {
  const slash = text.indexOf(' / ')
  return slash === wordAt(words, at - 1).end && !text.includes(' / ', slash + 1)
}

/** Where a town that starts at a position may end: anywhere up to the next comma. */
function townEnds(address: Address, from: number): number[] {
  const { words } = address
  const ends: number[] = []
  for (let to = from + 1; to <= Math.min(words.length, from + 2 * longestTown); to++) {
    ends.push(to)
    if (wordAt(words, to).gap >= gaps.comma && !followsOnlySlash(address, to)) break
  }
  return ends
}

function scoreProvinceAlone(province: ProvinceWords | undefined): number {
  if (!province) return 0
  return province.isShort ? points.abbreviationAlone : points.nameOfProvinceAlone
}

/** A code that is not valid counts only beside a province or after a comma, and not as the "1050" of "Suite 1050". */
function scoreDoubtfulCode({ words }: Address, code: Code, province: ProvinceWords | undefined): number {
  if (code.form === 'valid' || (province && province.to === code.from)) return 0
  if (/[A-Z]/.test(code.value)) return 0
  return wordAt(words, code.from).gap >= gaps.comma ? -2.5 : -3.5
}

/** The provinces that may stand between `start` and the town, or after the code. `undefined` is none. */
function provincesAround(address: Address, code: Code | undefined, start: number): (ProvinceWords | undefined)[] {
  const before = provincesEndingAt(address, start, code)
  if (!code) return [...before, undefined]
  if (before.some(({ agrees, isShort }) => agrees && isShort)) return before
  const mistyped = before.length === 0 ? mistypedProvinceBefore(address, code) : undefined
  // In "Triana 41010 Sevilla" the name after the code is the town, though a province has it too.
  const after = address.layout.codeFirst ? [] : provincesStartingAt(address, code.to, code)
  return [...before, ...after, ...(mistyped ? [mistyped] : []), undefined]
}

/** What a code that follows the town adds, with the province beside it. */
function scoreLastCode(address: Address, code: Code | undefined, province: ProvinceWords | undefined): number {
  if (!code) return 0
  return code.score + scoreDoubtfulCode(address, code, province) + (address.layout.codeFirst ? points.otherOrder : 0)
}

function scoreTownBefore(code: Code | undefined, province: ProvinceWords | undefined): number {
  if (province) return points.anchoredTown
  return code ? points.townBeforeCode : points.loneTown
}

/** Adds the readings of "town, province, code" that end in a code, or at a position if there is none. */
function addCodeLast(found: Locality[], address: Address, code: Code | undefined, end: number): void {
  const start = code?.from ?? end
  for (const province of provincesAround(address, code, start)) {
    const from = Math.min(start, province?.from ?? start)
    const to = Math.max(end, province?.to ?? end)
    const anchor = (province?.score ?? 0) + scoreLastCode(address, code, province)
    if (from < to)
      found.push({ from, to, code, city: undefined, province, score: anchor + scoreProvinceAlone(province) })
    if (code && !province) addProvinceFirst(found, address, code)

    for (const cityEnd of townEndsBefore(address, from, province)) {
      const withTown = anchor + scoreTownBefore(code, province) + (cityEnd < from ? points.county : 0)
      for (const cityStart of townStarts(address, cityEnd)) {
        const score = withTown + scoreTownName(address, cityStart, cityEnd, false)
        found.push({ from: cityStart, to, code, city: { from: cityStart, to: cityEnd }, province, score })
      }
    }
  }
}

/** Adds the readings with the province before the town: "12 Main St TX Austin 78701". */
function addProvinceFirst(found: Locality[], address: Address, code: Code): void {
  if (!address.layout.hasProvince || address.layout.codeFirst) return
  for (const cityStart of townStarts(address, code.from)) {
    const province = provincesEndingAt(address, cityStart, code).find(({ agrees, isShort }) => agrees && isShort)
    // The "Ct" of "12 Oak Ct Hartford 06103" is the street's.
    const { is } = wordAt(address.words, cityStart - 1)
    if (!province || is.typeAfter || is.direction) continue
    const name = scoreTownName(address, cityStart, code.from, false)
    const score = code.score + province.score + points.anchoredTown + points.otherOrder + name
    found.push({ from: province.from, to: code.to, code, city: { from: cityStart, to: code.from }, province, score })
  }
}

/** A county may stand between the town and its province: "Lewes, East Sussex, England". */
function townEndsBefore(address: Address, from: number, province: ProvinceWords | undefined): number[] {
  if (!address.country.counties || province?.code === undefined || province.from !== from) return [from]
  const counties = provincesEndingAt(address, from, undefined).filter(({ code }) => code === undefined)
  return [from, ...counties.map((county) => county.from)]
}

/** The 1151 of "Chaussée de Waterloo 1151, Uccle" and the 10001 of "10001 Broadway" are house numbers. */
function mayBeHouseNumber({ layout, words }: Address, code: Code): boolean {
  if (code.to - code.from > 1 || !/^\d+$/.test(wordAt(words, code.from).key)) return false
  const startsLine = wordAt(words, code.from).gap >= gaps.comma
  if (startsLine) return !layout.codeFirst && !layout.largeFirst && joinedAt(words, code.to).key !== ''
  return joinedAt(words, code.to).key === '' && !words.slice(0, code.from).some(({ hasDigit }) => hasDigit)
}

/** Adds the readings of "code, town, province" that start with a code, or at the start of the text if there is none. */
function addCodeFirst(found: Locality[], address: Address, code: Code | undefined): void {
  const { layout, words } = address
  const from = code?.from ?? 0
  const start = code?.to ?? 0
  let score: number = points.loneTown
  if (code) {
    const isUsual = layout.codeFirst || layout.largeFirst
    const doubt = (mayBeHouseNumber(address, code) ? points.houseNumberAsCode : 0) + (code.form === 'valid' ? 0 : -1.5)
    score = code.score + points.anchoredTown + (isUsual ? 0 : points.otherOrder - 1) + doubt
  }
  for (const to of townEnds(address, start)) {
    const city = { from: start, to }
    const withTown = score + scoreTownName(address, start, to, code !== undefined)
    found.push({ from, to, code, city, province: undefined, score: withTown })
    if (!code) continue
    for (const province of provincesStartingAt(address, to, code))
      found.push({ from, to: province.to, code, city, province, score: withTown + province.score })
  }
  if (!layout.largeFirst || start === words.length) return
  for (const province of provincesStartingAt(address, start, code)) {
    for (const to of townEnds(address, province.to)) {
      const name = scoreTownName(address, province.to, to, false)
      found.push({ from, to, code, city: { from: province.to, to }, province, score: score + province.score + name })
    }
  }
}

/** Adds the readings with the town on a line above the street and the code under it: "Budapest / Fő utca 11 / 1016". */
function addCodeApart(found: Locality[], address: Address, code: Code): void {
  const { words } = address
  const lineStarts = words.flatMap(({ gap }, at) => (gap >= gaps.comma && at < code.from ? at : []))
  // Only a name and an organization stand above the town.
  for (const [line, to] of lineStarts.slice(1, 4).entries()) {
    const city = { from: lineStarts[line] ?? 0, to }
    // Of two lines that could be the town, it is the lower.
    const score = code.score + points.townBeforeCode + scoreTownName(address, city.from, to, false) + line / 10
    found.push({ ...city, code, city, province: undefined, score, linesEnd: code.from })
  }
}

/** Every way to read the town, province and code that the country's format makes likely or possible. */
export function findLocalities(address: Address): Locality[] {
  const { layout, words } = address
  const found: Locality[] = []
  const codes = findCodes(address)
  for (const code of codes) {
    addCodeLast(found, address, code, code.to)
    if (code.to < words.length) addCodeFirst(found, address, code)
    else if (layout.townAboveStreet) addCodeApart(found, address, code)
  }
  if (codes.some((code) => isFinalCode(address, code))) return found

  const end = words.length
  found.push({ from: end, to: end, code: undefined, city: undefined, province: undefined, score: 0 })
  addCodeLast(found, address, undefined, end)
  // One more line may follow the town: "12 Main St, Austin, TX, Apt 4".
  const lastLine = words.findLastIndex(({ gap }) => gap >= gaps.comma)
  if (lastLine > 0) addCodeLast(found, address, undefined, lastLine)
  if (layout.largeFirst) addCodeFirst(found, address, undefined)
  return found
}
