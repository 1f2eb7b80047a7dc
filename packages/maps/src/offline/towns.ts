import { getCountry, type NearbyResult, type PostalStore } from '@locative/core'
import { isInCountry } from '@locative/core/extend'
import { once, readAtlas } from './atlas.ts'
import { type KnownTown, withPostalTowns } from './merge-towns.ts'
import {
  inTile,
  type Label,
  type OfflineTile,
  type TileAddress,
  tileCentre,
  tileExtent,
  tileKilometres,
} from './tile.ts'

export type Row = [text: string, lat: number, lon: number, weight: number, keys?: string]

const gazetteer = once(async (): Promise<KnownTown[]> => {
  const rows = await readAtlas<Record<'country' | 'state' | 'town', Row[]>>('names')
  return (['country', 'state', 'town'] as const).flatMap((kind) =>
    rows[kind].map(([text, lat, lon, weight, keys = '']) => ({ kind, text, lat, lon, weight, keys })),
  )
})

const firstPostalLevel = 8
const firstCodeLevel = 11
const mostLabels = 120
/** By level, the population that a town needs to be named. */
const leastPopulation = [
  Number.POSITIVE_INFINITY,
  Number.POSITIVE_INFINITY,
  5e6,
  1.2e6,
  400_000,
  120_000,
  50_000,
  20_000,
]

function isShown({ kind, weight }: Label, z: number): boolean {
  // A region's weight is its area, in square degrees at the equator's scale.
  if (kind === 'country') return z <= 5 && weight * 4 ** z > 500
  if (kind === 'state') return z >= 3 && z <= 5 && weight * 4 ** z > 900
  return kind === 'code' || weight >= (leastPopulation[z] ?? 0)
}

/** An army's post office abroad is no town. */
const isAtHome = (area: NearbyResult): boolean => isInCountry(getCountry(area.country), area)

/** A tile's names, weightiest first, and its built-up areas. */
export async function townsOf(tile: TileAddress, store: PostalStore | undefined): Promise<Omit<OfflineTile, 'paths'>> {
  const { z } = tile
  const centre = tileCentre(tile)
  const side = tileKilometres(centre.lat, z)
  const within = (point: Label, margin: number): boolean =>
    inTile(point, tile).every((at) => at >= -margin && at < tileExtent + margin)
  // Neighbouring tiles must agree on the towns near their edge, so each looks 30 km further.
  const reach = (30 / side) * tileExtent
  const span = 360 / 2 ** z + 4
  const known = (await gazetteer()).filter((label) => Math.abs(label.lon - centre.lon) < span && within(label, reach))
  const query = { distance: side * 0.72 + 30, unit: 'km', limit: 20_000, countries: undefined } as const
  const areas = z >= firstPostalLevel ? ((await store?.within(centre, query)) ?? []).filter(isAtHome) : []
  const towns = withPostalTowns(
    known.filter(({ kind }) => kind === 'town'),
    areas,
  )
  const codes =
    z < firstCodeLevel
      ? []
      : areas.map(({ postalCode, lat, lon }): Label => ({ kind: 'code', text: postalCode, lat, lon, weight: -1 }))
  const labels = [
    ...known.filter(({ kind }) => kind !== 'town').map(({ keys: _, ...label }) => label),
    ...towns.sort((a, b) => b.weight - a.weight),
    ...codes,
  ]
  const settled = (z < 5 ? [] : towns).flatMap((town): OfflineTile['settled'] => {
    // The disc that would hold the town at 1,500 people to the square kilometre.
    const kilometres = Math.min(25, Math.sqrt(Math.max(town.weight, 2000) / 1500 / Math.PI))
    const radius = Math.round((kilometres / tileKilometres(town.lat, z)) * tileExtent)
    const [x, y] = inTile(town, tile)
    return radius >= 16 && within(town, radius) ? [[Math.round(x), Math.round(y), radius]] : []
  })
  return { settled, labels: labels.filter((label) => isShown(label, z) && within(label, 0)).slice(0, mostLabels) }
}
