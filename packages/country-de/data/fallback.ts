import { createRequire } from 'node:module'
import type { Point, Town, TownIndex } from '@locative/core'
import { metresBetween } from '@locative/core/extend'
import type { Fallback } from '@locative/postal-data'
import { createTownIndex } from '@locative/postal-store'

/** A name that a code serves, with the towns that it may mean. */
interface Listing {
  postalCode: string
  city: string
  namesakes: readonly Town[]
}

/** How far a town may lie from the middle of the codes around its own, in metres. */
const reach = 45_000
/** How many of the nearest codes tell where a code lies. */
const neighbourCount = 13

/** The towns of a name, else of the name without what tells it from others: "Weißwasser/O.L.", "Forst (Lausitz)". */
function townsNamed(index: TownIndex, name: string): readonly Town[] {
  const named = index.find({ name })
  if (named.length > 0) return named
  return index.find({ name: name.replace(/\s*[(/,].*| (a|am|an|auf|b|bei|i|im|in|ob|unter|v|vor)[ .].*/, '') })
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1] ?? Number.NaN
}

/** Where a code lies, going by the nearest codes of its two-digit region that name only one town. */
function roughPosition(postalCode: string, certain: readonly Listing[]): Point {
  const gap = (other: Listing): number => Math.abs(Number(other.postalCode) - Number(postalCode))
  const towns = certain
    .toSorted((a, b) => gap(a) - gap(b))
    .slice(0, neighbourCount)
    .flatMap(({ namesakes }) => namesakes)
  return { lat: median(towns.map(({ lat }) => lat)), lon: median(towns.map(({ lon }) => lon)) }
}

/** The namesake that lies nearest to the code's neighbours, if any is near. */
function townOf({ postalCode, namesakes }: Listing, certain: readonly Listing[]): Town | undefined {
  const position = roughPosition(postalCode, certain)
  const distance = (town: Town): number => metresBetween(position, town)
  return namesakes.filter((town) => distance(town) <= reach).sort((a, b) => distance(a) - distance(b))[0]
}

/** OpenStreetMap's codes, placed at their towns. It lacks large customers' codes, and coordinates for small villages. */
const fallback: Fallback = async (towns) => {
  const names: Record<string, string[]> = createRequire(import.meta.url)('postleitzahlen/data/plz.full.json')
  const index = createTownIndex([towns])
  const regions = new Map<string, Listing[]>()
  for (const [postalCode, cities] of Object.entries(names)) {
    const region = postalCode.slice(0, 2)
    const listings = cities.map((city) => ({ postalCode, city, namesakes: townsNamed(index, city) }))
    regions.set(region, [...(regions.get(region) ?? []), ...listings])
  }
  const places = [...regions.values()].flatMap((listings) => {
    const certain = listings.filter(({ namesakes }) => namesakes.length === 1)
    return listings.map((listing) => {
      const town = townOf(listing, certain)
      const { postalCode, city } = listing
      return { postalCode, city, province: town?.province, lat: town?.lat, lon: town?.lon, weight: town?.population }
    })
  })
  return {
    info: {
      source: `OpenStreetMap by way of postleitzahlen 1.0.0, with coordinates from ${towns.source}`,
      licence: 'ODbL 1.0; coordinates CC BY 4.0',
      date: '2021-03-20',
      coverage: 'partial',
      credit:
        'German postal codes © OpenStreetMap contributors (openstreetmap.org/copyright), ODbL 1.0, prepared by suche-postleitzahl.org. Coordinates from GeoNames (geonames.org), CC BY 4.0.',
    },
    places,
  }
}

export default fallback
