// Which areas of the registers an address may lie in.
import type { Country } from '../../country/country.ts'
import { findPlace, namesOf } from '../../country/places.ts'
import { findProvince } from '../../country/provinces.ts'
import { boundsAround } from '../../geometry/ellipsoid.ts'
import type { NormalizedLocation, Point } from '../../location/location.ts'
import { areaCodeIn, postalKey } from '../../postal/area-code.ts'
import type { StreetArea, StreetView } from '../../registers/store.ts'
import { registerWords } from '../../registers/words.ts'
import { storedSpellings } from '../../towns/names.ts'
import { shorterNames } from '../../towns/same-place.ts'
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
  /** Another town with the same code. It counts only for a street that runs on into it. */
  beside: 3,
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
  village: 1,
  /** The same for a code that the register lacks. It may be of the town just over the register's border. */
  unknownCode: 0.25,
  /** From a town's centre to houses for which the register names no town or code. */
  unnamed: 6,
}

export async function areasOfCode(
  view: StreetView,
  country: Country,
  postalCode: string | undefined,
): Promise<readonly StreetArea[]> {
  const code = postalCode && postalKey(country.code, areaCodeIn(country, postalCode))
  return code ? view.areas({ country: country.code, code, limit }) : []
}

export function isOfTown({ towns }: StreetArea, name: string, country: Country): boolean {
  if (towns.includes(name)) return true
  const places = towns.map((city) => ({ city }))
  return findPlace(country, places, name) !== undefined
}

/** A town is stored under each word and under all of them joined. "St" and "Saint" differ, but the longest word stays. */
function townKeysOf(name: string, country: Country): Set<string> {
  const spellings = namesOf(country, name).flatMap(storedSpellings).map(registerWords)
  const longest = (words: string[]): string => words.reduce((a, b) => (b.length >= a.length ? b : a), '')
  return new Set([...spellings.map((words) => words.join('')), longest(registerWords(name))])
}

const townsByView = new WeakMap<StreetView, Map<string, readonly StreetArea[]>>()
const mostTownsKept = 5000

export async function areasOfTown(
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
    for (const area of await view.areas({ country: country.code, town, limit })) {
      if (!found.has(area.id) && isOfTown(area, name, country)) found.set(area.id, area)
    }
  }
  const areas = [...found.values()]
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

/** The areas in which code and town both agree, where an address has a code. Most addresses need no others. */
export async function wholeAreas({ view, country, location }: Question): Promise<readonly StreetArea[]> {
  const { postalCode, city } = location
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

/** Of the areas that have the town's name and not the code, those that are not of a namesake far away. */
async function withoutNamesakes(
  named: readonly StreetArea[],
  ofCode: readonly StreetArea[],
  question: Question,
): Promise<StreetArea[]> {
  const { location, country, sources } = question
  const { postalCode, province, city = '' } = location
  const areas = named.filter((area) => isInProvince(area, question) !== false)
  if (ofCode.length > 0) {
    const near = areas.filter((area) => isNearAny(area, ofCode))
    if (near.length > 0 || areas.length === 0) return near
    // Either the code has a village of this name, or code and town contradict each other and both count.
    const places = (await lookup({ country: country.code, postalCode }, sources))?.places ?? []
    return findPlace(
      country,
      places.map((city) => ({ city })),
      city,
    )
      ? []
      : areas
  }
  if (areas.length === 0 || (!postalCode && areas.every((area) => !province || isInProvince(area, question))))
    return areas
  const centre = await roughPoint(location, sources)
  if (centre) return areas.filter((area) => isNearAny(area, [centre]))
  // With nothing to say where the code is, one that starts alike is taken for a box's or a mistyped one.
  const startsAlike = (area: StreetArea): boolean =>
    !area.postalCode || !postalCode || area.postalCode.startsWith(postalCode.slice(0, 2))
  return areas.filter((area) => isInProvince(area, question) || startsAlike(area))
}

/** All areas of the towns that these areas are of. */
async function municipalitiesOf(areas: readonly StreetArea[], { view, country }: Question): Promise<StreetArea[]> {
  const found: StreetArea[] = []
  for (const town of new Set(areas.flatMap(({ towns }) => towns))) {
    found.push(...(await areasOfTown(view, country, town)).filter((area) => isNearAny(area, areas)))
  }
  return found
}

/** The areas for a village or a post office that the registers do not name, going by where its centre is. */
async function areasAtCentre(centre: Point, question: Question): Promise<StreetArea[]> {
  const { view, country, location } = question
  const nearest = await houseNear(view, centre, reach.village)
  if (!nearest || nearest.street.area.country !== country.code) return []
  const { area } = nearest.street
  if (isInProvince(area, question) === false) return []
  if (location.postalCode && area.postalCode && nearest.km > reach.unknownCode) return []
  if (area.towns.length > 0 || area.postalCode) return [area, ...(await municipalitiesOf([area], question))]
  const around = await view.areasIn(boundsAround(centre, reach.unnamed * 1000))
  return around.filter((other) => other.country === country.code && other.towns.length === 0 && !other.postalCode)
}

/** The areas of a town that the registers know by no code and not by that name. */
async function areasOfUnknownPlace(question: Question): Promise<readonly StreetArea[]> {
  const { view, country, location, sources } = question
  const centre = await roughPoint(location, sources)
  const atCentre = centre ? await areasAtCentre(centre, question) : []
  if (atCentre.length > 0) return atCentre
  for (const name of shorterNames(location.city ?? '')) {
    const areas = await withoutNamesakes(await areasOfTown(view, country, name), [], question)
    const near = areas.filter((area) => !centre || isNearAny(area, [centre]))
    if (near.length > 0) return near
  }
  // Without towns, nothing tells a typing error from the name of a town outside the registers.
  return centre || !sources.towns ? [] : withoutNamesakes(await areasOfMistypedTown(question), [], question)
}

/** The areas that an address may lie in, the best first. There are none outside the imported area. */
export async function areasFor(question: Question): Promise<RankedArea[]> {
  const { view, country, location } = question
  const ofCode = await areasOfCode(view, country, location.postalCode)
  const whole = await wholeAreas(question)
  const ofTown = await withoutNamesakes(await areasOfTown(view, country, location.city), ofCode, question)
  const ranked = new Map<string, RankedArea>()
  function add(areas: readonly StreetArea[], rank: number): void {
    for (const area of areas) if (!ranked.has(area.id)) ranked.set(area.id, { area, rank })
  }

  add(whole, ranks.whole)
  // A code's largest town is its post office, whose name the others go by too. A village's name means that village.
  const isVillage = whole.length > 0 && !whole.some(({ id }) => id === ofCode[0]?.id)
  if (!isVillage) add(ofCode, ranks.codeOrTown)
  add(ofTown, location.postalCode ? ranks.codeOrTown : ranks.whole)
  if (ranked.size === 0) add(await areasOfUnknownPlace(question), ranks.municipality)
  else if (!isVillage) add(await municipalitiesOf(ofCode, question), ranks.municipality)
  add(ofCode, ranks.beside)
  return [...ranked.values()]
}
