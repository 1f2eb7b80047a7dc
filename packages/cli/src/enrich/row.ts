import {
  type GeocodeResult,
  getCountry,
  type Locator,
  normalizeLocation,
  type Point,
  splitStreet,
  validateLocation,
} from '@locative/core'
import { isInCountry, metresBetween, toPoint } from '@locative/core/extend'
import type { TypedAddress } from '../lists/location.ts'
import { type CheckedLocality, type Checker, createLocalityCheck, localityOf } from './locality.ts'
import { townAt } from './town-at.ts'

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
] as const

export const statuses = ['verified', 'corrected', 'unchecked', 'wrong'] as const

export type Status = (typeof statuses)[number]

export type Enrichment = { [name in (typeof addedColumns)[number]]?: string | number | undefined } & { status: Status }

type Findings = Pick<CheckedLocality, 'issues' | 'corrections' | 'faults' | 'doubts'>

/** In metres. Some postal areas are hundreds of kilometres wide. */
const farFromCentre = 500_000
const longestPart = 2000

function verdictOf({ issues, corrections, faults, doubts }: Findings): Enrichment {
  const status =
    faults.length > 0 ? 'wrong' : doubts.length > 0 ? 'unchecked' : corrections.length > 0 ? 'corrected' : 'verified'
  const reason = [...corrections, ...(faults.length > 0 ? faults : doubts)].join(' ')
  return { valid: String(status === 'verified'), issues: issues.join(' '), status, reason }
}

/** What is added to a row that cannot be read at all. */
export function unreadable(reason: string): Enrichment {
  return verdictOf({ issues: [reason], corrections: [], faults: [reason], doubts: [] })
}

function addFault(findings: Findings, text: string): void {
  findings.issues.push(text)
  findings.faults.push(text)
}

/** The row's own coordinates, if they can be right. */
function ownPoint(
  address: TypedAddress,
  { centre }: CheckedLocality,
  findings: Findings,
  locale: string | undefined,
): Point | undefined {
  const { country, lat, lon } = address
  if (lat === undefined && lon === undefined) return undefined
  const isNear = (point: Point | null): boolean =>
    Boolean(point && centre && metresBetween(point, centre) < farFromCentre)
  const point = toPoint(address)
  if (point && (!centre || isNear(point))) return point
  const swapped = toPoint({ lat: lon, lon: lat })
  if (swapped && isNear(swapped)) {
    findings.issues.push('Latitude and longitude are the wrong way round.')
    findings.corrections.push('Latitude and longitude were swapped.')
    return swapped
  }
  if (!point) {
    const { issues } = validateLocation({ country, lat, lon }, { required: [], locale })
    for (const { field, message } of issues) if (field !== 'country') addFault(findings, message)
  } else if (!isInCountry(getCountry(country), point)) addFault(findings, 'The coordinates lie outside the country.')
  return point ?? undefined
}

/** A failing geocoder becomes one of the row's issues, and does not change its status. */
async function geocoded(online: Locator, address: TypedAddress, findings: Findings): Promise<GeocodeResult | null> {
  const point = await online.geocode(address).catch((error: Error) => void findings.issues.push(error.message))
  findings.issues.push(...(point?.errors ?? []).map(({ message }) => message))
  return point ?? null
}

/** Gives what `enrich` adds to each row. `online` is a locator with geocoders, if the user named any. */
export function createEnricher(
  checker: Checker,
  online: Locator | undefined,
): (address: TypedAddress) => Promise<Enrichment> {
  const checkLocality = createLocalityCheck(checker)
  const timeZones = new WeakMap<Point, string | undefined>()

  function timeZoneAt(point: Point, country: string, province: string | undefined): string | undefined {
    if (!timeZones.has(point))
      timeZones.set(point, townAt(checker.towns, point, country, province)?.timeZone ?? undefined)
    return timeZones.get(point)
  }

  return async (address) => {
    if (Object.values(address).some((part) => typeof part === 'string' && part.length > longestPart))
      return unreadable('A part of the address has more than 2,000 characters.')
    const checked = await checkLocality(localityOf(address))
    const { clean } = checked
    const findings: Findings = {
      issues: [...checked.issues],
      corrections: [...checked.corrections],
      faults: [...checked.faults],
      doubts: [...checked.doubts],
    }
    if (!clean.postalCode && !clean.city) {
      const text = address.street ? 'The address has no postal code and no town.' : 'The row has no address.'
      findings.issues.push(text)
      findings.doubts.push(text)
    }

    const { street, additional, district } = normalizeLocation({ ...address, ...clean })
    const own = ownPoint(address, checked, findings, checker.locale)
    const found = own || !online ? null : await geocoded(online, { ...clean, street, additional, district }, findings)
    const point = own ?? (found?.geocoder || found?.source === 'exact' ? found : checked.centre)
    const { streetName, houseNumber, unit, poBox } =
      street || additional ? splitStreet({ country: clean.country, street, additional }) : {}
    return {
      country: clean.country,
      street,
      postal_code: clean.postalCode,
      city: clean.city,
      province: clean.province,
      latitude: point?.lat,
      longitude: point?.lon,
      source: own ? 'user' : point && (found?.source ?? 'postal'),
      additional,
      street_name: streetName,
      house_number: houseNumber,
      unit,
      po_box: poBox,
      time_zone: point && timeZoneAt(point, clean.country, clean.province),
      ...verdictOf(findings),
    }
  }
}
