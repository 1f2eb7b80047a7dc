import type { Country } from '../country/country.ts'
import { countryFor, countryToImport } from '../country/dispatch.ts'
import { findProvince, provincesOfPostalCode } from '../country/provinces.ts'
import { getCountry } from '../country/registry.ts'
import type { LocaleOptions } from '../language/locale.ts'
import type { Location, LocationField } from '../location/location.ts'
import { isValidPostalCode, postalRules } from '../postal/code.ts'
import { correctPostalCode } from '../postal/correction.ts'
import { type CreateIssue, issueWriter, type ValidationIssue } from './issue.ts'
import { normalizeFields } from './normalize.ts'

/** Options of `validateLocation`. */
export interface ValidateOptions extends LocaleOptions {
  /** Replaces the country's required fields. */
  required?: readonly LocationField[] | undefined
}

/** Whether a location is valid, and if not, why. */
export interface ValidationResult {
  valid: boolean
  issues: ValidationIssue[]
  /**
   * The filled fields that there was nothing to check against, so that `valid` says nothing about them. It has `country`
   * when that country is not imported. It is left out when there are none.
   */
  unchecked?: LocationField[]
}

/** What checking a field gives: an issue, `unchecked` where no rule applies, and nothing when it is right. */
type Finding = ValidationIssue | 'unchecked' | undefined

function checkCountry({ code }: Country, typed: string, issue: CreateIssue): Finding {
  if (!code) return issue('country', 'required')
  if (getCountry(code)) return undefined
  return countryToImport(code) ? 'unchecked' : issue('country', 'unknown', { values: { value: typed } })
}

function checkPostalCode(country: Country, code: string, issue: CreateIssue): Finding {
  const rules = postalRules(country)
  if (!rules.pattern && !rules.validate) return 'unchecked'
  if (isValidPostalCode(rules, code)) return undefined
  const example = rules.examples?.[0]
  if (rules.partial?.test(code)) return issue('postalCode', 'incomplete', { example })
  return issue('postalCode', 'invalid', { example, suggestion: correctPostalCode(country, code) })
}

function checkProvince(country: Country, province: string, code: string | undefined, issue: CreateIssue): Finding {
  const isListed = findProvince(country, province)
  if (!isListed && country.anyProvince) return 'unchecked'
  if (!isListed && country.provinces?.length) return issue('province', 'unknown', { values: { value: province } })
  const possible = code && isValidPostalCode(postalRules(country), code) ? provincesOfPostalCode(country, code) : []
  if (possible.length === 0) return isListed ? undefined : 'unchecked'
  if (possible.includes(province)) return undefined
  return issue('province', 'mismatch', { values: { postalCode: code ?? '' }, suggestion: possible[0] })
}

/**
 * Checks a location against its country's rules. It needs no postal data; the locator's `verify` uses that too.
 *
 * @example
 * ```ts
 * import '@locative/country-gb'
 * import { validateLocation } from '@locative/core'
 *
 * const { issues } = validateLocation({ country: 'gb', street: '1 Old St', city: 'London', postalCode: 'EC1V OBW' })
 * console.log(issues[0]?.message) // Postcode is not valid. Did you mean EC1V 0BW?
 * ```
 */
export function validateLocation(location: Location, { required, locale }: ValidateOptions = {}): ValidationResult {
  const country = countryFor(location.country)
  const normalized = normalizeFields(location)
  const { postalCode, province, lat = 0, lon = 0 } = normalized
  const issue = issueWriter(country, locale)
  const issues: ValidationIssue[] = []
  const unchecked: LocationField[] = []
  const note = (field: LocationField, finding: Finding): void => {
    if (finding === 'unchecked') unchecked.push(field)
    else if (finding) issues.push(finding)
  }

  note('country', checkCountry(country, location.country, issue))

  const needed = new Set<LocationField>(required ?? country.required)
  if (country.postalCode === false) needed.delete('postalCode')
  if (normalized.lat !== undefined || normalized.lon !== undefined) needed.add('lat').add('lon')
  for (const field of needed) if (normalized[field] === undefined) issues.push(issue(field, 'required'))

  if (postalCode) note('postalCode', checkPostalCode(country, postalCode, issue))
  if (province) note('province', checkProvince(country, province, postalCode, issue))

  // Written so that NaN is out of range too.
  if (!(Math.abs(lat) <= 90)) issues.push(issue('lat', 'range', { values: { limit: 90 } }))
  if (!(Math.abs(lon) <= 180)) issues.push(issue('lon', 'range', { values: { limit: 180 } }))
  return { valid: issues.length === 0, issues, ...(unchecked.length > 0 && { unchecked }) }
}
