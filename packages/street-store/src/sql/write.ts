import { setImmediate } from 'node:timers/promises'
import { postalKey, registerWords } from '@locative/core/extend'
import { createInserter, transact } from '@locative/postal-store/sql'
import type { Kysely } from 'kysely'
import { type ListedStreet, type PackedHouses, packStreets, separator } from './pack.ts'
import { checkLoading } from './sources.ts'
import { cellTerm, termOf } from './terms.ts'

/** An area with all its streets, ready to be written. */
export interface NewArea {
  readonly postalCode: string
  readonly towns: readonly string[]
  readonly province: string
  readonly lat: number
  readonly lon: number
  readonly size: number
  /** The cells that its houses lie in. */
  readonly cells: ReadonlySet<number>
  readonly streets: readonly (ListedStreet & PackedHouses)[]
}

/** How much of a source is written. */
export interface Written {
  areas: number
  streets: number
  houses: number
}

function termsOf(country: string, { postalCode, towns, cells, streets }: NewArea): Set<string> {
  const terms = new Set([...cells].map(cellTerm))
  if (postalCode) terms.add(termOf(country, 'code', postalKey(country, postalCode)))
  for (const words of towns.map(registerWords)) {
    for (const word of [...words, words.join('')]) terms.add(termOf(country, 'town', word))
  }
  const streetWords = new Set(streets.flatMap(({ names }) => names.flatMap(registerWords)))
  for (const word of streetWords) terms.add(termOf(country, 'word', word))
  return terms
}

/** One transaction writes about this many streets, so that readers on the same connection soon have their turn. */
const batchSize = 2000

function* batchesOf(areas: Iterable<NewArea>): Generator<NewArea[]> {
  let batch: NewArea[] = []
  let streets = 0
  for (const area of areas) {
    batch.push(area)
    streets += area.streets.length
    if (streets < batchSize) continue
    yield batch
    batch = []
    streets = 0
  }
  if (batch.length > 0) yield batch
}

const areaColumns = ['source', 'area', 'postal_code', 'towns', 'province', 'lat', 'lon', 'size', 'first_street']

async function writeBatch<DB>(
  db: Kysely<DB>,
  source: number,
  country: string,
  batch: NewArea[],
  before: Written,
): Promise<Written> {
  await checkLoading(db, source)
  const written = { ...before }
  const areas = createInserter(db, 'locative_street_areas', areaColumns)
  const terms = createInserter(db, 'locative_street_terms', ['term', 'source', 'area'])
  const lists = createInserter(db, 'locative_street_names', ['source', 'area', 'names', 'name_keys', 'boxes'])
  const houses = createInserter(db, 'locative_street_houses', ['source', 'street', 'numbers', 'points', 'codes'])
  for (const area of batch) {
    const { postalCode, towns, province, lat, lon, size, streets } = area
    const { names, name_keys, boxes } = packStreets(streets)
    const id = written.areas++
    areas.values.push(source, id, postalCode, towns.join(separator), province, lat, lon, size, written.streets)
    lists.values.push(source, id, names, name_keys, boxes)
    for (const term of termsOf(country, area)) terms.values.push(term, source, id)
    for (const { numbers, points, codes } of streets)
      houses.values.push(source, written.streets++, numbers, points, codes)
    written.houses += size
  }
  for (const table of [areas, terms, lists, houses]) await table.flush(true)
  return written
}

/** Writes the areas of a source that is loading, and says after each step how far it is. */
export async function* writeAreas<DB>(
  db: Kysely<DB>,
  source: number,
  country: string,
  areas: Iterable<NewArea>,
): AsyncGenerator<Written> {
  let written: Written = { areas: 0, streets: 0, houses: 0 }
  for (const batch of batchesOf(areas)) {
    written = await transact(db, (transaction) => writeBatch(transaction, source, country, batch, written))
    yield written
    // SQLite's driver never waits, so without this the process would serve nobody else.
    await setImmediate()
  }
}
