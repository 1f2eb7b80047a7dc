import { type CleanReason, type CleanResult, type CleanStatus, type GeocodeResult, splitStreet } from '@locative/core'

export const addedColumns = [
  'country',
  'street',
  'postal_code',
  'city',
  'province',
  'latitude',
  'longitude',
  'source',
  'valid',
  'issues',
  'additional',
  'street_name',
  'house_number',
  'unit',
  'po_box',
  'time_zone',
  'status',
  'reason',
  'precision',
] as const

export const statuses: readonly CleanStatus[] = ['verified', 'corrected', 'unchecked', 'wrong']

export type Enrichment = { [name in (typeof addedColumns)[number]]?: string | number | undefined } & {
  status: CleanStatus
}

/** What is added to a row that cannot be read at all. */
export function unreadable(reason: string): Enrichment {
  return { valid: 'false', issues: reason, status: 'wrong', reason }
}

/** These say what the data lacks, and not what is wrong with the row. */
const doubts = new Set<CleanReason['code']>(['noData', 'unlisted', 'unconfirmed', 'ambiguous', 'unsure'])

function inWords(reasons: readonly CleanReason[]): string {
  return reasons
    .map(({ code, field, message }) => (code === 'empty' && field === 'street' ? 'The row has no address.' : message))
    .join(' ')
}

function precisionOf({ source, precision }: GeocodeResult): string | undefined {
  return precision ?? { user: undefined, exact: 'address', postal: 'postal' }[source]
}

/** The columns for what `locator.clean` gave. */
export function enrichmentOf({ location, status, reasons, point, timeZone }: CleanResult): Enrichment {
  const { country, street, additional } = location
  const parts = street || additional ? splitStreet({ country, street, additional }) : undefined
  return {
    country,
    street,
    postal_code: location.postalCode,
    city: location.city,
    province: location.province,
    latitude: point?.lat,
    longitude: point?.lon,
    source: point?.source,
    valid: String(status === 'verified'),
    issues: inWords(reasons.filter(({ code }) => !doubts.has(code))),
    additional,
    street_name: parts?.streetName,
    house_number: parts?.houseNumber,
    unit: parts?.unit,
    po_box: parts?.poBox,
    time_zone: timeZone ?? undefined,
    status,
    reason: inWords(reasons.filter(({ code }) => code !== 'geocodingFailed')),
    precision: point ? precisionOf(point) : undefined,
  }
}
