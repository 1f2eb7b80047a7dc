import { findProvince } from '../country/provinces.ts'
import type { Location } from '../location/location.ts'
import type { Part } from '../streets/parts.ts'
import { gaps } from '../words/tokens.ts'
import { type Span, textOf, wordAt } from '../words/words.ts'
import { findAddressees, has, isAddressee, isBusiness, isNumberAlone, isRoad, sortAddressees } from './addressees.ts'
import type { Address } from './layout.ts'
import type { Locality } from './locality.ts'

/** Whether two stretches of text are one: "Acme, Inc.", or anything on one line of several. */
function continues(address: Address, text: Part, next: Part, lastLine: number): boolean {
  const { gap, is } = wordAt(address.words, next.from)
  if (text.kind !== 'text' || next.kind !== 'text' || text.to !== next.from || is.careOf) return false
  if (gap !== gaps.comma) return gap === gaps.space || (gap === gaps.dash && !address.layout.hasDistrict)
  const isLegalForm = is.company && next.to - next.from === 1
  return isLegalForm || next.from < lastLine
}

function joinTexts(address: Address, parts: readonly Part[]): readonly Part[] {
  if (parts.length === 1) return parts
  const joined: Part[] = []
  const lastLine = address.words.findLastIndex(({ gap }) => gap === gaps.line)
  for (const part of parts) {
    const last = joined.at(-1)
    if (last && continues(address, last, part, lastLine)) joined[joined.length - 1] = { ...last, to: part.to }
    else joined.push(part)
  }
  return joined
}

/** The part that is the `street` field: the street, else the PO box, else any box, else what stands in for a street. */
function mainPart(address: Address, parts: readonly Part[]): number {
  const street = parts.findIndex(({ kind }) => kind === 'street')
  if (street >= 0) return street
  const postBox = parts.findIndex(({ kind, from }) => kind === 'box' && wordAt(address.words, from).short === 'pobox')
  const box = postBox >= 0 ? postBox : parts.findIndex(({ kind }) => kind === 'box')
  if (box >= 0) return box
  if (address.country.byLandmarks) return parts.findLastIndex((part) => !isAddressee(address, part, undefined))
  return parts.findIndex((part) => isNumberAlone(address, part))
}

/** Whether a part that was typed on the street's line stays in `street`. */
function staysWithStreet(address: Address, part: Part, street: Part): boolean {
  if (part.kind !== 'text') return !address.style.unitsApart
  const { is } = wordAt(address.words, part.from)
  if (is.careOf) return false
  if (part.from > street.from) return true
  // "Jo Smith 12 Main St" clearly has two parts. "Villa Rosa Hauptstraße 5" may not.
  const { numberFirst, unitsApart } = address.style
  const startsClearly = street.kind === 'box' ? unitsApart : numberFirst && street.number?.from === street.from
  return !isAddressee(address, part, street) || !(startsClearly || is.title || isBusiness(address, part))
}

/** Where a street starts whose number or premises stand apart from it: "21, 3rd Floor, Mill Road". */
function premisesStart(address: Address, parts: readonly Part[], main: number): number {
  const street = parts[main]
  const { byLandmarks } = address.country
  if (main < 1 || !street || street.kind === 'box') return main
  // A distance is nothing without its road.
  if (wordAt(address.words, street.from).is.distance && parts[main - 1]?.to === street.from) return main - 1
  if (street.number && !byLandmarks) return main
  const addressees = findAddressees(address, parts.slice(0, main), street)
  let start = main
  for (let at = main - 1; at >= 0; at--) {
    const part = parts[at]
    if (!part || part.to !== parts[at + 1]?.from) break
    if (addressees.includes(part) || wordAt(address.words, part.from).is.careOf) break
    if (byLandmarks || isNumberAlone(address, part)) start = at
  }
  return start
}

/** The positions of the first and last part of the `street` field. */
function streetLine(address: Address, parts: readonly Part[], main: number): [first: number, last: number] {
  const street = parts[main]
  const joins = (part: Part | undefined, left: Part | undefined, right: Part | undefined): boolean => {
    if (!street || !part || !right || left?.to !== right.from) return false
    const { gap } = wordAt(address.words, right.from)
    // A street may have a name in two languages: "Hauptstraße - Via Centrale 5".
    if (gap === gaps.dash) return part === left && isRoad(address, part, street)
    return gap === gaps.space && staysWithStreet(address, part, street)
  }
  let [first, last] = [premisesStart(address, parts, main), main]
  while (joins(parts[first - 1], parts[first - 1], parts[first])) first--
  while (joins(parts[last + 1], parts[last], parts[last + 1])) last++
  return [first, last]
}

/** The district is the text that says so, or else the last plain text under the street. */
function findDistrict(address: Address, others: readonly Part[], street: Part | undefined): Part | undefined {
  if (!address.layout.hasDistrict || !street) return undefined
  const texts = others.filter(({ kind, from }) => {
    const { is } = wordAt(address.words, from)
    return kind === 'text' && !is.careOf && !is.landmark
  })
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

/** The text of a span without some words within it. */
function textAround({ text, words }: Address, { from, to }: Span, inner: Span): string {
  return `${textOf(text, words, { from, to: inner.from })} ${textOf(text, words, { from: inner.to, to })}`
}

/** A county between the town and a province has no field of its own. */
function countyIn({ city, frame: { province, code } }: Locality): Span[] {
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
  const { city, frame } = locality
  const { code, province } = frame
  const parts = joinTexts(address, found)
  const main = mainPart(address, parts)
  const [first, last] = streetLine(address, parts, main)
  const above = main < 0 ? parts : parts.slice(0, first)
  const addressees = findAddressees(address, above, parts[main])
  const [name, organization] = sortAddressees(address, addressees)
  const others = parts.filter((part, at) => (at < first || at > last) && !addressees.includes(part))
  const district = findDistrict(address, others, parts[main])

  const street = parts[main]
  const line = { from: parts[first]?.from ?? 0, to: parts[last]?.to ?? 0 }
  // The unit of "410 Unit 100 Elm St" goes where every other unit does.
  const unit = address.style.unitsApart && !country.byLandmarks ? street?.unit : undefined
  const additional: Span[] = others.filter((part) => part !== district)
  if (unit) additional.unshift(unit)
  additional.push(...countyIn(locality))

  return {
    country: country.code,
    name: typed(name),
    organization: typed(organization),
    street: street && (unit ? textAround(address, line, unit) : typed(line)),
    additional: joinSpans(address, additional),
    district: typed(district),
    // The dot of "Springfield." ends a sentence, and that of "Hts." a short form.
    city: typed(city)?.replace(/(?<=[a-z]{5})\.$/, ''),
    province: province?.code ?? typed(province),
    ...(!province && splitAtSlash(address, typed(city))),
    // Zeros are put back only where the province bears them out. Otherwise validation suggests them.
    postalCode: code?.form === 'padded' && !province?.agrees ? code.typed : code?.value,
  }
}
