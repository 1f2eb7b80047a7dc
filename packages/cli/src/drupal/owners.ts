import type { LocationToSave } from '@locative/location-store'
import { linksOf, nameOf, type OwnerKey } from './links.ts'
import { countryIn, toLocation } from './rows.ts'
import type { DrupalTables, Row } from './site.ts'

export interface PlannedLocation {
  lid: string
  row: Row
  location: LocationToSave
  /** The fields that it came from, such as `field_billing`. */
  fields: string[]
  /** Its id in the store, once it is there. */
  id?: string | undefined
}

export interface PlannedOwner {
  owner: OwnerKey
  locations: PlannedLocation[]
}

export interface Plan {
  owners: PlannedOwner[]
  /** Why a location is left behind, by `lid`. */
  skipped: Map<string, string>
  warnings: string[]
}

const mostLocations = 1000

export function planOwners(tables: DrupalTables): Plan {
  const rows = new Map(tables.location.map((row) => [row.lid ?? '', row]))
  const owners = new Map<string, PlannedOwner>()
  const skipped = new Map([...rows.keys()].map((lid) => [lid, 'it has no owner']))
  const warnings = new Set<string>()

  /** Gives the location to its owner, or the reason why not. */
  function add(lid: string, owner: OwnerKey, field: string | undefined): string | undefined {
    const row = rows.get(lid)
    if (!row) return 'it is linked, but does not exist'
    const country = countryIn(row)
    if (!country) return 'it has no country'
    const { locations } = owners.get(nameOf(owner)) ?? { locations: [] }
    let planned = locations.find((earlier) => earlier.lid === lid)
    if (!planned) {
      if (locations.length === mostLocations) return `${nameOf(owner)} has more than 1,000 locations`
      const { location, warning } = toLocation(row, country)
      if (warning) warnings.add(`location ${lid}: ${warning}`)
      planned = { lid, row, location, fields: [] }
      owners.set(nameOf(owner), { owner, locations: [...locations, planned] })
    }
    if (field && !planned.fields.includes(field)) planned.fields.push(field)
    return undefined
  }

  const taken = new Set<string>()
  for (const { lid, owner, field, outdated } of linksOf(tables)) {
    const reason = outdated ?? add(lid, owner, field)
    if (reason) skipped.set(lid, reason)
    else taken.add(lid)
  }
  for (const lid of taken) skipped.delete(lid)
  return { owners: [...owners.values()], skipped, warnings: [...warnings] }
}
