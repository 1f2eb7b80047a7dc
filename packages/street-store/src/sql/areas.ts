import type { AreaQuery, StreetArea } from '@locative/core'
import { joinEach } from '@locative/postal-store/sql'
import { type QueryExecutorProvider, sql } from 'kysely'
import { separator } from './pack.ts'
import type { Query } from './query.ts'
import { termOf } from './terms.ts'

/** An area, and where its rows are. */
export interface StoredArea extends StreetArea {
  readonly source: number
  readonly area: number
  readonly firstStreet: number
}

interface AreaRow {
  source: number
  area: number
  country: string
  postal_code: string
  towns: string
  province: string
  lat: number
  lon: number
  size: number
  first_street: number
}

function toArea({
  source,
  area,
  country,
  postal_code,
  towns,
  province,
  lat,
  lon,
  size,
  first_street,
}: AreaRow): StoredArea {
  return {
    id: `${source}/${area}`,
    country,
    postalCode: postal_code || null,
    towns: towns ? towns.split(separator) : [],
    province: province || null,
    lat,
    lon,
    size,
    source,
    area,
    firstStreet: first_street,
  }
}

/** A question to the table of terms. */
export interface TermQuery extends Pick<AreaQuery, 'isPrefix' | 'near' | 'limit'> {
  /** The rarest first. */
  readonly terms: readonly string[]
}

export function termQueryOf({ country, code, town, word, isPrefix, near, limit }: AreaQuery): TermQuery {
  const terms: string[] = []
  if (code !== undefined) terms.push(termOf(country, 'code', code))
  if (town !== undefined) terms.push(termOf(country, 'town', town))
  if (word !== undefined) terms.push(termOf(country, 'word', word))
  // A kilometre makes little difference to the order of areas, and lets more questions share an answer.
  const rounded = near && { lat: Math.round(near.lat * 100) / 100, lon: Math.round(near.lon * 100) / 100 }
  return { terms, isPrefix, near: rounded, limit }
}

/** Keeps a short prefix quick in a large country. */
const mostTerms = 20_000
const lastCharacter = '\u{10ffff}'

const ofTerm = '(select source, area from locative_street_terms where term = ?)'
const ofPrefix = `(select distinct source, area from (
  select source, area from locative_street_terms where term >= ? and term <= ? order by term limit ${mostTerms}) found)`
const hasTerm = ` and exists (select 1 from locative_street_terms o
  where o.source = a.source and o.area = a.area and o.term >= ? and o.term <= ? limit 1 offset 0)`
const nearestFirst = '(a.lat - ?) * (a.lat - ?) + (a.lon - ?) * (a.lon - ?) * ?'

export type FindAreas = (question: TermQuery) => Promise<StoredArea[]>

export function createAreaFinder(db: QueryExecutorProvider, query: Query): FindAreas {
  // After an import a database has no statistics, and left to itself it may read all areas to find three.
  const joins =
    sql`${joinEach(db, { table: 'locative_street_areas', as: 'a', on: sql`a.source = t.source and a.area = t.area` })}
    ${joinEach(db, { table: 'locative_street_sources', as: 's', on: sql`s.id = a.source` })}`.compile(db).sql
  return async ({ terms: [first, ...others], isPrefix, near, limit }) => {
    if (first === undefined) return []
    const rangeOf = (term: string): string[] => [term, isPrefix ? term + lastCharacter : term]
    const order = near ? [near.lat, near.lat, near.lon, near.lon, Math.cos((near.lat * Math.PI) / 180) ** 2] : []
    // The limit is written out, since SQLite plans a statement anew each time that it is bound.
    const text = `select a.*, s.country from ${isPrefix ? ofPrefix : ofTerm} t ${joins}
      where s.state = 'live'${hasTerm.repeat(others.length)}
      order by ${near ? nearestFirst : 'a.size desc'}, s.country, s.name, a.area limit ${Math.trunc(limit)}`
    const values = [...(isPrefix ? rangeOf(first) : [first]), ...others.flatMap(rangeOf), ...order]
    return (await query<AreaRow>(text, values)).map(toArea)
  }
}

/** Every live area of a country that has a postal code. */
export async function areasWithCodes(query: Query, country: string): Promise<StoredArea[]> {
  const text = `select a.*, s.country from locative_street_sources s join locative_street_areas a on a.source = s.id
    where s.state = 'live' and s.country = ? and a.postal_code <> '' order by s.name, a.area`
  return (await query<AreaRow>(text, [country])).map(toArea)
}
