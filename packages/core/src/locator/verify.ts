import { type CreateIssue, issueWriter, type ValidationIssue } from '../address/issue.ts'
import { normalizeLocation } from '../address/normalize.ts'
import { type ValidateOptions, type ValidationResult, validateLocation } from '../address/validate.ts'
import type { Country } from '../country/country.ts'
import { countryFor } from '../country/dispatch.ts'
import { findProvince, provincesOfPostalCode } from '../country/provinces.ts'
import type { Location, LocationField, NormalizedLocation } from '../location/location.ts'
import { postalRules } from '../postal/code.ts'
import type { PostalArea } from '../postal/store.ts'
import { findArea, warnIfEmpty } from './area.ts'
import { townsAtArea } from './city.ts'
import { cityFitsArea, liesFarFromProvinces, mayLieAcrossBorder, mayLieInRegion } from './city-fit.ts'
import { areasOfCity, cityToSuggest } from './corrections.ts'
import { coverage } from './coverage.ts'
import { withLargestTownFirst } from './leading-place.ts'
import { describeArea, type LookupResult, placeNamed } from './lookup.ts'
import type { Sources } from './sources.ts'

/** Whether a location is valid and agrees with the postal data. */
export interface VerifyResult extends ValidationResult {
  /** Postal areas that were probably meant, where code, city and province disagree. */
  suggestions: LookupResult[]
}

const localityFields: readonly LocationField[] = ['postalCode', 'city', 'province']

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

/** Whether a city that does not fit the area is wrong, and not just missing from the data. */
async function wouldKnowCity(
  area: PostalArea,
  city: string,
  { country, location, sources }: Verification,
): Promise<boolean> {
  if ((await coverage(sources.store, area.country)) !== 'full') return false
  if (await mayLieInRegion(country, area, city, sources)) return false
  return !(await mayLieAcrossBorder(country, area, location, sources))
}

async function checkAgainstArea(area: PostalArea, verification: Verification): Promise<Findings> {
  const { country, location, refused, issue, sources } = verification
  const { postalCode = '', city, province } = location
  const match = describeArea(country, area, city ? placeNamed(country, area, city, sources.towns) : undefined)
  const issues: ValidationIssue[] = []
  const checked: LocationField[] = ['postalCode']
  const ofCity: LookupResult[] = []

  if (city && (await cityFitsArea(country, area, city, sources))) checked.push('city')
  else if (city && match.city && (await wouldKnowCity(area, city, verification))) {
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
  const { postalCode, city } = location
  const nothing: Findings = { issues: [], checked: [], suggestions: [] }
  const withAreasOfCity = async (...issues: ValidationIssue[]): Promise<Findings> => ({
    ...nothing,
    issues,
    suggestions: await areasOfCity(country, location, sources),
  })
  if (refused.includes('postalCode')) return withAreasOfCity()
  if (!postalCode) return nothing
  await warnIfEmpty(country, sources.store)
  if ((await coverage(sources.store, country.code)) !== 'full') return nothing
  if (!postalRules(country).unlisted?.test(postalCode)) {
    return withAreasOfCity(issue('postalCode', 'unknown', { values: { value: postalCode } }))
  }
  const isElsewhere = city && liesFarFromProvinces(country, provincesOfPostalCode(country, postalCode), city, sources)
  return isElsewhere ? withAreasOfCity(issue('city', 'mismatch', { values: { postalCode } })) : nothing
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
