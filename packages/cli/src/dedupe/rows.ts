import { type CleanResult, type KnownPlace, type Location, LocativeError } from '@locative/core'
import type { AddressList, ListAddress } from '@locative/postal-store/import'
import type { ListData } from '../lists/data.ts'
import { progress } from '../output.ts'

/** A row's address, with what the postal data knows of its town. */
export interface Row extends Location {
  place: KnownPlace
}

/** What the rows of one code and town share. */
type Locality = Pick<Row, 'country' | 'postalCode' | 'city' | 'province' | 'place'>

const keyOf = ({ country, postalCode, city, province }: Location): string =>
  [country, postalCode, city, province].join('\n')

/** Whether the town may stand in another cell than its own, so that the whole address must be read. */
function needsParsing({ location: { street, additional, city }, text, locality }: ListAddress): boolean {
  return Boolean(text || locality || street?.includes(',') || (additional && !city))
}

function createRowReader({ clean, locator }: ListData): (address: ListAddress) => Promise<Row> {
  const localities = new Map<string, Locality>()
  const places = new Map<string, KnownPlace>()

  /** With the data's own name for a town that fits its code, so that Gent and Gand are one. */
  async function placeOf({ location, checked, reasons, point }: CleanResult): Promise<KnownPlace> {
    const { country, postalCode, city } = location
    const isDoubted = reasons.some(({ field, code }) => field === 'city' && code !== 'corrected')
    const fits = postalCode && checked.includes('city') && !isDoubted
    const town = fits ? (await locator.lookup({ country, postalCode, city }))?.city : undefined
    return { town, centre: point && { lat: point.lat, lon: point.lon } }
  }

  /** What the data filled in is no part of the address, and must not make a difference. */
  function localityOf(
    { location: typed, text, locality }: ListAddress,
    result: CleanResult,
    place: KnownPlace,
  ): Locality {
    const { location, checked } = result
    const own = (field: 'city' | 'province'): string | undefined =>
      typed[field] || text || locality || checked.includes(field) ? location[field] : undefined
    return {
      country: location.country,
      postalCode: location.postalCode,
      city: own('city'),
      province: own('province'),
      place,
    }
  }

  async function parsedRow(address: ListAddress): Promise<Row> {
    const { lat, lon, ...location } = address.location
    const result = await clean({ ...address, location })
    const key = `${keyOf(result.location)}\n${result.checked}`
    const place = places.get(key) ?? (await placeOf(result))
    places.set(key, place)
    const { name, organization, street, additional, district } = result.location
    return { name, organization, street, additional, district, ...localityOf(address, result, place) }
  }

  async function sharedLocality({ country, postalCode, city, province }: ListAddress['location']): Promise<Locality> {
    const address = { location: { country, postalCode, city, province } }
    const result = await clean(address)
    const locality = localityOf(address, result, await placeOf(result))
    localities.set(keyOf(address.location), locality)
    return locality
  }

  return async (address) => {
    if (needsParsing(address)) return parsedRow(address)
    const { location } = address
    const { country, postalCode, city, province, place } =
      localities.get(keyOf(location)) ?? (await sharedLocality(location))
    const { street, additional, district } = location
    return { country, street, additional, district, postalCode, city, province, place }
  }
}

/** Each row's address, in the file's order. A row that cannot be read has none. */
export async function readRows(list: AddressList, data: ListData): Promise<(Row | undefined)[]> {
  const rowOf = createRowReader(data)
  const rows: (Row | undefined)[] = []
  const skipUnreadable = (error: unknown): undefined => {
    if (!(error instanceof LocativeError)) throw error
  }
  for await (const { sheet, batches } of list.batches()) {
    if (sheet.addresses.length === 0) continue
    for await (const batch of batches) {
      for (const { address, fault } of batch)
        if (address) rows.push(fault ? undefined : await rowOf(address).catch(skipUnreadable))
      progress(`Reading: ${rows.length} rows`)
    }
  }
  return rows
}
