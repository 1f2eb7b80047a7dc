import { issueWriter, type ValidationIssue } from '../address/issue.ts'
import { normalizeLocation } from '../address/normalize.ts'
import { type ValidateOptions, type ValidationResult, validateLocation } from '../address/validate.ts'
import type { Country } from '../country/country.ts'
import { countryFor } from '../country/dispatch.ts'
import type { Location, LocationField, NormalizedLocation } from '../location/location.ts'
import { type Comparison, compareWithData } from './compare.ts'
import { areasOfCity, townPlacesOf } from './corrections.ts'
import { describeArea, type LookupResult, placeNamed } from './lookup.ts'
import type { Sources } from './sources.ts'
import { withProvinceRead } from './typed-province.ts'

/** Whether a location is valid and agrees with the postal data. */
export interface VerifyResult extends ValidationResult {
  /** Postal areas that were probably meant, where code, city and province disagree. */
  suggestions: LookupResult[]
}

const localityFields: readonly LocationField[] = ['postalCode', 'city', 'province']

/** The code's own area, and then those of the typed town, where it may be the code that is wrong. */
async function suggestionsFor(
  country: Country,
  location: NormalizedLocation,
  issues: readonly ValidationIssue[],
  { area, cityFit, contradictions }: Comparison,
  sources: Sources,
): Promise<LookupResult[]> {
  if (!issues.some(({ field }) => localityFields.includes(field))) return []
  const doubtsCode = cityFit === 'refuted' || (!area && issues.some(({ field }) => field === 'postalCode'))
  const ofCity = doubtsCode ? await areasOfCity(country, location, sources) : []
  if (!area) return ofCity
  const place = location.city ? placeNamed(country, area, location.city, sources.towns) : undefined
  const suggested = contradictions.find(({ field }) => field === 'city')?.suggestion
  const city = suggested ?? place?.city ?? townPlacesOf(country, area, sources)[0] ?? ''
  return [{ ...describeArea(country, area, place), city }, ...ofCity]
}

export async function verify(typed: Location, options: ValidateOptions, sources: Sources): Promise<VerifyResult> {
  const country = countryFor(typed.country)
  const location = withProvinceRead(country, normalizeLocation(typed))
  const validation = validateLocation({ ...location, country: typed.country }, options)
  const refused = validation.issues.map(({ field }) => field)
  const comparison = await compareWithData(country, location, refused, sources)

  const issue = issueWriter(country, options.locale)
  const issues = [...validation.issues, ...comparison.contradictions.map((it) => issue(it.field, it.code, it))]
  const suggestions = await suggestionsFor(country, location, issues, comparison, sources)
  // Validation has checked the province against the country's list. The code and the city need data.
  const needData = (['postalCode', 'city'] as const).filter((field) => location[field])
  const unchecked = [...new Set([...(validation.unchecked ?? []), ...needData])].filter(
    (field) => !comparison.confirmed.includes(field) && !issues.some((reported) => reported.field === field),
  )
  return { valid: issues.length === 0, issues, suggestions, ...(unchecked.length > 0 && { unchecked }) }
}
