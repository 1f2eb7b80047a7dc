import type { Country, TownDataset } from '@locative/core'
import { placeKeys } from '@locative/core/extend'
import { createTownDataset, type TownRow } from '@locative/postal-store'
import { type CitiesFile, type City, citiesOf } from './cities.ts'
import { provinceReader } from './provinces.ts'
import { territoriesOf } from './territories.ts'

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

/** From this size on, a town is looked for from abroad. */
const knownAbroad = 25_000

const isInLatin = (name: string): boolean => !/[^\p{Script=Latin}\P{L}]/u.test(name.replace(/\p{Lm}/gu, ''))

/** A village in a country that writes in Latin letters has its name in Urdu or Serbian only from an encyclopedia's robot. */
function scriptFilter({ code }: Country): (other: string, city: City) => boolean {
  const writesLatin = new Intl.Locale(`und-${code}`).maximize().script === 'Latn'
  return (other, { population }) => !writesLatin || population >= knownAbroad || isInLatin(other)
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

/** Marks `Paris 15 Vaugirard` as a district, names `Zürich (Kreis 11) / Oerlikon` Oerlikon, and drops `Lyon 03`. */
function withPlainDistricts(cities: readonly City[]): City[] {
  const large = new Set(cities.flatMap(({ name, population }) => (population >= knownAbroad ? name : [])))
  return cities.flatMap((city) => {
    const [, town = '', slash, rest] = /^(\D+) (?:\(\p{L}+ \d+\)|\d+)( \/)? ?(.*)$/u.exec(city.name) ?? []
    if (!large.has(town)) return city
    return rest ? { ...city, name: slash ? rest : city.name, featureCode: 'PPLX' } : []
  })
}

/** A country's towns and its territories', each with its province's code. */
function withProvinces(country: Country, citiesIn: (code: string) => City[]): (City & { province: string | null })[] {
  const own = withPlainDistricts(citiesIn(country.code.toUpperCase()))
  const provinceOf = provinceReader(country, own)
  const territories = [...territoriesOf(country, new Set(own.map(provinceOf)))]
  return [
    ...own.map((city) => ({ ...city, province: provinceOf(city) })),
    ...territories.flatMap(([code, province]) => citiesIn(code).map((city) => ({ ...city, province }))),
  ]
}

/** A country's towns, with its own province codes and names. `citiesIn` gives a country's rows, the largest first. */
export function townsOf(
  country: Country,
  file: CitiesFile,
  citiesIn = (code: string): City[] => citiesOf([code], file),
): TownDataset {
  const aliasesOf = aliasFinder(country)
  const hasUsefulScript = scriptFilter(country)
  const rows = withProvinces(country, citiesIn).map((city): TownRow => {
    const [name = city.name, ...equalNames] = aliasesOf(city)
    return {
      name,
      // Each half of Biel/Bienne is the town's own name.
      equalNames: [...equalNames, ...(/^[^/ ]+\/[^/ ]+$/.test(name) ? name.split('/') : [])],
      otherNames: city.otherNames.filter((other) => hasUsefulScript(other, city) && isTyped(other, city)),
      province: city.province,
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
