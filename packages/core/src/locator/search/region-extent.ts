import type { Bounds } from '../../country/country.ts'
import { boundsAround } from '../../geometry/ellipsoid.ts'
import { enclosingBox, middleOfBox } from '../../geometry/enclosing-box.ts'
import type { Point } from '../../location/location.ts'
import type { NearbyResult } from '../../postal/store.ts'
import { kmBetween, reachOf } from '../../towns/extent.ts'
import type { Town } from '../../towns/town.ts'
import { peoplePerCode } from './in-postal-data.ts'
import { liesIn, type Region } from './region-names.ts'
import { rulesOf, type Scope } from './scope.ts'

/** No two points on earth are further apart, in km. */
const wholeWorld = 20_100

/** How far in km beyond the corners of its towns' box a region's postal areas are looked for. */
const beyondTowns = 300

/** The most km that a region is taken to go on beyond its towns for want of others, as among scattered islands. */
const widestOutskirts = 150

/** How far in km a postal area is taken to reach from its centre. */
const reachOfArea = 10

/** A region has one time zone when no more than this share of its people live in another, as in an exclave. */
const strayShare = 0.001

async function areasIn(region: Region, centre: Point, distance: number, scope: Scope): Promise<NearbyResult[]> {
  if (!scope.withCodes.includes(region.country)) return []
  const query = { distance, unit: 'km', limit: Number.POSITIVE_INFINITY, countries: [region.country] } as const
  return ((await scope.sources.store?.within(centre, query)) ?? []).filter((area) => liesIn(area, region))
}

/** Without town data, the places of the postal data stand in, and their number of codes for their size. */
async function postalTownsIn(region: Region, scope: Scope): Promise<Town[]> {
  const towns = new Map<string, Town>()
  for (const { country, city, province, lat, lon } of await areasIn(region, { lat: 0, lon: 0 }, wholeWorld, scope)) {
    const id = `${city} ${province}`
    const town = towns.get(id) ?? {
      country,
      name: city,
      province,
      lat,
      lon,
      population: 0,
      timeZone: null,
      isDistrict: false,
    }
    town.population += peoplePerCode.withoutTowns
    towns.set(id, town)
  }
  return [...towns.values()].sort((a, b) => b.population - a.population)
}

/** A region's towns, the largest first, without the parts of larger ones. */
export async function townsIn(region: Region, scope: Scope): Promise<Town[]> {
  const { country, province } = region
  if (!scope.withTowns.has(country)) return postalTownsIn(region, scope)
  const query = { name: '', countries: [country], province, completions: Number.POSITIVE_INFINITY }
  return (scope.sources.towns?.find(query) ?? []).filter(({ isDistrict }) => !isDistrict)
}

export function peopleIn(towns: readonly Town[]): number {
  return towns.reduce((sum, { population }) => sum + population, 0)
}

/** The town nearest to the average of all, which unlike the middle of a box is in the region, and on land. */
export function centralTown(towns: readonly Town[]): Town | undefined {
  const [largest] = towns
  if (!largest) return undefined
  // Longitudes are counted from the largest town, so that the 180th meridian does not split them.
  const east = ({ lon }: Point): number => ((lon - largest.lon + 540) % 360) - 180
  const lat = towns.reduce((sum, town) => sum + town.lat, 0) / towns.length
  const meanEast = towns.reduce((sum, town) => sum + east(town), 0) / towns.length
  const offset = (town: Town): number => Math.hypot(town.lat - lat, east(town) - meanEast)
  return towns.reduce((best, town) => (offset(town) < offset(best) ? town : best))
}

export function onlyTimeZone(towns: readonly Town[]): string | null {
  const timeZone = towns[0]?.timeZone ?? null
  const strays = towns.filter((town) => town.timeZone !== timeZone)
  return peopleIn(strays) <= peopleIn(towns) * strayShare ? timeZone : null
}

/** The boxes that a country declares. A province has none. */
export function declaredBounds({ country, province }: Region): readonly Bounds[] {
  return (province ? undefined : rulesOf(country).bounds) ?? []
}

/** Two decimals are a kilometre, which is finer than the towns tell a border. */
function roundedOutwards({ south, west, north, east }: Bounds): Bounds {
  const down = (degrees: number): number => Math.floor(degrees * 100) / 100
  const up = (degrees: number): number => Math.ceil(degrees * 100) / 100
  return { south: down(south), west: down(west), north: up(north), east: up(east) }
}

/** The usual distance in km from one town to the next. Where towns are few, the land goes on that far beyond the last. */
function spacingOf(towns: readonly Town[]): number {
  const box = enclosingBox(towns.map(({ lat, lon }) => ({ south: lat, west: lon, north: lat, east: lon })))
  return Math.min(radiusOf(box) / Math.sqrt(towns.length), widestOutskirts)
}

/** The distance in km from a box's middle to its furthest corner. */
function radiusOf(box: Bounds): number {
  const middle = middleOfBox(box)
  return Math.max(...[box.south, box.north].map((lat) => kmBetween(middle, { lat, lon: box.west })))
}

/** A box around a region: what its country declares, or else all its towns and postal areas with their outskirts. */
export async function boundsOf(region: Region, scope: Scope): Promise<Bounds> {
  const declared = declaredBounds(region)
  if (declared.length > 0) return enclosingBox(declared)
  const towns = await townsIn(region, scope)
  const spacing = spacingOf(towns)
  const ofTowns = enclosingBox(towns.map((town) => boundsAround(town, (reachOf(town) / 2 + spacing) * 1000)))
  const areas = await areasIn(region, middleOfBox(ofTowns), radiusOf(ofTowns) + beyondTowns, scope)
  return roundedOutwards(enclosingBox([ofTowns, ...areas.map((area) => boundsAround(area, reachOfArea * 1000))]))
}
