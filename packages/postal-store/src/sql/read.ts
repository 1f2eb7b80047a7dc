import type { NearbyResult, Point, PostalArea, PrefixQuery, RadiusQuery } from '@locative/core'
import { boundsAround, compareText, metresBetween, metresPer } from '@locative/core/extend'
import { type QueryExecutorProvider, type RawBuilder, sql } from 'kysely'
import { insideBounds } from './distance.ts'
import { joinEach } from './lookups.ts'

// Each answer comes from one statement, so it is all of the old data or all of the new.

interface AreaRow {
  country: string
  code_key: string
  postal_code: string
  city: string
  province: string | null
  other_places: string | null
  lat: number | null
  lon: number | null
}

function toArea({ country, postal_code, city, province, other_places, lat, lon }: AreaRow): PostalArea {
  return {
    country,
    postalCode: postal_code,
    lat,
    lon,
    places: [{ city, province }, ...JSON.parse(other_places ?? '[]')],
  }
}

/** No stored text has a NUL, and PostgreSQL refuses one even in a question. */
const storable = (text: string): boolean => !text.includes('\0')

export async function find(db: QueryExecutorProvider, country: string, key: string): Promise<PostalArea | null> {
  if (!storable(country + key)) return null
  const { rows } =
    await sql<AreaRow>`select * from locative_postal_areas where country = ${country} and code_key = ${key}`.execute(db)
  return rows[0] ? toArea(rows[0]) : null
}

export async function allAreas(db: QueryExecutorProvider, country: string): Promise<PostalArea[]> {
  const { rows } =
    await sql<AreaRow>`select * from locative_postal_areas where country = ${country} order by code_key`.execute(db)
  return rows.map(toArea)
}

const position = { lat: sql.raw<number>('lat'), lon: sql.raw<number>('lon'), band: sql.raw<number>('band') }

/** The database finds the box. The distances are worked out here, so that they are the same on every store. */
export async function within(db: QueryExecutorProvider, centre: Point, query: RadiusQuery): Promise<NearbyResult[]> {
  const { distance: radius, unit, limit, countries } = query
  const metres = metresPer(unit)
  const box = insideBounds(boundsAround(centre, radius * metres), position)
  const { rows } = await sql<
    AreaRow & Point
  >`select country, code_key, postal_code, city, province, lat, lon from locative_postal_areas where ${box}`.execute(db)
  const results: NearbyResult[] = []
  for (const row of rows) {
    const { country, postal_code: postalCode, city, province, lat, lon } = row
    if (countries && !countries.includes(country)) continue
    const distance = metresBetween(centre, row) / metres
    if (distance <= radius)
      results.push({
        id: country + row.code_key,
        rank: 0,
        country,
        postalCode,
        city,
        province,
        lat,
        lon,
        distance,
        unit,
      })
  }
  const nearest = results.sort((a, b) => a.distance - b.distance || compareText(a.id, b.id)).slice(0, limit)
  for (const [at, result] of nearest.entries()) result.rank = at + 1
  return nearest
}

/** A range rather than `like`, so that `%` and `_` are plain characters and the index is used. */
function startsWith(column: string, prefix: string): RawBuilder<unknown> {
  return prefix ? sql`${sql.id(column)} >= ${prefix} and ${sql.id(column)} < ${`${prefix}\u{10FFFF}`}` : sql`1 = 0`
}

export async function startingWith(
  db: QueryExecutorProvider,
  { country, key, name, limit }: PrefixQuery,
): Promise<PostalArea[]> {
  if (!storable(country + key + name)) return []
  const isHit = sql`area.country = ${country} and area.code_key = hit.code_key`
  const { rows } = await sql<AreaRow>`
    select area.* from (
      select * from (
        select 0 as kind, code_key as matched, code_key from locative_postal_areas
        where country = ${country} and ${startsWith('code_key', key)} order by code_key limit ${sql.lit(limit)}
      ) as by_code
      union all
      select * from (
        select 1 as kind, min(name_key) as matched, code_key from locative_postal_names
        where country = ${country} and ${startsWith('name_key', name)} group by code_key order by matched, code_key limit ${sql.lit(limit)}
      ) as by_name
    ) as hit
    ${joinEach(db, { table: 'locative_postal_areas', as: 'area', on: isHit })}
    order by hit.kind, hit.matched, hit.code_key`.execute(db)
  return [...new Map(rows.map((row) => [row.code_key, row])).values()].slice(0, limit).map(toArea)
}
