import {
  countryName,
  describeFields,
  getCountry,
  type LocationField,
  type NormalizedLocation,
  normalizeLocation,
  type ValidationIssue,
  validateLocation,
} from '@locative/core'
import { translate } from '../messages.ts'
import { type FormInput, pathOf, readEntries } from '../model/data.ts'
import type { FormErrors } from '../model/fields.ts'
import { longestText } from '../model/parse.ts'
import { errorsByField } from './errors.ts'
import { askedFields, type LocationRules, offeredCountries, requiredFields } from './rules.ts'
import { countryOfProvince, fromFormValues, type LocationFormValues, withEmptiedPoint } from './values.ts'

/** A parsed location form. To show it again, pass `values` and `errors` to `locationForm`. */
export interface LocationFormResult {
  valid: boolean
  location: NormalizedLocation
  /** What was typed. */
  values: LocationFormValues
  errors: FormErrors
  issues: ValidationIssue[]
}

function hasNoRules(country: string): boolean {
  return validateLocation({ country }, { required: [] }).unchecked?.includes('country') ?? false
}

/** What only a form can get wrong. */
function formIssues(
  values: LocationFormValues,
  { country }: NormalizedLocation,
  rules: LocationRules,
): ValidationIssue[] {
  const limit = longestText({})
  return describeFields(getCountry(country) ? country : '', rules).flatMap(({ field, label }): ValidationIssue[] => {
    const say = (key: 'length' | 'choice' | 'foreign'): string =>
      translate(`forms.${key}`, rules.locale, { label, limit })
    if ((values[field]?.length ?? 0) > limit) return [{ field, code: 'invalid', message: say('length') }]
    if (field === 'province' && (countryOfProvince(values.province) ?? country) !== country)
      return [{ field, code: 'mismatch', message: say('foreign') }]
    if (field === 'country' && rules.strict && hasNoRules(country)) {
      const message = translate('forms.noRules', rules.locale, { country: countryName(country, rules) })
      return [{ field, code: 'unknown', message }]
    }
    const limited = field === 'country' && country && (rules.supports || rules.countries)
    return limited && !offeredCountries(rules).some(({ code }) => code === country)
      ? [{ field, code: 'unknown', message: say('choice') }]
      : []
  })
}

export function checkValues(values: LocationFormValues, rules: LocationRules): LocationFormResult {
  const location = normalizeLocation(fromFormValues(values))
  const own = formIssues(values, location, rules)
  const required: LocationField[] = requiredFields(location.country, rules).filter((field) => field !== 'country')
  const general = validateLocation(location, { required, locale: rules.locale }).issues
  const issues = [...own, ...general.filter(({ field }) => !own.some((issue) => issue.field === field))]
  return { valid: issues.length === 0, location, values, errors: errorsByField(issues), issues }
}

export function readValues(data: FormInput, name: string, rules: LocationRules): LocationFormValues {
  const entries = readEntries(data)
  const values: LocationFormValues = {}
  for (const field of ['country' as const, ...askedFields(rules)]) {
    const text = entries.get(pathOf(name, field))?.at(-1)
    if (text) values[field] = text.replaceAll('\0', '')
  }
  return values
}

/** Notes in a location that its form asked for coordinates and got none. */
export function noteEmptiedPoint(location: NormalizedLocation, rules: LocationRules): NormalizedLocation {
  const asked = askedFields(rules)
  const isEmptied = (['lat', 'lon'] as const).every((field) => asked.includes(field) && location[field] === undefined)
  return isEmptied ? withEmptiedPoint(location) : location
}

/**
 * Reads, normalizes and validates what a location form sent. Fields that the rules do not ask for are ignored.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { parseLocationForm } from '@locative/forms'
 *
 * const sent = new URLSearchParams('ship[country]=us&ship[postalCode]=94063')
 * const { valid, errors } = parseLocationForm(sent, { name: 'ship' })
 * console.log(valid, errors.city) // false City is required.
 * ```
 */
export function parseLocationForm(
  data: FormInput,
  options: LocationRules & { name?: string | undefined } = {},
): LocationFormResult {
  const result = checkValues(readValues(data, options.name ?? 'location', options), options)
  return { ...result, location: noteEmptiedPoint(result.location, options) }
}
