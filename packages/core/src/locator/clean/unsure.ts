import type { NormalizedLocation } from '../../location/location.ts'
import { type Draft, finding, statusOf } from './findings.ts'

/** A text that the parser was not sure of. */
export interface UnsureText {
  /** What was read from the text itself, without the parts beside it. */
  readonly read: NormalizedLocation
  /** Whether the caller gave the country. */
  readonly hasCountry: boolean
}

/** Whether the data bears out so much of a reading that no doubt is left. */
function isSettled({ read, hasCountry }: UnsureText, { checked, findings }: Draft): boolean {
  const status = statusOf(findings)
  if (status === 'unchecked' || status === 'wrong') return false
  // The register has the house.
  if (checked.includes('street')) return true

  const hasLines = Boolean(read.street || read.additional || read.name || read.organization)
  if (checked.includes('postalCode') && checked.includes('city')) {
    const isMended = findings.some(({ field }) => field === 'postalCode' || field === 'province')
    // A code from beside the text is a witness of its own.
    return !hasLines || !read.postalCode || isMended
  }
  // With no town in the text, there was nothing to part wrongly from the street.
  const isOneLine = !read.city && !read.name && !read.organization && (!read.postalCode || /\d/.test(read.street ?? ''))
  return hasCountry && (!hasLines || isOneLine)
}

/** Adds the doubt about an unsure reading, unless the data settles it. */
export function withDoubtAbout(unsure: UnsureText, draft: Draft): Draft {
  if (isSettled(unsure, draft)) return draft
  return { ...draft, findings: [...draft.findings, finding('unsure', 'street', 'clean.unsure')] }
}
