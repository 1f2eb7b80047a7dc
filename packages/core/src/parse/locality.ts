import { gaps } from '../words/tokens.ts'
import { weights } from '../words/weights.ts'
import { type Span, wordAt } from '../words/words.ts'
import { type Code, findCodes, isFinalCode } from './codes.ts'
import type { Address } from './layout.ts'
import { type Frame, scoreFrame, scoreTownIn } from './order.ts'
import { mistypedProvinceBefore, type ProvinceWords, provincesEndingAt, provincesStartingAt } from './provinces.ts'

/** One way to read the town, province and postal code, which stand together from `from` to `to`. */
export interface Locality extends Span {
  readonly frame: Frame
  readonly city: Span | undefined
  readonly score: number
}

const longestTown = 8

/** A town that ends at a position may start anywhere after the last comma. */
function townsEndingAt({ words }: Address, to: number): Span[] {
  const towns: Span[] = []
  for (let from = to - 1; from >= Math.max(0, to - longestTown); from--) {
    towns.push({ from, to })
    if (wordAt(words, from).gap >= gaps.comma) break
  }
  return towns
}

/** A slash may part the lines of an address. If it is the only one, it may be in a name: "Biel / Bienne". */
function followsOnlySlash({ text, words }: Address, at: number): boolean {
  const slash = text.indexOf(' / ')
  return slash === wordAt(words, at - 1).end && !text.includes(' / ', slash + 1)
}

/** A town that starts at a position may end anywhere up to the next comma. */
function townsStartingAt(address: Address, from: number): Span[] {
  const { words } = address
  const towns: Span[] = []
  for (let to = from + 1; to <= Math.min(words.length, from + 2 * longestTown); to++) {
    towns.push({ from, to })
    if (wordAt(words, to).gap >= gaps.comma && !followsOnlySlash(address, to)) break
  }
  return towns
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

/** Adds a reading for each of the towns that may stand in a frame. */
function addTowns(found: Locality[], address: Address, frame: Frame, towns: readonly Span[]): void {
  const { order, code, province } = frame
  const around = scoreFrame(weights, address, frame)
  const codeBeside = order === 'codeApart' ? undefined : code
  for (const city of towns) {
    const from = Math.min(city.from, codeBeside?.from ?? city.from, province?.from ?? city.from)
    const to = Math.max(city.to, codeBeside?.to ?? 0, province?.to ?? 0)
    found.push({ from, to, frame, city, score: around + scoreTownIn(weights, address, frame, city) })
  }
}

/** Adds the readings of "town, province, code" that end in a code, or at a position if there is none. */
function addCodeLast(found: Locality[], address: Address, code: Code | undefined, end: number): void {
  const start = code?.from ?? end
  for (const province of provincesAround(address, code, start)) {
    const from = Math.min(start, province?.from ?? start)
    const to = Math.max(end, province?.to ?? end)
    const bare: Frame = { order: 'noTown', code, province }
    if (from < to) found.push({ from, to, frame: bare, city: undefined, score: scoreFrame(weights, address, bare) })
    if (code && !province) addProvinceFirst(found, address, code)
    for (const cityEnd of townEndsBefore(address, from, province))
      addTowns(found, address, { order: 'codeLast', code, province }, townsEndingAt(address, cityEnd))
  }
}

/** Adds the readings with the province before the town: "12 Main St TX Austin 78701". */
function addProvinceFirst(found: Locality[], address: Address, code: Code): void {
  if (!address.layout.hasProvince || address.layout.codeFirst) return
  for (const city of townsEndingAt(address, code.from)) {
    const province = provincesEndingAt(address, city.from, code).find(({ agrees, isShort }) => agrees && isShort)
    // The "Ct" of "12 Oak Ct Hartford 06103" is the street's.
    const { is } = wordAt(address.words, city.from - 1)
    if (province && !is.typeAfter && !is.direction)
      addTowns(found, address, { order: 'provinceFirst', code, province }, [city])
  }
}

/** A county may stand between the town and its province: "Lewes, East Sussex, England". */
function townEndsBefore(address: Address, from: number, province: ProvinceWords | undefined): number[] {
  if (!address.country.counties || province?.code === undefined || province.from !== from) return [from]
  const counties = provincesEndingAt(address, from, undefined).filter(({ code }) => code === undefined)
  return [from, ...counties.map((county) => county.from)]
}

/** Adds the readings of "code, town, province" that start with a code, or at the start of the text if there is none. */
function addCodeFirst(found: Locality[], address: Address, code: Code | undefined): void {
  const start = code?.to ?? 0
  for (const city of townsStartingAt(address, start)) {
    const provinces = code ? provincesStartingAt(address, city.to, code) : []
    for (const province of [undefined, ...provinces])
      addTowns(found, address, { order: 'codeFirst', code, province }, [city])
  }
  if (!address.layout.largeFirst || start === address.words.length) return
  for (const province of provincesStartingAt(address, start, code))
    addTowns(found, address, { order: 'codeFirst', code, province }, townsStartingAt(address, province.to))
}

/** Adds the readings with the town on a line above the street and the code under it: "Budapest / Fő utca 11 / 1016". */
function addCodeApart(found: Locality[], address: Address, code: Code): void {
  const lineStarts = address.words.flatMap(({ gap }, at) => (gap >= gaps.comma && at < code.from ? at : []))
  // Only a name and an organization stand above the town.
  const lines = lineStarts.slice(1, 4).map((to, line) => ({ from: lineStarts[line] ?? 0, to }))
  addTowns(found, address, { order: 'codeApart', code, province: undefined }, lines)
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
  found.push({
    from: end,
    to: end,
    frame: { order: 'noTown', code: undefined, province: undefined },
    city: undefined,
    score: 0,
  })
  addCodeLast(found, address, undefined, end)
  // One more line may follow the town: "12 Main St, Austin, TX, Apt 4".
  const lastLine = words.findLastIndex(({ gap }) => gap >= gaps.comma)
  if (lastLine > 0) addCodeLast(found, address, undefined, lastLine)
  if (layout.largeFirst) addCodeFirst(found, address, undefined)
  return found
}
