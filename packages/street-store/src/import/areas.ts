import type { House } from '@locative/core'
import { compareText, metresBetween } from '@locative/core/extend'
import { type ListedStreet, packHouses, pointUnits, separator } from '../sql/pack.ts'
import { cellOf } from '../sql/terms.ts'
import type { NewArea } from '../sql/write.ts'
import { fieldEnd } from './address.ts'
import type { SortedStreet } from './sorter.ts'

/** The flats and entrances of one house lie within this many metres. Further off, the number is another house's too. */
const widestHouse = 250
/** Above any real number, and within what a stored value can hold. */
const highestNumber = 99_999_999

/** A street's houses in order of number, each once. The order of the file makes no difference. */
function distinctHouses(all: readonly House[]): { houses: House[]; highest: number } {
  const sorted = all
    .map((house) => ({ house, value: Math.min(Math.abs(Number.parseInt(house.number, 10)) || 0, highestNumber) }))
    .sort(
      ({ house: a, value }, { house: b, value: other }) =>
        value - other ||
        compareText(a.number, b.number) ||
        a.lat - b.lat ||
        a.lon - b.lon ||
        compareText(a.postalCode ?? '', b.postalCode ?? ''),
    )
  const houses: House[] = []
  for (const { house } of sorted) {
    const last = houses[houses.length - 1]
    if (last?.number !== house.number || metresBetween(last, house) > widestHouse) houses.push(house)
  }
  return { houses, highest: sorted.at(-1)?.value ?? 0 }
}

function listed(names: string, houses: readonly House[], highest: number): ListedStreet {
  const street = { names: names.split(separator), south: 90, west: 180, north: -90, east: -180, highest }
  for (const { lat, lon } of houses) {
    street.south = Math.min(street.south, lat)
    street.west = Math.min(street.west, lon)
    street.north = Math.max(street.north, lat)
    street.east = Math.max(street.east, lon)
  }
  return street
}

interface AreaBuilder {
  readonly key: string
  add(names: string, houses: readonly House[]): void
  finish(): NewArea
}

function buildArea(key: string): AreaBuilder {
  const streets: NewArea['streets'][number][] = []
  const cells = new Set<number>()
  let lastCell = -1
  const sum = { lat: 0, lon: 0, size: 0 }
  const mean = (total: number): number => Math.round((total / sum.size) * pointUnits) / pointUnits
  return {
    key,
    add(names, all) {
      const { houses, highest } = distinctHouses(all)
      streets.push({ ...listed(names, houses, highest), ...packHouses(houses) })
      for (const house of houses) {
        const cell = cellOf(house)
        if (cell !== lastCell) cells.add(cell)
        lastCell = cell
        sum.lat += house.lat
        sum.lon += house.lon
      }
      sum.size += houses.length
    },
    finish() {
      const [postalCode = '', towns = '', province = ''] = key.split(fieldEnd)
      const place = { postalCode, towns: towns ? towns.split(separator) : [], province }
      return { ...place, lat: mean(sum.lat), lon: mean(sum.lon), size: sum.size, cells, streets }
    },
  }
}

/** Gathers sorted streets into their areas, one area at a time. `onStreet` is told how many rows each street had. */
export function* areasOf(sorted: Iterable<SortedStreet>, onStreet: (rows: number) => void): Generator<NewArea> {
  let area: AreaBuilder | undefined
  for (const { key, houses } of sorted) {
    const cut = key.lastIndexOf(fieldEnd)
    if (area?.key !== key.slice(0, cut)) {
      if (area) yield area.finish()
      area = buildArea(key.slice(0, cut))
    }
    area.add(key.slice(cut + 1), houses)
    onStreet(houses.length)
  }
  if (area) yield area.finish()
}
