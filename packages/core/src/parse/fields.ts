import { findProvince } from '../country/provinces.ts'
import type { Location } from '../location/location.ts'
import type { Part } from '../streets/lines.ts'
import type { Roles } from '../words/language.ts'
import { gaps } from '../words/tokens.ts'
import { type Span, textOf, wordAt } from '../words/words.ts'
import type { Address } from './layout.ts'
import type { Locality } from './locality.ts'

function has({ words }: Address, { from, to }: Span, role: keyof Roles): boolean {
  for (let at = from; at < to; at++) if (wordAt(words, at).is[role]) return true
  return false
}

/** Whether two stretches of text are one: "Acme, Inc.", or anything on one line of several. */
function continues(address: Address, text: Part, next: Part, lastLine: number): boolean {
  const { gap, is } = wordAt(address.words, next.from)
  if (text.kind !== 'text' || next.kind !== 'text' || text.to !== next.from || is.careOf) return false
  if (gap !== gaps.comma) return gap === gaps.space || (gap === gaps.dash && !address.layout.hasDistrict)
  const isLegalForm = is.company && next.to - next.from === 1
  return isLegalForm || next.from < lastLine
}

function joinTexts(address: Address, parts: readonly Part[]): Part[] {
  const joined: Part[] = []
  const lastLine = address.words.findLastIndex(({ gap }) => gap === gaps.line)
  for (const part of parts) {
    const last = joined.at(-1)
    if (last && continues(address, last, part, lastLine)) joined[joined.length - 1] = { ...last, to: part.to }
    else joined.push(part)
  }
  return joined
}

/** The part that is the `street` field: the street, else the PO box, else any box. */
function mainPart({ words }: Address, parts: readonly Part[]): number {
  const street = parts.findIndex(({ kind }) => kind === 'street')
  if (street >= 0) return street
  const postBox = parts.findIndex(({ kind, from }) => kind === 'box' && wordAt(words, from).short === 'pobox')
  return postBox >= 0 ? postBox : parts.findIndex(({ kind }) => kind === 'box')
}

const isBusiness = (address: Address, part: Part): boolean =>
  has(address, part, 'company') || has(address, part, 'institution')

/** Text above the street names a person or a business, unless it is a care-of line, a building or a district. */
function isAddressee(address: Address, part: Part): boolean {
  const { is } = wordAt(address.words, part.from)
  if (part.kind !== 'text' || is.careOf) return false
  return is.title || isBusiness(address, part) || !(has(address, part, 'building') || has(address, part, 'district'))
}

/** The "Rose Court" of "Flat 3, Rose Court, High Street". */
function namesBuildingOfUnit(address: Address, part: Part, before: Part | undefined): boolean {
  return before?.kind === 'unit' && !isBusiness(address, part) && !wordAt(address.words, part.from).is.title
}

/** Whether a part that was typed on the street's line stays in `street`. */
function staysWithStreet(address: Address, part: Part, street: Part): boolean {
  if (part.kind !== 'text') return !address.layout.style.unitsApart
  const { is } = wordAt(address.words, part.from)
  if (is.careOf) return false
  if (part.from > street.from) return true
  // "Jo Smith 12 Main St" clearly has two parts. "Villa Rosa Hauptstraße 5" may not.
  const { numberFirst, unitsApart } = address.layout.style
  const startsClearly = street.kind === 'box' ? unitsApart : numberFirst && street.number?.from === street.from
  return !isAddressee(address, part) || !(startsClearly || is.title || isBusiness(address, part))
}

/** The positions of the first and last part of the `street` field. */
function streetLine(address: Address, parts: readonly Part[], main: number): [first: number, last: number] {
  const street = parts[main]
  const joins = (part: Part | undefined, left: Part | undefined, right: Part | undefined): boolean => {
    if (!street || !part || !right || left?.to !== right.from) return false
    return wordAt(address.words, right.from).gap === gaps.space && staysWithStreet(address, part, street)
  }
  let [first, last] = [main, main]
  while (joins(parts[first - 1], parts[first - 1], parts[first])) first--
  while (joins(parts[last + 1], parts[last], parts[last + 1])) last++
  return [first, last]
}

/** Which addressee is the person and which the organization: by their words, or else by the format's order. */
function sortAddressees(
  address: Address,
  [first, second]: readonly Part[],
): [name?: Part | undefined, organization?: Part | undefined] {
  if (!first) return []
  if (!second) return has(address, first, 'company') ? [undefined, first] : [first]
  const [a, b] = [isBusiness(address, first), isBusiness(address, second)]
  const organizationFirst = a === b ? address.layout.organizationFirst : a
  return organizationFirst ? [second, first] : [first, second]
}

/** The district is the text that says so, or else the last plain text under the street. */
function findDistrict(address: Address, others: readonly Part[], street: Part | undefined): Part | undefined {
  if (!address.layout.hasDistrict || !street) return undefined
  const texts = others.filter(({ kind, from }) => kind === 'text' && !wordAt(address.words, from).is.careOf)
  const marked = texts.findLast((part) => has(address, part, 'district'))
  const last = others.at(-1)
  const isPlain = last && texts.includes(last) && last.from > street.from && !has(address, last, 'building')
  const standsAlone = isPlain && wordAt(address.words, last.from).gap !== gaps.space
  return marked ?? (standsAlone ? last : undefined)
}

/** The text of some stretches, as it was typed where they touch, and with commas between the others. */
function joinSpans({ text, words }: Address, spans: readonly Span[]): string {
  const runs: Span[] = []
  for (const span of spans) {
    const last = runs.at(-1)
    if (last?.to === span.from) runs[runs.length - 1] = { from: last.from, to: span.to }
    else runs.push(span)
  }
  return runs.map((run) => textOf(text, words, run)).join(', ')
}

/** A county between the town and a province has no field of its own. */
function countyIn({ city, province, code }: Locality): Span[] {
  if (!city || !province || city.to >= province.from || code?.from === city.to) return []
  return [{ from: city.to, to: province.from }]
}

/** Where the format joins the province to the town with a slash, they are one word: "Beyoğlu/İstanbul". */
function splitAtSlash({ country }: Address, city: string | undefined): Pick<Location, 'city' | 'province'> | undefined {
  const slash = city?.lastIndexOf('/') ?? -1
  if (!city || slash < 1 || !country.format?.some((line) => line.includes('{city}/{province'))) return undefined
  const province = findProvince(country, city.slice(slash + 1))
  return province && { city: city.slice(0, slash), province: province.code }
}

/** Shares the words of a reading among the fields. None is dropped. */
export function fieldsOf(address: Address, locality: Locality, found: readonly Part[]): Location {
  const { country, text, words } = address
  const typed = (span: Span | undefined): string | undefined => span && textOf(text, words, span)
  const { code, city, province } = locality
  const parts = joinTexts(address, found)
  const main = mainPart(address, parts)
  const [first, last] = streetLine(address, parts, main)
  const above = main < 0 ? parts : parts.slice(0, first)
  const addressees = above
    .filter((part, at) => isAddressee(address, part) && !namesBuildingOfUnit(address, part, above[at - 1]))
    .slice(0, 2)
  const [name, organization] = sortAddressees(address, addressees)
  const others = parts.filter((part, at) => (at < first || at > last) && !addressees.includes(part))
  const district = findDistrict(address, others, parts[main])

  return {
    country: country.code,
    name: typed(name),
    organization: typed(organization),
    street: main < 0 ? undefined : typed({ from: parts[first]?.from ?? 0, to: parts[last]?.to ?? 0 }),
    additional: joinSpans(address, [...others.filter((part) => part !== district), ...countyIn(locality)]),
    district: typed(district),
    // The dot of "Springfield." ends a sentence, and that of "Hts." a short form.
    city: typed(city)?.replace(/(?<=[a-z]{5})\.$/, ''),
    province: province?.code ?? typed(province),
    ...(!province && splitAtSlash(address, typed(city))),
    // Zeros are put back only where the province bears them out. Otherwise validation suggests them.
    postalCode: code?.form === 'padded' && !province?.agrees ? code.typed : code?.value,
  }
}
