import type { LocationField, NormalizedLocation } from '../../location/location.ts'
import type { GeocodeResult } from '../geocode.ts'
import { type MessageKey, translate } from './messages.ts'
import type { CleanReason, CleanReasonCode, CleanResult, CleanStatus } from './result.ts'

/** A reason before it is put into words, so that one that is remembered serves every language. */
export interface Finding {
  readonly code: CleanReasonCode
  readonly field: LocationField
  readonly say: (locale: string | undefined) => string
}

/** What a step of cleaning compared with data, and what it found. */
export interface Evidence {
  readonly checked: readonly LocationField[]
  readonly findings: readonly Finding[]
}

/** An address so far: as it should be written, with what was compared and found. */
export interface Draft extends Evidence {
  readonly location: NormalizedLocation
  /** The registers' point for it. */
  readonly point?: GeocodeResult | undefined
}

export const noEvidence: Evidence = { checked: [], findings: [] }

export function finding(
  code: CleanReasonCode,
  field: LocationField,
  key: MessageKey,
  values: Readonly<Record<string, string | number>> = {},
): Finding {
  return { code, field, say: (locale) => translate(key, locale, values) }
}

export function correction(field: LocationField, typed: string, value: string): Finding {
  return finding('corrected', field, 'clean.corrected', { typed, value })
}

/** The best status that an address with each reason can have. */
const statusWith: Readonly<Record<CleanReasonCode, CleanStatus>> = {
  geocodingFailed: 'verified',
  corrected: 'corrected',
  swapped: 'corrected',
  empty: 'unchecked',
  noCountry: 'unchecked',
  noData: 'unchecked',
  unlisted: 'unchecked',
  unconfirmed: 'unchecked',
  ambiguous: 'unchecked',
  unsure: 'unchecked',
  conflict: 'unchecked',
  required: 'wrong',
  invalid: 'wrong',
  incomplete: 'wrong',
  unknown: 'wrong',
  mismatch: 'wrong',
  range: 'wrong',
  far: 'wrong',
}

const worstFirst: readonly CleanStatus[] = ['wrong', 'unchecked', 'corrected']

export function statusOf(findings: readonly Finding[]): CleanStatus {
  return worstFirst.find((status) => findings.some(({ code }) => statusWith[code] === status)) ?? 'verified'
}

/** Beside a fault, what could not be checked is not worth saying. That the text may have been misread still is. */
export function verdictOf(
  findings: readonly Finding[],
  locale: string | undefined,
): Pick<CleanResult, 'status' | 'reasons'> {
  if (findings.length === 0) return { status: 'verified', reasons: [] }
  const status = statusOf(findings)
  const isWorthSaying = ({ code }: Finding): boolean =>
    status !== 'wrong' || statusWith[code] !== 'unchecked' || code === 'unsure' || code === 'conflict'
  const inWords = ({ code, field, say }: Finding): CleanReason => ({ code, field, message: say(locale) })
  return { status, reasons: findings.filter(isWorthSaying).map(inWords) }
}
