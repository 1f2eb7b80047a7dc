import { getCountry } from '@locative/core'
import { provincesOfPostalCode } from '@locative/core/extend'
import { createTownIndex } from '@locative/postal-store'
import type { Fallback } from './dataset.ts'

/** The fallback of a country whose postal codes no npm package has: its main towns, each with its central code. */
export function mainTowns(code: string, rows: readonly (readonly [postalCode: string, city: string])[]): Fallback {
  return async (towns) => {
    const country = getCountry(code) ?? { code, name: code }
    const index = createTownIndex([towns])
    const places = rows.map(([postalCode, city]) => {
      const provinces = provincesOfPostalCode(country, postalCode)
      const town = index
        .find({ name: city })
        .find(({ province }) => !province || provinces.length === 0 || provinces.includes(province))
      if (!town)
        throw new Error(`GeoNames has no town "${city}" where ${postalCode} lies. Correct the main towns of "${code}".`)
      return { postalCode, city, province: town.province, lat: town.lat, lon: town.lon }
    })
    const info = {
      source: `Main towns, with coordinates from ${towns.source}`,
      licence: towns.licence,
      date: towns.date,
      coverage: 'partial',
      credit: towns.credit,
    } as const
    return { info, places }
  }
}
