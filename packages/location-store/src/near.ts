import { getCountry, type Location, LocativeError, normalizeLocation, type Point, type Unit } from '@locative/core'
import {
  boundsAround,
  checkDistance,
  compareText,
  countryCode,
  findProvince,
  metresBetween,
  metresPer,
  toPoint,
  toUnit,
} from '@locative/core/extend'
import { insideBounds } from '@locative/postal-store/sql'
import { type QueryExecutorProvider, type RawBuilder, sql } from 'kysely'
import type { Finder, OwnedLocation } from './location.ts'
import { readByPlace, toOwned } from './rows.ts'

/** Options of `near`. */
export interface NearOptions {
  /** The radius, as it is. The default is the whole earth. */
  distance?: number | undefined
  unit?: string | undefined
  /** One owner type, or several. */
  type?: string | readonly string[] | undefined
  country?: string | undefined
  /** A code, or a name when `country` is given. */
  province?: string | undefined
  /** The default is 50. */
  limit?: number | undefined
  offset?: number | undefined
}

/** One owner's location in a search. */
export interface NearResult extends OwnedLocation {
  distance: number
  unit: Unit
}

const position = {
  lat: sql.ref<number>('place.lat'),
  lon: sql.ref<number>('place.lon'),
  band: sql.ref<number>('place.band'),
}

/** A location that was saved before its country knew the province has it as it was typed, and not as its code. */
function spellingsOf(country: string, province: string): string[] {
  const rules = getCountry(country)
  const known = rules && findProvince(rules, province)
  const names = known ? [known.name, ...Object.values(known.names ?? {}), ...(known.aliases ?? [])] : []
  return [normalizeLocation({ country, province }).province ?? '', province.trim(), ...names]
}

function filters({ type, country, province }: NearOptions): RawBuilder<unknown>[] {
  const conditions: RawBuilder<unknown>[] = []
  // No owner has the type '', which keeps an empty list valid SQL.
  if (type !== undefined) conditions.push(sql`link.owner_type in (${sql.join([type, ''].flat())})`)
  if (country) conditions.push(sql`place.country = ${countryCode(country)}`)
  if (province) conditions.push(sql`place.region in (${sql.join(spellingsOf(country ?? '', province))})`)
  return conditions
}

export async function near(
  db: QueryExecutorProvider,
  locator: Finder | undefined,
  origin: Location | Point,
  options: NearOptions,
): Promise<NearResult[]> {
  const { limit = 50, offset = 0 } = options
  const distance = checkDistance(options.distance ?? 20_100)
  if (![limit, offset].every((count) => Number.isInteger(count) && count >= 0))
    throw new LocativeError('INVALID_LIMIT', 'The limit and the offset must be whole numbers, 0 or more.')
  const centre = toPoint(origin) ?? ('country' in origin ? await locator?.latLonRough(origin) : null)
  if (!centre || limit === 0) return []
  const unit = toUnit(options.unit)
  const wanted = offset + limit

  // The circle grows until it holds the page, so the work follows the size of the answer rather than of the table.
  for (let radius = Math.min(0.5, distance); ; ) {
    const box = insideBounds(boundsAround(centre, radius * metresPer(unit)), position)
    const rows = (await readByPlace(db, sql.join([box, ...filters(options)], sql` and `)))
      .map((row) => ({ row, distance: metresBetween(centre, toPoint(row) ?? centre) / metresPer(unit) }))
      .filter((found) => found.distance <= radius)
    if (rows.length >= wanted || radius >= distance) {
      rows.sort(
        (a, b) =>
          a.distance - b.distance ||
          compareText(a.row.owner_type, b.row.owner_type) ||
          compareText(a.row.owner_id, b.row.owner_id) ||
          Number(a.row.ordinal) - Number(b.row.ordinal),
      )
      return rows.slice(offset, wanted).map(({ row, distance }) => ({ ...toOwned(row), distance, unit }))
    }
    radius = Math.min(distance, radius * Math.min(4, 1.3 * Math.sqrt(wanted / Math.max(rows.length, 1))))
  }
}
