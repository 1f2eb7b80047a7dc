import type { Country } from '../country/country.ts'
import { provincesOfPostalCode } from '../country/provinces.ts'
import { toPoint } from '../location/point.ts'
import { areaCodeIn, postalKey } from '../postal/area-code.ts'
import type { PostalArea } from '../postal/store.ts'
import { kmBetween } from '../towns/extent.ts'
import type { Town } from '../towns/town.ts'
import { areasNamed } from './city.ts'
import type { Sources } from './sources.ts'

/** A town is in another part of the country when it is more than this many km away. */
const far = 100

/** Codes that share this many first characters lie in one part of the country, and there are no more of them than this. */
const series = { length: 2, mostCodes: 1000 }

/** For a code of which only the province is known, such as an institution's: whether the city is certainly elsewhere. */
export function liesFarFromProvince(country: Country, postalCode: string, city: string, { towns }: Sources): boolean {
  const provinces = provincesOfPostalCode(country, postalCode)
  const countries = [country.code]
  const hasTowns = (province: string): boolean =>
    Boolean(towns?.find({ name: '', countries, province, completions: 1 })[0])
  if (!towns || provinces.length === 0 || !provinces.every(hasTowns)) return false
  const isNear = (town: Town): boolean =>
    towns.within(town, far).some((near) => near.country === country.code && provinces.includes(near.province ?? ''))
  const namesakes = towns.find({ name: city, countries })
  return namesakes.length > 0 && !namesakes.some(isNear)
}

/** The codes of the same series that the data has on either side of a code. */
async function areasBeside(country: Country, postalCode: string, { store }: Sources): Promise<PostalArea[]> {
  const key = postalKey(country.code, areaCodeIn(country, postalCode))
  const query = { country: country.code, key: key.slice(0, series.length), name: '', limit: series.mostCodes }
  const areas = (await store?.startingWith(query)) ?? []
  const firstAfter = areas.findIndex((area) => postalKey(country.code, area.postalCode) > key)
  const at = firstAfter < 0 ? areas.length : firstAfter
  return areas.slice(Math.max(0, at - 1), at + 1)
}

/**
 * For a country whose data has one code for each town's range: whether the city is certainly elsewhere. It is when it has
 * a range of its own, and lies far from the wider area and from the codes on either side of this one.
 */
export async function liesFarFromRange(
  country: Country,
  postalCode: string,
  city: string,
  wider: PostalArea | null,
  sources: Sources,
): Promise<boolean> {
  const named = await areasNamed(sources.store, country, city)
  if (named.length === 0) return false
  const namesakes = [...named, ...(sources.towns?.find({ name: city, countries: [country.code] }) ?? [])]
  const provinces = provincesOfPostalCode(country, postalCode)
  const anchors = [...(await areasBeside(country, postalCode, sources)), ...(wider ? [wider] : [])]
    .filter(({ places }) => provinces.length === 0 || places.some(({ province }) => provinces.includes(province ?? '')))
    .flatMap((area) => toPoint(area) ?? [])
  if (anchors.length === 0) return liesFarFromProvince(country, postalCode, city, sources)
  return namesakes.map(toPoint).every((point) => point && anchors.every((anchor) => kmBetween(anchor, point) > far))
}
