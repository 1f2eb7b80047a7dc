import type { Country, TownDataset } from '@locative/core'
import { placeKeys } from '@locative/core/extend'
import { createTownDataset, type TownRow } from '@locative/postal-store'
import { type CitiesFile, type City, citiesOf } from './cities.ts'
import { provinceReader } from './provinces.ts'

/** Four decimals are 11 metres. */
const rounded = (degrees: number): number => Math.round(degrees * 1e4) / 1e4

function initialsOf(name: string): string {
  return name.replace(/(\p{L})\p{L}*\P{L}*/gu, '$1').toUpperCase()
}

/** Leaves out what nobody types for a town: machine transliterations, which have no capital, and airport codes. */
function isTyped(other: string, { name }: City): boolean {
  if (/^[A-Z]{2,4}$/.test(other)) return other === initialsOf(name)
  return !/^[a-z\d '"`.\-/ʼʻ]+$/.test(other)
}

/** GeoNames calls some towns by their English names. The first of the country's aliases is the one for an address. */
function aliasFinder({ placeAliases = [] }: Country): (city: City) => readonly string[] {
  const unused = new Map(placeAliases.flatMap((names) => names.map((name) => [placeKeys(name)[0], names])))
  return ({ name }) => {
    const names = (unused.size > 0 && unused.get(placeKeys(name)[0])) || []
    // Only the largest town of that name is meant, and it comes first.
    for (const alias of names) unused.delete(placeKeys(alias)[0])
    return names
  }
}

/** GeoNames' codes for a country and the territories that share its postal system. */
export function territoriesOf({ code, geonames }: Country): readonly string[] {
  return geonames?.files ?? [code.toUpperCase()]
}

/** A country's towns, with its own province codes and names. `cities` must have the largest first. */
export function townsOf(
  country: Country,
  file: CitiesFile,
  cities: readonly City[] = citiesOf(territoriesOf(country), file),
): TownDataset {
  const provinceOf = provinceReader(country, cities)
  const aliasesOf = aliasFinder(country)
  const rows = cities.map((city): TownRow => {
    const [name = city.name, ...equalNames] = aliasesOf(city)
    return {
      name,
      equalNames,
      otherNames: city.otherNames.filter((other) => isTyped(other, city)),
      province: provinceOf(city),
      lat: rounded(city.lat),
      lon: rounded(city.lon),
      population: city.population,
      timeZone: city.timeZone,
      isDistrict: city.featureCode === 'PPLX',
    }
  })
  const { source, date } = file
  const credit = 'Towns from GeoNames (geonames.org), CC BY 4.0.'
  return createTownDataset({ country: country.code, source, date, licence: 'CC BY 4.0', credit }, rows)
}
