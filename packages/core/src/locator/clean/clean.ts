import { normalizeLocation } from '../../address/normalize.ts'
import type { Country } from '../../country/country.ts'
import { countryFor } from '../../country/dispatch.ts'
import { getCountry } from '../../country/registry.ts'
import { LocativeError } from '../../errors.ts'
import { addressFields, type Location, type NormalizedLocation, type Point } from '../../location/location.ts'
import { toPoint } from '../../location/point.ts'
import { type GeocodeResult, geocode } from '../geocode.ts'
import { chainFor, type GeocoderChains } from '../geocoder.ts'
import { onDemand } from '../on-demand.ts'
import type { RoughPoint } from '../rough.ts'
import type { Sources } from '../sources.ts'
import { type Draft, type Finding, finding, statusOf, verdictOf } from './findings.ts'
import { invalidIn } from './judge.ts'
import { type CheckedLocality, timeZoneOf } from './locality.ts'
import { rememberedLocality } from './memory.ts'
import { checkPosition } from './position.ts'
import { overruled, type Reading, readFields, readText } from './reading.ts'
import type { CleanOptions, CleanResult } from './result.ts'
import { withDoubtAbout } from './unsure.ts'

const longestPart = 2000

const noAddress = finding('empty', 'street', 'clean.empty')

// A locator without streets never fetches this.
const streetChecks = onDemand(() => import('./street.ts'))

const hasCountry = (typed: Partial<Location>): typed is Location => Boolean(typed.country)

function fieldsOf(typed: Partial<Location>, options: CleanOptions): NormalizedLocation {
  const country = options.with?.country || typed.country || options.country || ''
  if (options.with) return overruled(typed, options.with, country)
  return normalizeLocation(hasCountry(typed) ? typed : { ...typed, country })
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
  return [hasText ? finding('noCountry', 'country', 'clean.noCountry') : noAddress]
}

/** The address with its code, town and province as they should be written, and without its coordinates. */
function draftOf({ location: typed, findings: doubts }: Reading, locality: CheckedLocality): Draft {
  const location: NormalizedLocation = { country: typed.country }
  for (const field of addressFields) if (typed[field]) location[field] = typed[field]
  const { postalCode, city, province } = locality
  // Where the street seems to name another town, the code's is not filled in.
  if (city && (typed.city || !doubts.some(({ field }) => field === 'city'))) location.city = city
  if (province) location.province = province
  if (postalCode) location.postalCode = postalCode
  const findings = [...locality.findings, ...doubts]
  if (!postalCode && !city) {
    const isEmpty = !typed.street && !typed.additional && !province
    findings.push(isEmpty ? noAddress : finding('empty', 'city', 'clean.noLocality'))
  }
  return { location, checked: locality.checked, findings }
}

/** One address on its way through the checks. */
interface Cleaning {
  readonly country: Country
  readonly locality: CheckedLocality
  readonly locale: string | undefined
  readonly sources: Sources
}

function resultOf(
  draft: Draft,
  point: GeocodeResult | null,
  { country, locality, locale, sources }: Cleaning,
): CleanResult {
  const { status, reasons } = verdictOf(draft.findings, locale)
  const isCentre = point?.lat === locality.centre?.lat && point?.lon === locality.centre?.lon
  const isRefused = reasons.some(({ code }) => code === 'far')
  const trusted = isRefused ? null : point
  const timeZone = trusted && (isCentre ? locality.timeZone : timeZoneOf(trusted, country, locality, sources))
  return { location: draft.location, status, checked: [...draft.checked], reasons, point, timeZone }
}

async function withOwnPoint(draft: Draft, own: Point, cleaning: Cleaning): Promise<CleanResult> {
  const { point, checked, findings } = await checkPosition(own, cleaning.country, cleaning.locality, cleaning.sources)
  const placed = {
    location: { ...draft.location, ...point },
    checked: [...draft.checked, ...checked],
    findings: [...draft.findings, ...findings],
  }
  if (toPoint(point)) return resultOf(placed, { ...point, source: 'user' }, cleaning)
  const { centre } = cleaning.locality
  return resultOf(placed, draft.point ?? (centre && pointAt(centre)), cleaning)
}

/** A service that fails is a reason, and leaves the status as it is. */
async function withGeocodedPoint(draft: Draft, chains: GeocoderChains, cleaning: Cleaning): Promise<CleanResult> {
  const { locality, sources } = cleaning
  const usable = locality.hasUsableCode ? draft.location : { ...draft.location, postalCode: null }
  const withErrors = (errors: readonly Error[] = []): Draft => {
    const failures = errors.map(
      ({ message }): Finding => ({ code: 'geocodingFailed', field: 'lat', say: () => message }),
    )
    return { ...draft, findings: [...draft.findings, ...failures] }
  }
  try {
    const point = await geocode(usable, chains, sources)
    return resultOf(withErrors(point?.errors), point, cleaning)
  } catch (error) {
    if (!(error instanceof LocativeError) || error.code !== 'GEOCODING_FAILED') throw error
    return resultOf(withErrors([error]), null, cleaning)
  }
}

function pointAt({ lat, lon, precision }: RoughPoint): GeocodeResult {
  return precision ? { lat, lon, precision, source: 'postal' } : { lat, lon, source: 'postal' }
}

async function check(
  reading: Reading,
  locale: string | undefined,
  chains: GeocoderChains,
  sources: Sources,
): Promise<CleanResult> {
  const typed = reading.location
  const country = countryFor(typed.country)
  const locality = await rememberedLocality(country, typed, sources)
  const cleaning = { country, locality, locale, sources }
  const byLocality = draftOf(reading, locality)
  const checksStreet = sources.streets && statusOf(byLocality.findings) !== 'wrong'
  const byStreet = checksStreet
    ? await streetChecks(({ withStreetChecked }) => withStreetChecked(country, typed, byLocality, sources))
    : byLocality
  const draft = reading.unsure ? withDoubtAbout(reading.unsure, byStreet) : byStreet

  const own = ownPointOf(typed)
  if (own) return withOwnPoint(draft, own, cleaning)
  // `geocode` is only asked where it may know more than has been found.
  if (country.latLonExact || (sources.streets && !checksStreet)) return withGeocodedPoint(draft, chains, cleaning)
  if (draft.point) return resultOf(draft, draft.point, cleaning)
  if (chainFor(chains, country.code).length > 0) return withGeocodedPoint(draft, chains, cleaning)
  return resultOf(draft, locality.centre && pointAt(locality.centre), cleaning)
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
