import { normalizeLocation } from '../../address/normalize.ts'
import type { Country } from '../../country/country.ts'
import { countryFor } from '../../country/dispatch.ts'
import { getCountry } from '../../country/registry.ts'
import { LocativeError } from '../../errors.ts'
import { addressFields, type Location, type NormalizedLocation, type Point } from '../../location/location.ts'
import { toPoint } from '../../location/point.ts'
import { type GeocodeResult, geocode } from '../geocode.ts'
import { chainFor, type GeocoderChains } from '../geocoder.ts'
import type { Sources } from '../sources.ts'
import { type Finding, finding, verdictOf } from './findings.ts'
import { invalidIn } from './judge.ts'
import { type CheckedLocality, timeZoneOf } from './locality.ts'
import { rememberedLocality } from './memory.ts'
import { checkPosition } from './position.ts'
import { overruled, type Reading, readFields, readText } from './reading.ts'
import type { CleanOptions, CleanResult } from './result.ts'

const longestPart = 2000

function fieldsOf(typed: Partial<Location>, options: CleanOptions): NormalizedLocation {
  const country = options.with?.country || typed.country || options.country || ''
  if (options.with) return overruled(typed, options.with, country)
  return normalizeLocation({ ...typed, country })
}

function checkLength(location: NormalizedLocation): void {
  if (addressFields.some((field) => (location[field]?.length ?? 0) > longestPart))
    throw new LocativeError('TEXT_TOO_LONG', 'A part of the address has more than 2,000 characters.')
}

/** An unreadable coordinate is only missing, and so is 0,0, which many programs write for "unknown". */
function ownPointOf({ lat = Number.NaN, lon = Number.NaN }: NormalizedLocation): Point | undefined {
  return Number.isNaN(lat + lon) || (lat === 0 && lon === 0) ? undefined : { lat, lon }
}

/** Why nothing of an address can be checked. */
function countryFindings(location: NormalizedLocation, typed: string): readonly Finding[] {
  if (getCountry(location.country)) return []
  if (location.country) return invalidIn({ country: location.country.length === 2 ? location.country : typed })
  const hasText = addressFields.some((field) => location[field])
  return [hasText ? finding('noCountry', 'country', 'clean.noCountry') : finding('empty', 'street', 'clean.empty')]
}

function withLocality({ lat, lon, ...location }: NormalizedLocation, locality: CheckedLocality): NormalizedLocation {
  const { postalCode, city, province } = locality
  if (city) location.city = city
  if (province) location.province = province
  if (postalCode) location.postalCode = postalCode
  return location
}

/** `geocode`, which has nothing to add to the locality's centre unless something knows streets. */
async function pointOf(
  location: NormalizedLocation,
  country: Country,
  { centre, hasUsableCode }: CheckedLocality,
  chains: GeocoderChains,
  sources: Sources,
): Promise<{ point: GeocodeResult | null; errors: readonly Error[] }> {
  if (!sources.streets && !country.latLonExact && chainFor(chains, country.code).length === 0)
    return { point: centre && { ...centre, source: 'postal' }, errors: [] }
  try {
    const point = await geocode(hasUsableCode ? location : { ...location, postalCode: null }, chains, sources)
    return { point, errors: point?.errors ?? [] }
  } catch (error) {
    if (error instanceof LocativeError && error.code === 'GEOCODING_FAILED') return { point: null, errors: [error] }
    throw error
  }
}

async function check(
  reading: Reading,
  locale: string | undefined,
  chains: GeocoderChains,
  sources: Sources,
): Promise<CleanResult> {
  const country = countryFor(reading.location.country)
  const locality = await rememberedLocality(country, reading.location, sources)
  const location = withLocality(reading.location, locality)
  const checked = [...locality.checked]
  const findings = [...locality.findings, ...reading.findings]
  // Where the street seems to name another town, the code's is not filled in.
  if (!reading.location.city && reading.findings.some(({ field }) => field === 'city')) delete location.city
  if (!location.postalCode && !location.city)
    findings.push(finding('empty', 'city', location.street ? 'clean.noLocality' : 'clean.empty'))

  const own = ownPointOf(reading.location)
  if (own) {
    const position = await checkPosition(own, country, locality, sources)
    return {
      location: { ...location, ...position.point },
      ...verdictOf([...findings, ...position.findings], locale),
      checked: [...checked, ...position.checked],
      point: toPoint(position.point) && { ...position.point, source: 'user' },
      timeZone: position.isTrusted ? timeZoneOf(position.point, country, locality, sources) : null,
    }
  }
  const { point, errors } = await pointOf(location, country, locality, chains, sources)
  for (const { message } of errors) findings.push({ code: 'geocodingFailed', field: 'street', say: () => message })
  const isCentre = point?.lat === locality.centre?.lat && point?.lon === locality.centre?.lon
  const timeZone = point && (isCentre ? locality.timeZone : timeZoneOf(point, country, locality, sources))
  const { status, reasons } = verdictOf(findings, locale)
  return { location, status, checked, reasons, point, timeZone }
}

export async function clean(
  typed: string | Partial<Location>,
  options: CleanOptions,
  chains: GeocoderChains,
  sources: Sources,
): Promise<CleanResult> {
  sources.signal?.throwIfAborted()
  const isText = typeof typed === 'string'
  const reading = await (isText
    ? readText(typed, options, sources)
    : readFields(fieldsOf(typed ?? {}, options), sources))
  const { location } = reading
  checkLength(location)
  const typedCountry = options.with?.country || (!isText && typed?.country) || options.country || ''
  const unusable = countryFindings(location, typedCountry)
  if (unusable.length === 0) return check(reading, options.locale, chains, sources)
  return { location, ...verdictOf(unusable, options.locale), checked: [], point: null, timeZone: null }
}
