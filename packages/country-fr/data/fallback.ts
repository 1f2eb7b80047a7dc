import { createRequire } from 'node:module'
import { type City, citiesFile, citiesOf, type Fallback } from '@locative/postal-data'

/** A commune with one of its postal codes, in the package `codes-postaux`. */
interface Commune {
  codePostal: string
  /** The INSEE number, which starts with the department's. */
  codeCommune: string
  nomCommune: string
}

/** Paris, Lyon and Marseille are listed by arrondissement. */
const arrondissement = /^(.+) (\d+)(?:er|e) Arrondissement$/

/** Finds a commune's main town. GeoNames has the INSEE number as `admin4`, and arrondissements as "Lyon 03". */
function townFinder(cities: readonly City[]): (commune: Commune) => City | undefined {
  // The largest town of a commune is set last, and so stays.
  const byNumber = new Map(cities.toReversed().map((city) => [city.admin4, city]))
  return ({ codeCommune, nomCommune }) => {
    const [, town, number = ''] = arrondissement.exec(nomCommune) ?? []
    if (!town) return byNumber.get(codeCommune)
    const district = `${town} ${number.padStart(2, '0')}`
    return cities.find(({ name }) => name.startsWith(district)) ?? cities.find(({ name }) => name === town)
  }
}

/** The communes' codes, placed at their towns. It lacks business (CEDEX) codes, and coordinates for small villages. */
const fallback: Fallback = async () => {
  const communes: Commune[] = createRequire(import.meta.url)('codes-postaux/codes-postaux.json')
  const townOf = townFinder(citiesOf(['FR']))
  // As in GeoNames' file for France, which a sync puts in its place, the overseas departments are left out.
  const metropolitan = communes.filter(({ codeCommune }) => !/^9[78]/.test(codeCommune))
  return {
    info: {
      source: `codes-postaux 4.1.2, with coordinates from ${citiesFile().source}`,
      licence: 'MIT; coordinates CC BY 4.0',
      date: '2024-10-22',
      coverage: 'partial',
      credit:
        'French postal codes from INSEE and DGFiP by way of codes-postaux, © 2021 Base Adresse Nationale (IGN, DINUM, ANCT), MIT. Coordinates from GeoNames (geonames.org), CC BY 4.0.',
    },
    places: metropolitan.map((commune) => {
      const town = townOf(commune)
      return {
        postalCode: commune.codePostal,
        city: commune.nomCommune.replace(arrondissement, '$1'),
        province: commune.codeCommune.slice(0, 2),
        lat: town?.lat,
        lon: town?.lon,
        weight: town?.population,
      }
    }),
  }
}

export default fallback
