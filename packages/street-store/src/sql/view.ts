import type { AreaStreet, StreetArea, StreetList, StreetView } from '@locative/core'
import { LRUCache } from 'lru-cache'
import { type FindAreas, type StoredArea, type TermQuery, termQueryOf } from './areas.ts'
import { type PackedHouses, type PackedStreets, unpackHouses, unpackStreets } from './pack.ts'
import { type Query, queryByIds } from './query.ts'
import { cellsIn, cellTerm } from './terms.ts'

/** How much a view keeps at hand, whatever the size of the registers. */
const kept = { areas: 50_000, streets: 150_000, houseBytes: 4_000_000 }
const mostAreasInCell = 10_000

/** Where the row of an item is: its source, and its id there. */
type Address = readonly [source: number, id: number]

interface Table<Item, Row, Value extends object> {
  /** Gives each row with its `id`, and ends where the list of ids goes. */
  readonly select: string
  readonly cache: LRUCache<string, Value>
  addressOf(item: Item): Address
  unpack(row: Row, item: Item): Value
}

async function readRows<Row>(query: Query, select: string, addresses: readonly Address[]): Promise<Map<string, Row>> {
  const rows = new Map<string, Row>()
  for (const source of new Set(addresses.map(([source]) => source))) {
    const ids = addresses.filter((address) => address[0] === source).map(([, id]) => id)
    for (const row of await queryByIds<Row & { id: number }>(query, select, source, ids))
      rows.set(`${source}/${row.id}`, row)
  }
  return rows
}

/** The value for each item, from the cache or else from the database. */
async function load<Item, Row, Value extends object>(
  query: Query,
  { select, cache, addressOf, unpack }: Table<Item, Row, Value>,
  items: readonly Item[],
): Promise<Value[]> {
  const wanted = items.map((item) => {
    const address = addressOf(item)
    const key = `${address[0]}/${address[1]}`
    return { item, address, key, value: cache.get(key) }
  })
  const missing = wanted.filter(({ value }) => !value).map(({ address }) => address)
  const rows = missing.length > 0 ? await readRows<Row>(query, select, missing) : undefined
  return wanted.map(({ item, key, value }) => {
    if (value) return value
    const row = rows?.get(key)
    // A source was replaced meanwhile, and the store runs the work again.
    if (!row) throw new Error(`The street tables lack row ${key}.`)
    const unpacked = unpack(row, item)
    cache.set(key, unpacked)
    return unpacked
  })
}

const isStored = (area: StreetArea): area is StoredArea => 'firstStreet' in area

function stored(area: StreetArea): StoredArea {
  if (isStored(area)) return area
  throw new TypeError('This area is not from this street store.')
}

/** A view of the live sources, which is right for as long as they stay the same. */
export async function openView(query: Query, findAreas: FindAreas): Promise<StreetView> {
  const sources = await query<{ country: string }>(
    "select distinct country from locative_street_sources where state = 'live' order by country",
  )
  const answers = new LRUCache<string, StoredArea[]>({
    maxSize: kept.areas,
    sizeCalculation: ({ length }) => length + 1,
  })
  const streets: Table<StreetArea, PackedStreets, StreetList> = {
    select: 'select area as id, names, name_keys, boxes from locative_street_names where source = ? and area in',
    cache: new LRUCache({ maxSize: kept.streets, sizeCalculation: ({ keys }) => keys.length + 5 }),
    addressOf: (area) => [stored(area).source, stored(area).area],
    unpack: unpackStreets,
  }
  const houses: Table<AreaStreet, PackedHouses, PackedHouses> = {
    select: 'select street as id, numbers, points, codes from locative_street_houses where source = ? and street in',
    cache: new LRUCache({
      maxSize: kept.houseBytes,
      sizeCalculation: ({ points, codes }) => 2 * points.length + codes.length + 200,
    }),
    addressOf: ({ area, index }) => [stored(area).source, stored(area).firstStreet + index],
    // They are kept packed: unpacking again costs less than the garbage that long-lived lists leave.
    unpack: (row) => row,
  }

  async function areasBy(question: TermQuery): Promise<StoredArea[]> {
    const { terms, isPrefix, near, limit } = question
    const key = `${terms.join(' ')} ${limit}${isPrefix ? '…' : ''}${near ? ` ${near.lat} ${near.lon}` : ''}`
    const known = answers.get(key)
    if (known) return known
    const areas = await findAreas(question)
    answers.set(key, areas)
    return areas
  }

  return {
    countries: sources.map(({ country }) => country),
    areas: (question) => areasBy(termQueryOf(question)),
    async areasIn(box) {
      const areas = new Map<string, StoredArea>()
      for (const cell of cellsIn(box)) {
        for (const area of await areasBy({ terms: [cellTerm(cell)], limit: mostAreasInCell })) areas.set(area.id, area)
      }
      return [...areas.values()]
    },
    streets: (areas) => load(query, streets, areas),
    async houses(items) {
      const rows = await load(query, houses, items)
      return items.flatMap(({ area }, at) => (rows[at] ? unpackHouses(rows[at], area) : []))
    },
  }
}
