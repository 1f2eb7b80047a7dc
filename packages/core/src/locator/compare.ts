import type { IssueCode } from '../address/issue.ts'
import type { Country } from '../country/country.ts'
import { findPlace } from '../country/places.ts'
import { findProvince, provincesOfPostalCode } from '../country/provinces.ts'
import type { LocationField, NormalizedLocation } from '../location/location.ts'
import { postalRules } from '../postal/code.ts'
import type { PostalArea } from '../postal/store.ts'
import { findArea, findCoarserArea, warnIfEmpty } from './area.ts'
import { townsAtArea } from './city.ts'
import { type CityFit, fitOfCity } from './city-fit.ts'
import { cityToSuggest } from './corrections.ts'
import { coverage } from './coverage.ts'
import { liesFarFromProvince, liesFarFromRange } from './far-town.ts'
import { withLargestTownFirst } from './leading-place.ts'
import { describeArea, placeNamed } from './lookup.ts'
import type { Sources } from './sources.ts'

/** What the data refutes, before it is put into words. */
interface Contradiction {
  field: LocationField
  code: IssueCode
  values: Record<string, string>
  suggestion?: string | undefined
}

/** What the postal data and the towns say of a location's code, city and province. `verify` and `clean` both go by it. */
export interface Comparison {
  /** The area of the very code, with its best-known place first. */
  area: PostalArea | null
  /** The wider area that stands in for a code that the data lacks. */
  wider: PostalArea | null
  /** Set where there is a city, and something to compare it with. */
  cityFit: CityFit | undefined
  confirmed: LocationField[]
  contradictions: Contradiction[]
}

/** A location, and the fields that validation has refused in it. */
interface Subject {
  country: Country
  location: NormalizedLocation
  refused: readonly LocationField[]
  sources: Sources
}

/** A code can serve both sides of a border: by its places, by the country's rules, or by the town that was typed. */
function liesInProvince(area: PostalArea, province: string, { country, location, sources }: Subject): boolean {
  const { postalCode = '', city = '' } = location
  return (
    area.places.some((place) => place.province === province) ||
    provincesOfPostalCode(country, postalCode).includes(province) ||
    townsAtArea(sources.towns, area, city).some((town) => town.province === province)
  )
}

function compareProvince(area: PostalArea, subject: Subject, comparison: Comparison): void {
  const { country, location, refused, sources } = subject
  const { postalCode = '', city, province } = location
  // A British county is no error, but the data has only the nations. A territory's area has the territory itself.
  if (!province || refused.includes('province') || area.country !== country.code) return
  if (country.anyProvince && !findProvince(country, province)) return
  const place = city ? placeNamed(country, area, city, sources.towns) : undefined
  const suggestion = describeArea(country, area, place).province
  if (!suggestion) return
  if (liesInProvince(area, province, subject)) comparison.confirmed.push('province')
  else comparison.contradictions.push({ field: 'province', code: 'mismatch', values: { postalCode }, suggestion })
}

function noteCity(cityFit: CityFit, { country, location, sources }: Subject, comparison: Comparison): void {
  const { postalCode = '', city = '' } = location
  comparison.cityFit = cityFit
  if (cityFit === 'confirmed') comparison.confirmed.push('city')
  if (cityFit !== 'refuted') return
  const suggestion = comparison.area ? cityToSuggest(country, comparison.area, city, sources) : undefined
  comparison.contradictions.push({ field: 'city', code: 'mismatch', values: { postalCode }, suggestion })
}

async function compareWithArea(area: PostalArea, subject: Subject, comparison: Comparison): Promise<void> {
  const { country, location, sources } = subject
  const { postalCode = '', city } = location
  comparison.confirmed.push('postalCode')
  if (city) {
    const fit = await fitOfCity(country, area, location, sources)
    const goesByRange = fit === 'possible' && postalRules(country).coarser
    const isFar = goesByRange && (await liesFarFromRange(country, postalCode, city, area, sources))
    noteCity(isFar ? 'refuted' : fit, subject, comparison)
  }
  compareProvince(area, subject, comparison)
}

/** Where data has one code for each town's range, a code and a town agree when the code lies in that town's range. */
async function compareWithRange(subject: Subject, comparison: Comparison): Promise<void> {
  const { country, location, sources } = subject
  const { postalCode = '', city } = location
  const wider = await findCoarserArea(country, location, sources)
  comparison.wider = wider
  if (!city) return
  if (wider && findPlace(country, wider.places, city)) {
    comparison.confirmed.push('postalCode')
    noteCity('confirmed', subject, comparison)
    compareProvince(wider, subject, comparison)
  } else if (await liesFarFromRange(country, postalCode, city, wider, sources)) noteCity('refuted', subject, comparison)
}

async function compareWithoutArea(subject: Subject, comparison: Comparison): Promise<void> {
  const { country, location, refused, sources } = subject
  const { postalCode, city } = location
  if (!postalCode || refused.includes('postalCode')) return
  await warnIfEmpty(country, sources.store)
  const { coarser, unlisted } = postalRules(country)
  const isComplete = (await coverage(sources.store, country.code)) === 'full'
  if (!isComplete) return coarser && compareWithRange(subject, comparison)
  if (!unlisted?.test(postalCode))
    comparison.contradictions.push({ field: 'postalCode', code: 'unknown', values: { value: postalCode } })
  else if (city && liesFarFromProvince(country, postalCode, city, sources)) noteCity('refuted', subject, comparison)
}

export async function compareWithData(
  country: Country,
  location: NormalizedLocation,
  refused: readonly LocationField[],
  sources: Sources,
): Promise<Comparison> {
  const subject = { country, location, refused, sources }
  const found = await findArea(country, location, sources)
  const area = found && withLargestTownFirst(found, sources.towns)
  const comparison: Comparison = { area, wider: null, cityFit: undefined, confirmed: [], contradictions: [] }
  await (area ? compareWithArea(area, subject, comparison) : compareWithoutArea(subject, comparison))
  return comparison
}
