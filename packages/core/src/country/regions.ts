import type { Province } from './country.ts'

/** Regions by their names, each with the codes of its provinces, parted by spaces. */
export type ProvinceRegions = readonly (readonly [names: readonly string[], provinces: string])[]

/** Gives each province the names of the regions that it lies in, as its `region`. */
export function inRegions(regions: ProvinceRegions, provinces: readonly Province[]): Province[] {
  return provinces.map((province) => ({
    ...province,
    region: regions.flatMap(([names, codes]) => (codes.split(' ').includes(province.code) ? names : [])),
  }))
}
