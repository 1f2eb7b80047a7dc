import { countryFor } from '../../country/dispatch.ts'
import type { NormalizedLocation, Point } from '../../location/location.ts'
import { houseNumberOf } from '../../match/house-number.ts'
import type { House, StreetView } from '../../registers/store.ts'
import { readStreet } from '../../streets/read.ts'
import { streetStyleOf } from '../../words/style.ts'
import type { Sources } from '../sources.ts'
import { areasFor, type Question, ranks, wholeAreas } from './areas.ts'
import { kmBetweenBoxes, roughKm } from './boxes.ts'
import { type Candidate, costOf, streetsNamed } from './choose.ts'
import { areLettersUnits } from './letters.ts'
import { type Name, nameOf, namesWhere, withoutRoute } from './names.ts'
import { housesNumbered, housesWhere, placeInStreet } from './numbers.ts'

/** An address that the registers can place. */
export interface Placed {
  readonly found: 'house' | 'street'
  readonly street: Candidate
  /** The street's name as it was typed. */
  readonly typed: string
  readonly point: Point
  readonly house?: House
}

/** What the registers say of an address in their area. With `several`, two streets or houses fit it equally well. */
export type Finding = Placed | { readonly found: 'nothing' | 'several' }

interface ExactPoint extends Point {
  source: 'exact'
  precision: 'address' | 'street'
}

interface Typed {
  readonly name: Name
  /** As `houseNumberOf` spells it, or `''`. */
  readonly number: string
}

/** In kilometres: how far apart the parts of one street may be, and the points that two sources give one house. */
const widest = { street: 0.5, house: 0.25 }
const longestName = 200

/** The houses of the number in these streets. */
async function housesIn(
  streets: readonly Candidate[],
  { name, number }: Typed,
  { view, country }: Question,
): Promise<Placed[]> {
  if (!number || streets.length === 0) return []
  const { vocabulary } = streetStyleOf(country)
  const lists = await view.houses(streets.map(({ name }) => name.street))
  const placed: Placed[] = []
  for (const [at, street] of streets.entries()) {
    const houses = lists[at]
    for (const house of houses ? housesNumbered(houses, number, vocabulary) : [])
      placed.push({ found: 'house', street, typed: name.text, point: house, house })
  }
  return placed
}

/** The one house among these, if there are any. A code for each house, as in the Netherlands, can tell two apart. */
function oneHouse(all: readonly Placed[], { location }: Question): Finding | undefined {
  const hasOwnCode = ({ house, street }: Placed): boolean =>
    house?.postalCode === location.postalCode && street.name.street.area.postalCode !== location.postalCode
  const ofCode = all.filter(hasOwnCode)
  const houses = ofCode.length > 0 ? ofCode : all
  const [first] = houses
  if (!first) return undefined
  return houses.every(({ point }) => roughKm(point, first.point) <= widest.house) ? first : { found: 'several' }
}

const bestPartsOf = (parts: readonly Candidate[]): Candidate[] => parts.filter(({ rank }) => rank === parts[0]?.rank)

/** The parts of streets that can be reached from these through parts that touch, with themselves. */
function connectedTo(start: readonly Candidate[], parts: readonly Candidate[]): Candidate[] {
  const reached = new Set(start)
  for (const { name } of reached) {
    for (const part of parts) if (kmBetweenBoxes(name.street, part.name.street) <= widest.street) reached.add(part)
  }
  return [...reached]
}

/** The house in the parts of a street that fit the place best, or else where that street runs on into the next code. */
async function houseInStreet(
  parts: readonly Candidate[],
  typed: Typed,
  question: Question,
): Promise<Finding | undefined> {
  const own = bestPartsOf(parts)
  const further = connectedTo(own, parts).filter((part) => !own.includes(part))
  return (
    oneHouse(await housesIn(own, typed, question), question) ??
    oneHouse(await housesIn(further, typed, question), question)
  )
}

/** The house of which "12A" is a unit. */
async function houseOfUnit(
  parts: readonly Candidate[],
  { name, number }: Typed,
  question: Question,
): Promise<Finding | undefined> {
  if (!/^\d+[a-z]$/.test(number)) return undefined
  const house = await houseInStreet(parts, { name, number: number.slice(0, -1) }, question)
  if (house?.found !== 'house') return undefined
  return (await areLettersUnits(house.street.name.street.area, question.view)) ? house : undefined
}

async function pointInStreet(parts: readonly Candidate[], typed: Typed, { view }: Question): Promise<Finding> {
  const own = bestPartsOf(parts)
  const [street] = own
  if (!street) return { found: 'nothing' }
  const reached = connectedTo([street], parts)
  if (!own.every((part) => reached.includes(part))) return { found: 'several' }
  const lists = await view.houses(own.map(({ name }) => name.street))
  const point = placeInStreet(
    lists.flatMap((houses) => housesWhere(houses)),
    typed.number,
  )
  return point ? { found: 'street', street, typed: typed.name.text, point } : { found: 'nothing' }
}

async function placeAmong(streets: readonly Candidate[][], typed: Typed, question: Question): Promise<Finding> {
  const [parts = [], [rival] = []] = streets
  const [best] = parts
  if (!best || best.rank === ranks.beside) return { found: 'nothing' }
  if (rival && best.doubt > 0 && costOf(rival) === costOf(best)) return { found: 'several' }
  const house = (await houseInStreet(parts, typed, question)) ?? (await houseOfUnit(parts, typed, question))
  if (house) return house
  // Where name or place do not quite agree, the number may tell that another of these streets is meant.
  const others = costOf(best) > 0 ? streets.flat().filter(({ rank }) => rank < ranks.beside) : []
  return oneHouse(await housesIn(others, typed, question), question) ?? pointInStreet(parts, typed, question)
}

/** The house, where street, number, code and town are all as the register has them. It needs no matching. */
async function findAsWritten(typed: Typed, question: Question): Promise<Finding | undefined> {
  const streets: Candidate[] = []
  for (const list of await question.view.streets(await wholeAreas(question))) {
    for (const name of namesWhere(list, (key) => key === typed.name.key))
      streets.push({ name, rank: ranks.whole, doubt: 0 })
  }
  return oneHouse(await housesIn(streets, typed, question), question)
}

/** The line as a name with a number before or after it. It is quick, and right for names that the parser misreads. */
function readPlainly({ location, country }: Question): Typed | undefined {
  const { street = '' } = location
  const [, first, after, before, last] =
    /^(\d\S*) (.+)$|^(.+) (\d\S*)$/.exec(street.length > longestName ? '' : street) ?? []
  const name = after ?? before
  return name
    ? { name: nameOf(name), number: houseNumberOf(first ?? last ?? '', streetStyleOf(country).vocabulary) }
    : undefined
}

function readByParser({ location, country }: Question): Typed | undefined {
  const { name, houseNumber = '' } = readStreet(location, country)
  if (!name || name.text.length > longestName) return undefined
  const typed = { name: nameOf(name.text), number: houseNumberOf(houseNumber, streetStyleOf(country).vocabulary) }
  return typed.name.key ? typed : undefined
}

/** What else a line may mean whose street was not found. These are guesses, so they must fit a name with no doubt. */
function otherReadings(typed: Typed, plain: Typed | undefined, { location, country }: Question): Typed[] {
  // With no number before it, the parser takes the "Main" of "Main St Rte 5" for a building.
  const whole = typed.number ? typed.name : nameOf((location.street ?? '').slice(0, longestName))
  const street = withoutRoute(whole, country)
  return [
    ...(plain && plain.name.key !== typed.name.key ? [plain] : []),
    ...(street ? [{ name: street, number: typed.number }] : []),
  ]
}

/** `null` where the address has no street, or lies outside the imported area. */
export async function findIn(
  view: StreetView,
  location: NormalizedLocation,
  sources: Sources,
): Promise<Finding | null> {
  if (!view.countries.includes(location.country)) return null
  const question = { location, country: countryFor(location.country), view, sources }
  const plain = readPlainly(question)
  const asWritten = plain && (await findAsWritten(plain, question))
  if (asWritten) return asWritten
  const typed = readByParser(question)
  const areas = typed ? await areasFor(question) : []
  if (!typed || areas.length === 0) return null
  const finding = await placeAmong(await streetsNamed(typed.name, areas, question), typed, question)
  if (finding.found !== 'nothing') return finding
  for (const reading of otherReadings(typed, plain, question)) {
    const streets = (await streetsNamed(reading.name, areas, question)).filter(([best]) => best?.doubt === 0)
    if (streets.length > 0) return placeAmong(streets, reading, question)
  }
  return finding
}

export async function findAddress(location: NormalizedLocation, sources: Sources): Promise<Finding | null> {
  if (!sources.streets || !(location.street || location.additional)) return null
  return sources.streets.read((view) => findIn(view, location, sources))
}

/** A found address as `geocode` gives it. */
export function exactPoint({ found, point }: Placed): ExactPoint {
  return { lat: point.lat, lon: point.lon, source: 'exact', precision: found === 'house' ? 'address' : 'street' }
}

export async function geocodeInStreets(location: NormalizedLocation, sources: Sources): Promise<ExactPoint | null> {
  const finding = await findAddress(location, sources)
  return finding && 'point' in finding ? exactPoint(finding) : null
}
