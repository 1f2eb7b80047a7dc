// Which areas of the registers an address may lie in.
import type { Country } from '../../country/country.ts'
import { namesOf } from '../../country/places.ts'
import { findProvince } from '../../country/provinces.ts'
import { boundsAround } from '../../geometry/ellipsoid.ts'
import type { NormalizedLocation, Point } from '../../location/location.ts'
import { areaCodeIn, postalKey } from '../../postal/area-code.ts'
import type { StreetArea, StreetView } from '../../registers/store.ts'
import { registerWords } from '../../registers/words.ts'
import { storedSpellings } from '../../towns/names.ts'
import { isFormOf, shareKey, shorterNames } from '../../towns/same-place.ts'
import { isTypo } from '../../towns/typos.ts'
import { lookup } from '../lookup.ts'
import { roughPoint } from '../rough.ts'
import type { Sources } from '../sources.ts'
import { roughKm } from './boxes.ts'
import { houseNear } from './nearest.ts'

/** An address, and what to look it up in. */
export interface Question {
  readonly location: NormalizedLocation
  readonly country: Country
  readonly view: StreetView
  readonly sources: Sources
}

/** How well an area fits an address. Lower is better. */
export const ranks = {
  /** Its code and its town agree, as far as they are given. */
  whole: 0,
  codeOrTown: 1,
  /** Neither agrees, but it is of the municipality that the code or the village lies in. */
  municipality: 2,
  /** It lies near, and has no code that could disagree. */
  around: 3,
  /** Another town with the same code. It counts only for a street that runs on into it. */
  beside: 4,
} as const

export interface RankedArea {
  readonly area: StreetArea
  readonly rank: number
}

/** More than any code or town has. */
const limit = 2000

/** In kilometres. */
const reach = {
  /** Areas of one name that are further apart are two towns. */
  town: 25,
  /** A village lies in the municipality of the nearest house, if there is one this near its centre. */
  village: 1.2,
  /** A centre is within the register's area if it is this near a house, or has houses at `sides` in each direction. */
  amidHouses: 0.1,
  sides: 1.5,
  /** From the centre of a code or a town to houses for which the register names none. */
  unlabelled: 3,
}

async function areasOfCode(
  view: StreetView,
  country: Country,
  postalCode: string | undefined,
): Promise<readonly StreetArea[]> {
  const code = postalCode && postalKey(country.code, areaCodeIn(country, postalCode))
  return code ? view.areas({ country: country.code, code, limit }) : []
}

/** Registers tell "Barre City" from "Barre Town", and the post calls both Barre. */
const legalForm = / (?:city|town|township|village|borough)$/i

export function isOfTown({ towns }: StreetArea, name: string, country: Country): boolean {
  if (towns.includes(name)) return true
  const names = namesOf(country, name)
  return towns.some((town) =>
    names.some((other) => shareKey(other, town) || shareKey(other, town.replace(legalForm, ''))),
  )
}

/** A town is stored under each word and under all of them joined. "St" and "Saint" differ, but the longest word stays. */
function townKeysOf(name: string, country: Country): Set<string> {
  const spellings = namesOf(country, name).flatMap(storedSpellings).map(registerWords)
  const longest = (words: string[]): string => words.reduce((a, b) => (b.length >= a.length ? b : a), '')
  return new Set([...spellings.map((words) => words.join('')), longest(registerWords(name))])
}

const townsByView = new WeakMap<StreetView, Map<string, readonly StreetArea[]>>()
const mostTownsKept = 5000

async function areasOfTown(
  view: StreetView,
  country: Country,
  name: string | undefined,
): Promise<readonly StreetArea[]> {
  if (!name || name.length > 200) return []
  const kept = townsByView.get(view) ?? new Map<string, readonly StreetArea[]>()
  const known = kept.get(country.code + name)
  if (known) return known
  const found = new Map<string, StreetArea>()
  for (const town of townKeysOf(name, country)) {
    for (const area of await view.areas({ country: country.code, town, limit })) found.set(area.id, area)
  }
  const named = [...found.values()].filter((area) => isOfTown(area, name, country))
  // "Frankfurt" is Frankfurt am Main, but "Burlington" is not South Burlington where there is a Burlington.
  const areas =
    named.length > 0 ? named : [...found.values()].filter(({ towns }) => towns.some((town) => isFormOf(name, town)))
  if (kept.size >= mostTownsKept) kept.clear()
  townsByView.set(view, kept.set(country.code + name, areas))
  return areas
}

/** The areas of the one town that a name is a typing error for, where it is no place itself. */
async function areasOfMistypedTown({ view, country, location }: Question): Promise<readonly StreetArea[]> {
  const key = registerWords(location.city ?? '').join('')
  if (key.length < 4) return []
  const areas = await view.areas({ country: country.code, town: key.slice(0, 2), isPrefix: true, limit })
  const alike = areas.filter(({ towns }) => towns.some((town) => isTypo(key, registerWords(town).join(''))))
  return new Set(alike.map(({ towns }) => towns[0])).size === 1 ? alike : []
}

/** The areas that agree with all that is given of code, town and province. Most addresses need no others. */
export async function wholeAreas(question: Question): Promise<readonly StreetArea[]> {
  const { view, country, location } = question
  const { postalCode, city, province } = location
  if (!postalCode)
    return (await areasOfTown(view, country, city)).filter((area) => !province || isInProvince(area, question))
  const areas = await areasOfCode(view, country, postalCode)
  return city ? areas.filter((area) => isOfTown(area, city, country)) : areas
}

/** `undefined` where either side has no province that the country knows. */
function isInProvince({ province }: StreetArea, { location, country }: Question): boolean | undefined {
  const typed = location.province && findProvince(country, location.province)?.code
  return typed && province ? typed === province : undefined
}

const isNearAny = (area: StreetArea, points: readonly Point[]): boolean =>
  points.some((point) => roughKm(point, area) <= reach.town)

/** Of the areas that have the town's name, those that are not of a namesake far away. */
async function withoutNamesakes(
  named: readonly StreetArea[],
  ofCode: readonly StreetArea[],
  question: Question,
): Promise<StreetArea[]> {
  const { location, country, sources } = question
  const { postalCode, province, city = '' } = location
  const areas = named.filter((area) => isInProvince(area, question) !== false)
  const isSettled = !postalCode && areas.every((area) => !province || isInProvince(area, question))
  if (areas.length === 0 || isSettled) return areas
  const besideCode = areas.filter((area) => isNearAny(area, ofCode))
  if (besideCode.length > 0) return besideCode
  const centre = await roughPoint(location, sources)
  const near = centre ? areas.filter((area) => isNearAny(area, [centre])) : []
  if (near.length > 0) return near
  if (ofCode.length > 0) {
    // Either the code has a village of this name, or code and town contradict each other and both count.
    const places = (await lookup({ country: country.code, postalCode }, sources))?.places ?? []
    return places.some((place) => shareKey(place, city)) ? [] : areas
  }
  // With nothing to say where the code is, one that starts alike is taken for a box's or a mistyped one.
  const startsAlike = (area: StreetArea): boolean =>
    !area.postalCode || !postalCode || area.postalCode.startsWith(postalCode.slice(0, 2))
  return centre ? [] : areas.filter((area) => isInProvince(area, question) || startsAlike(area))
}

/** All areas of the towns that these areas are of. */
async function municipalitiesOf(areas: readonly StreetArea[], { view, country }: Question): Promise<StreetArea[]> {
  const found: StreetArea[] = []
  for (const town of new Set(areas.flatMap(({ towns }) => towns))) {
    found.push(...(await areasOfTown(view, country, town)).filter((area) => isNearAny(area, areas)))
  }
  return found
}

/** Whether the register has houses on all sides of a point, which is then not just beyond its border. */
async function isSurrounded(view: StreetView, { lat, lon }: Point): Promise<boolean> {
  const { south, west, north, east } = boundsAround({ lat, lon }, reach.sides * 1000)
  const sides = [
    { lat: south, lon },
    { lat: north, lon },
    { lat, lon: west },
    { lat, lon: east },
  ]
  for (const side of sides) if (!(await houseNear(view, side, reach.village))) return false
  return true
}

/** The municipality of a village or a post office that the registers do not name, going by where its centre is. */
async function municipalityAt(centre: Point, isCodeKnown: boolean, question: Question): Promise<StreetArea[]> {
  const { view, country } = question
  const nearest = await houseNear(view, centre, reach.village)
  if (!nearest || nearest.street.area.country !== country.code) return []
  const { area } = nearest.street
  if (isInProvince(area, question) === false) return []
  const isInside = isCodeKnown || nearest.km <= reach.amidHouses || (await isSurrounded(view, centre))
  return isInside ? [area, ...(await municipalitiesOf([area], question))] : []
}

/** The areas around a centre that may have its code or its name, since the register gives them none. */
async function unlabelledAround(centre: Point, question: Question): Promise<StreetArea[]> {
  const { view, country, location } = question
  const mayFit = (area: StreetArea): boolean =>
    !area.postalCode && (location.postalCode !== undefined || area.towns.length === 0)
  const around = await view.areasIn(boundsAround(centre, reach.unlabelled * 1000))
  return around.filter(
    (area) => area.country === country.code && mayFit(area) && isInProvince(area, question) !== false,
  )
}

/** The areas of a town whose name is typed with a district or with an error. */
async function areasOfOtherName(centre: Point | null, question: Question): Promise<readonly StreetArea[]> {
  const { view, country, location, sources } = question
  for (const name of shorterNames(location.city ?? '')) {
    const areas = await withoutNamesakes(await areasOfTown(view, country, name), [], question)
    const near = areas.filter((area) => !centre || isNearAny(area, [centre]))
    if (near.length > 0) return near
  }
  // Without towns, nothing tells a typing error from the name of a town outside the registers.
  return centre || !sources.towns ? [] : withoutNamesakes(await areasOfMistypedTown(question), [], question)
}

/** The other towns of a code go by the name of its post office too. That is its only place, or else its largest. */
async function isPostOffice(
  whole: readonly StreetArea[],
  ofCode: readonly StreetArea[],
  { location, sources }: Question,
): Promise<boolean> {
  if (whole.some((area) => area === ofCode[0])) return true
  const [only, other] = (await lookup(location, sources))?.places ?? []
  return only !== undefined && !other && shareKey(only, location.city ?? '')
}

/** The areas that an address may lie in, the best first. There are none outside the imported area. */
export async function areasFor(question: Question): Promise<RankedArea[]> {
  const { view, country, location, sources } = question
  const ofCode = await areasOfCode(view, country, location.postalCode)
  const ofTown = await withoutNamesakes(await areasOfTown(view, country, location.city), ofCode, question)
  const whole = location.city ? ofCode.filter((area) => ofTown.some(({ id }) => id === area.id)) : ofCode
  const centre = await roughPoint(location, sources)
  const ranked = new Map<string, RankedArea>()
  function add(areas: readonly StreetArea[], rank: number): void {
    for (const area of areas) if (!ranked.has(area.id)) ranked.set(area.id, { area, rank })
  }

  add(whole, ranks.whole)
  add(
    ofTown.filter(({ postalCode }) => !postalCode || !location.postalCode),
    ranks.whole,
  )
  const isVillage = whole.length > 0 && !(await isPostOffice(whole, ofCode, question))
  if (!isVillage) add(ofCode, ranks.codeOrTown)
  add(ofTown, ranks.codeOrTown)
  if (ofTown.length === 0) {
    const postOffice = ofCode.slice(0, 1).filter((area) => !centre || isNearAny(area, [centre]))
    add(await municipalitiesOf(postOffice, question), ranks.municipality)
    if (centre) add(await municipalityAt(centre, ofCode.length > 0, question), ranks.municipality)
  }
  if (ranked.size === 0) add(await areasOfOtherName(centre, question), ranks.municipality)
  const around = centre && !isVillage ? await unlabelledAround(centre, question) : []
  // A town without codes is searched beside one that fits. It does not bring its neighbours into the imported area.
  add(ranked.size > 0 ? around : around.filter(({ towns }) => towns.length === 0), ranks.around)
  add(ofCode, ranks.beside)
  return [...ranked.values()]
}
