import { issueWriter, type ValidationIssue } from '../../address/issue.ts'
import { validateLocation } from '../../address/validate.ts'
import type { Country } from '../../country/country.ts'
import type { LocationField, NormalizedLocation } from '../../location/location.ts'
import { type Comparison, compareWithData } from '../compare.ts'
import type { Sources } from '../sources.ts'
import { withProvinceRead } from '../typed-province.ts'
import type { Finding } from './findings.ts'

/** A location as `verify` judges it. */
export interface Judged {
  readonly country: Country
  /** With its province as a code, where it can be read as one. */
  readonly location: NormalizedLocation
  readonly comparison: Comparison
  readonly faults: readonly (Finding & Pick<ValidationIssue, 'suggestion'>)[]
}

/** The issues of validation, which is asked again for their words. */
export function invalidIn(location: NormalizedLocation): Judged['faults'] {
  const issuesIn = (locale?: string): ValidationIssue[] => validateLocation(location, { required: [], locale }).issues
  return issuesIn().map(({ message, ...issue }, at) => ({
    ...issue,
    say: (locale) => issuesIn(locale)[at]?.message ?? message,
  }))
}

export async function judge(country: Country, typed: NormalizedLocation, sources: Sources): Promise<Judged> {
  const location = withProvinceRead(country, typed)
  const invalid = invalidIn(location)
  const refused = invalid.map(({ field }) => field)
  const comparison = await compareWithData(country, location, refused, sources)
  const refuted = comparison.contradictions.map(
    ({ field, code, ...details }): Finding => ({
      field,
      code,
      say: (locale) => issueWriter(country, locale)(field, code, details).message,
    }),
  )
  return { country, location, comparison, faults: [...invalid, ...refuted] }
}

export function faultIn({ faults }: Judged, field: LocationField): Judged['faults'][number] | undefined {
  return faults.find((fault) => fault.field === field)
}
