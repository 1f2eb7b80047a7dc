import { type CreateIssue, issueWriter, type ValidationIssue } from '../address/issue.ts'
import { normalizeLocation } from '../address/normalize.ts'
import { type ValidateOptions, type ValidationResult, validateLocation } from '../address/validate.ts'
import type { Country } from '../country/country.ts'
import { countryFor } from '../country/dispatch.ts'
import { findPlace } from '../country/places.ts'
import { findProvince, provincesOfPostalCode } from '../country/provinces.ts'
import type { Location, LocationField, NormalizedLocation } from '../location/location.ts'
import { toPoint } from '../location/point.ts'
import { postalRules } from '../postal/code.ts'
import type { PostalArea } from '../postal/store.ts'
import { longestReach, reachOf, townsAround } from '../towns/extent.ts'
import { withLargestTownFirst } from '../towns/leading-place.ts'
import { placeKeys } from '../towns/names.ts'
import { typosAllowed, typosBetween } from '../towns/typos.ts'
import { findArea, warnIfEmpty } from './area.ts'
import { areasNamed, areasOfTown, cityFitsArea, townsAtArea } from './city.ts'
import { coverage } from './coverage.ts'
import { describeArea, type LookupResult, placeNamed } from './lookup.ts'
import type { Sources } from './sources.ts'

/** Whether a location is valid and agrees with the postal data. */
export interface VerifyResult extends ValidationResult {
  /** Postal areas that were probably meant, where code, city and province disagree. */
  suggestions: LookupResult[]
}

const mostSuggestions = 5
const localityFields: readonly LocationField[] = ['postalCode', 'city', 'province']

/** The areas of the city that was typed, for when it is the code that is wrong. */
async function areasOfCity(country: Country, location: NormalizedLocation, sources: Sources): Promise<LookupResult[]> {
  const { city, province } = location
  if (!city) return []
  const namesakes = sources.towns?.find({ name: city, countries: [country.code] }) ?? []
  const town = namesakes.find((namesake) => namesake.province === province) ?? namesakes[0]
  const areas = new Map(
    [
      ...(town ? await areasOfTown(country, town, sources) : []),
      ...(await areasNamed(sources.store, country, city)),
    ].map((area) => [area.postalCode, describeArea(country, area, placeNamed(country, area, city, sources.towns))]),
  )
  const inProvince = [...areas.values()].filter((area) => area.province === province)
  return (inProvince.length > 0 ? inProvince : [...areas.values()]).slice(0, mostSuggestions)
}

/** The city to offer for a wrong one: the name that it is a misspelling of, or else the area's best-known town. */
function cityToSuggest(country: Country, area: PostalArea, typed: string, { towns }: Sources): string {
  const centre = toPoint(area)
  const around = (centre ? townsAround(towns, centre, longestReach) : []).filter(
    (town) => town.country === area.country && town.distance <= reachOf(town),
  )
  const places = area.places.map(({ city }) => city)
  const [key = ''] = placeKeys(typed)
  const most = typosAllowed(key.length)
  const isMisspelled = (name: string): boolean => placeKeys(name).some((own) => typosBetween(key, own, most) <= most)
  const meant = [...places, ...around.map(({ name }) => name)].find(isMisspelled)
  if (meant) return meant
  const [leading = ''] = places
  const [here] = around
  if (!here) return leading
  if (findPlace(country, area.places, here.name)) return here.name
  // The leading place may be a hamlet, a district or a large customer, which few would know for their town.
  return townsAtArea(towns, area, leading).some(({ isDistrict }) => !isDistrict) ? leading : here.name
}

/** A code can serve both sides of a border: by its places, by the country's rules, or by the town that was typed. */
function provincesOf(
  country: Country,
  area: PostalArea,
  { postalCode = '', city = '' }: NormalizedLocation,
  sources: Sources,
): (string | null)[] {
  return [
    ...area.places.map(({ province }) => province),
    ...provincesOfPostalCode(country, postalCode),
    ...townsAtArea(sources.towns, area, city).map(({ province }) => province),
  ]
}

/** What the postal data adds to validation. `checked` are the fields that it could confirm or refute. */
interface Findings {
  issues: ValidationIssue[]
  checked: LocationField[]
  suggestions: LookupResult[]
}

/** One location's verification so far. */
interface Verification {
  country: Country
  location: NormalizedLocation
  /** The fields that validation has already refused. */
  refused: readonly LocationField[]
  issue: CreateIssue
  sources: Sources
}

async function checkAgainstArea(area: PostalArea, verification: Verification): Promise<Findings> {
  const { country, location, refused, issue, sources } = verification
  const { postalCode = '', city, province } = location
  const match = describeArea(country, area, city ? placeNamed(country, area, city, sources.towns) : undefined)
  const issues: ValidationIssue[] = []
  const checked: LocationField[] = ['postalCode']
  const ofCity: LookupResult[] = []

  if (city && (await cityFitsArea(country, area, city, sources))) checked.push('city')
  // Partial data may have a code and lack some of its places.
  else if (city && match.city && (await coverage(sources.store, area.country)) === 'full') {
    match.city = cityToSuggest(country, area, city, sources)
    issues.push(issue('city', 'mismatch', { values: { postalCode }, suggestion: match.city }))
    ofCity.push(...(await areasOfCity(country, location, sources)))
  }

  // A British county is no error, but the data has only the nations. A territory's area has the territory itself.
  const isComparable = area.country === country.code && !(country.anyProvince && !findProvince(country, province ?? ''))
  if (province && match.province && isComparable && !refused.includes('province')) {
    if (provincesOf(country, area, location, sources).includes(province)) checked.push('province')
    else issues.push(issue('province', 'mismatch', { values: { postalCode }, suggestion: match.province }))
  }

  const hasFault = issues.length > 0 || refused.some((field) => localityFields.includes(field))
  return { issues, checked, suggestions: hasFault ? [match, ...ofCity] : [] }
}

async function checkWithoutArea({ country, location, refused, issue, sources }: Verification): Promise<Findings> {
  const { postalCode } = location
  const isRefused = refused.includes('postalCode')
  const shouldBeListed = postalCode && !isRefused && !postalRules(country).unlisted?.test(postalCode)
  const isUnknown = shouldBeListed && (await coverage(sources.store, country.code)) === 'full'
  if (shouldBeListed) await warnIfEmpty(country, sources.store)
  return {
    issues: isUnknown ? [issue('postalCode', 'unknown', { values: { value: postalCode } })] : [],
    checked: [],
    suggestions: isRefused || isUnknown ? await areasOfCity(country, location, sources) : [],
  }
}

export async function verify(typed: Location, options: ValidateOptions, sources: Sources): Promise<VerifyResult> {
  const country = countryFor(typed.country)
  const location = normalizeLocation(typed)
  const validation = validateLocation(typed, options)
  const refused = validation.issues.map(({ field }) => field)
  const verification = { country, location, refused, issue: issueWriter(country, options.locale), sources }
  const area = await findArea(country, typed, sources)
  const { checked, suggestions, ...found } = area
    ? await checkAgainstArea(withLargestTownFirst(area, sources.towns), verification)
    : await checkWithoutArea(verification)

  const issues = [...validation.issues, ...found.issues]
  // Validation has checked the province against the country's list. The code and the city need data.
  const needData = (['postalCode', 'city'] as const).filter((field) => location[field])
  const unchecked = [...new Set([...(validation.unchecked ?? []), ...needData])].filter(
    (field) => !checked.includes(field) && !issues.some((reported) => reported.field === field),
  )
  return { valid: issues.length === 0, issues, suggestions, ...(unchecked.length > 0 && { unchecked }) }
}
