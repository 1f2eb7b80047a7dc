import { type CleanResult, type KnownPlace, type Location, LocativeError } from '@locative/core'
import type { AddressList, ListAddress } from '@locative/postal-store/import'
import type { ListData } from '../lists/data.ts'
import { progress } from '../output.ts'

/** A row's address, with what the postal data knows of its town. */
export interface Row extends Location {
  place: KnownPlace
}

/** Gives the data's own name for a town that fits its code, so that Gent and Gand are one. */
function createTownNamer({ locator }: ListData): (result: CleanResult) => Promise<string | undefined> {
  const names = new Map<string, string | undefined>()
  return async ({ location: { country, postalCode, city }, checked, reasons }) => {
    const isDoubted = reasons.some(({ field, code }) => field === 'city' && code !== 'corrected')
    if (!postalCode || !checked.includes('city') || isDoubted) return undefined
    const key = [country, postalCode, city].join('\n')
    if (!names.has(key)) names.set(key, (await locator.lookup({ country, postalCode, city }))?.city)
    return names.get(key)
  }
}

/** Each row's address, in the file's order. A row that cannot be read has none. */
export async function readRows(list: AddressList, data: ListData): Promise<(Row | undefined)[]> {
  const townOf = createTownNamer(data)

  async function rowOf(address: ListAddress): Promise<Row> {
    const { lat, lon, ...typed } = address.location
    const result = await data.clean({ ...address, location: typed })
    const { country, name, organization, street, additional, district, postalCode } = result.location
    // What the data filled in is no part of the address, and must not make a difference.
    const own = (field: 'city' | 'province'): string | undefined =>
      typed[field] || address.text || address.locality || result.checked.includes(field)
        ? result.location[field]
        : undefined
    const place = { town: await townOf(result), centre: result.point }
    return {
      country,
      name,
      organization,
      street,
      additional,
      district,
      city: own('city'),
      province: own('province'),
      postalCode,
      place,
    }
  }

  const rows: (Row | undefined)[] = []
  const skipUnreadable = (error: unknown): undefined => {
    if (!(error instanceof LocativeError)) throw error
  }
  for await (const { address, fault } of list.rows()) {
    rows.push(fault ? undefined : await rowOf(address).catch(skipUnreadable))
    if (rows.length % 1000 === 0) progress(`Reading: ${rows.length} rows`)
  }
  return rows
}
