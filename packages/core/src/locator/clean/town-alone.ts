import type { Country } from '../../country/country.ts'
import { findPlace, namesOf } from '../../country/places.ts'
import type { Point } from '../../location/location.ts'
import { toPoint } from '../../location/point.ts'
import { kmBetween, longestReach } from '../../towns/extent.ts'
import { shorterNames } from '../../towns/same-place.ts'
import type { TownMatch } from '../../towns/town.ts'
import { areasNamed } from '../city.ts'
import { hasDistricts, weightOf } from '../rough.ts'
import type { Sources } from '../sources.ts'
import { villagers } from './fill.ts'

/** A town or a postal place that has the typed name. */
interface Namesake {
  readonly name: string
  readonly province: string | null
  readonly point: Point | null
  readonly people: number
}

/** A name alone clearly means the town that has this many times the people of its largest namesake: Boston, not Portland. */
const clearLead = 20

/** What has a name, the largest first: in these provinces, or with none in the whole country. */
export async function namesakesOf(
  country: Country,
  city: string,
  provinces: readonly string[],
  { store, towns }: Sources,
): Promise<Namesake[]> {
  const townsNamed = (name: string): TownMatch[] => towns?.find({ name, countries: [country.code] }) ?? []
  const ofTown = (town: TownMatch): Namesake => ({
    name: town.name,
    province: town.province,
    point: toPoint(town),
    people: Math.max(weightOf(town), villagers),
  })
  const places = (await areasNamed(store, country, city)).map((area): Namesake => {
    const place = findPlace(country, area.places, city)
    return { name: place?.city ?? city, province: place?.province ?? null, point: toPoint(area), people: villagers }
  })
  const named = [...namesOf(country, city).flatMap(townsNamed).map(ofTown), ...places]
  const all = named.length > 0 ? named : shorterNames(city).flatMap(townsNamed).filter(hasDistricts).map(ofTown)
  return all
    .filter(({ province }) => !province || provinces.length === 0 || provinces.includes(province))
    .sort((a, b) => b.people - a.people)
}

/** The one of some namesakes that is clearly meant. */
export function clearNamesake([first, ...others]: readonly Namesake[]): Namesake | undefined {
  if (!first) return undefined
  const isElsewhere = ({ province, point }: Namesake): boolean =>
    Boolean(province && first.province && province !== first.province) ||
    Boolean(point && first.point && kmBetween(point, first.point) > longestReach)
  return others.some((other) => other.people * clearLead > first.people && isElsewhere(other)) ? undefined : first
}
