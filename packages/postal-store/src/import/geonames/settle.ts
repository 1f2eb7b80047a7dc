import { getCountry } from '@locative/core'
import type { ImportedPlace, ReadPlace } from '../place.ts'
import type { Tally } from '../report.ts'
import { inTheirTowns } from './organizations.ts'

/** Turns a table's rows into places, where a row is not simply one place. */
export interface PlaceSettler {
  /** The places of these rows. Organizations are held back, since their towns may come later in the table. */
  take(rows: readonly ReadPlace[]): ImportedPlace[]
  /** The organizations' codes, each with its town. */
  finish(): ImportedPlace[]
}

export function createPlaceSettler(tally: Tally): PlaceSettler {
  /** The rows of the countries that have organizations among their places. */
  const held = new Map<string, { organizations: ImportedPlace[]; towns: ImportedPlace[] } | null>()

  function heldFor(country: string): { organizations: ImportedPlace[]; towns: ImportedPlace[] } | null | undefined {
    if (!held.has(country)) {
      held.set(country, getCountry(country)?.geonames?.isOrganization ? { organizations: [], towns: [] } : null)
    }
    return held.get(country)
  }

  function placesOf(row: ReadPlace): ImportedPlace | ImportedPlace[] {
    if (row.isOrganization) {
      const { isOrganization, ...organization } = row
      heldFor(row.country)?.organizations.push(organization)
      return []
    }
    heldFor(row.country)?.towns.push(row)
    if (!row.secondPlace) return row
    const { secondPlace, ...place } = row
    return [place, { ...place, city: secondPlace, weight: -1 }]
  }

  return {
    take: (rows) => rows.flatMap(placesOf),
    finish: () =>
      [...held.values()].flatMap((rows) => (rows ? inTheirTowns(rows.organizations, rows.towns, tally) : [])),
  }
}
