import { normalizeLocation } from '../../address/normalize.ts'
import { countryFor } from '../../country/dispatch.ts'
import { countryCode } from '../../country/registry.ts'
import { foldText, tidyText } from '../../language/text.ts'
import { addressFields, type Location, type NormalizedLocation } from '../../location/location.ts'
import { areaCodeIn } from '../../postal/area-code.ts'
import { shareKey } from '../../towns/same-place.ts'
import type { TownIndex } from '../../towns/town.ts'
import { onDemand } from '../on-demand.ts'
import type { Sources } from '../sources.ts'
import { provincesMeant } from '../typed-province.ts'
import { correction, type Finding, finding } from './findings.ts'
import { rememberedLocality } from './memory.ts'
import type { CleanOptions } from './result.ts'
import type { UnsureText } from './unsure.ts'

/** What was typed, with each part in its field. */
export interface Reading {
  readonly location: NormalizedLocation
  readonly findings: readonly Finding[]
  /** Set for a text that may have been misread. */
  readonly unsure?: UnsureText
}

// An address that comes in fields seldom needs the parser.
const parsing = onDemand(() => import('../parse.ts'))

const longestStreet = 500

/** A location with the filled fields of another in place of its own. */
export function overruled(location: Partial<Location>, parts: Partial<Location>, country: string): NormalizedLocation {
  const merged: Location = { ...location, country }
  for (const field of addressFields) if (tidyText(parts[field])) Object.assign(merged, { [field]: parts[field] })
  return normalizeLocation({ ...merged, lat: parts.lat ?? merged.lat, lon: parts.lon ?? merged.lon })
}

/** The parts of a locality that were given twice, and differently. */
function conflictsBetween(read: NormalizedLocation, merged: NormalizedLocation): Finding[] {
  const country = countryFor(merged.country)
  const agree = {
    postalCode: (a: string, b: string) => areaCodeIn(country, a) === areaCodeIn(country, b),
    city: shareKey,
    province: (a: string, b: string) => provincesMeant(country, b).includes(a),
  }
  return (['postalCode', 'city', 'province'] as const).flatMap((field) => {
    const [typed, value] = [read[field], merged[field]]
    if (!typed || !value || typed === value || agree[field](typed, value)) return []
    return finding('conflict', field, 'clean.conflict', { typed, value })
  })
}

function mayHoldTown({ street = '', additional, city }: NormalizedLocation): boolean {
  if (!additional && !street.includes(',')) return false
  if (street.length + (additional?.length ?? 0) > longestStreet) return false
  return !city || foldText(`${street.split(',').slice(1)} ${additional ?? ''}`).includes(foldText(city))
}

/** A street may hold the town too, as in "1 High St, Oxford" beside a code. It is moved where the data bears that out. */
export async function readFields(location: NormalizedLocation, sources: Sources): Promise<Reading> {
  const asTyped = { location, findings: [] }
  if (!location.country || !mayHoldTown(location)) return asTyped
  const { street, additional, ...others } = location
  const text = [street, additional].filter(Boolean).join('\n')
  const read = await parsing(({ parseWithData }) => parseWithData(text, { country: location.country }, sources))
  if (!read?.city || !read.street || read.country !== location.country) return asTyped
  const merged = overruled(read, others, location.country)
  const dropsText = (['name', 'organization', 'district', 'sortingCode'] as const).some(
    (field) => read[field] && read[field] !== merged[field],
  )
  const conflicts = conflictsBetween(read, merged)
  if (dropsText || conflicts.length > 0)
    return { location, findings: conflicts.filter(({ field }) => field !== 'city') }
  if (location.city) return { location: merged, findings: [] }
  if (!merged.postalCode) return asTyped

  const { checked, findings } = await rememberedLocality(countryFor(merged.country), merged, sources)
  const isConfirmed = checked.includes('city') && findings.every((it) => it.field !== 'city' || it.code === 'corrected')
  const isTown = sources.towns?.find({ name: read.city, countries: [location.country] }).length
  if (isConfirmed) return { location: merged, findings: [] }
  const values = { city: read.city, postalCode: merged.postalCode }
  return isTown ? { location, findings: [finding('unconfirmed', 'city', 'clean.unconfirmed', values)] } : asTyped
}

/** The parser puts back the zeros that a code has lost, which is a correction like any other. */
function zerosPutBack(text: string, { postalCode = '' }: NormalizedLocation): Finding[] {
  const short = postalCode.replace(/^0+/, '')
  const digitsOf = (value: string): string => value.replace(/\D/g, '')
  const isRestored = short !== postalCode && text.includes(short) && !digitsOf(text).includes(digitsOf(postalCode))
  return isRestored ? [correction('postalCode', short, postalCode)] : []
}

/** Under a given country, a text must read the same whichever other countries' towns happen to be loaded. */
function blindToOthers(country: string | undefined, sources: Sources): Sources {
  const { towns } = sources
  if (!country || !towns) return sources
  const countries = [countryCode(country)]
  const own: TownIndex = {
    find: (query) => towns.find(query.countries ? query : { ...query, countries }),
    within: (centre, distance) => towns.within(centre, distance),
    datasets: () => towns.datasets(),
  }
  return { ...sources, towns: own }
}

export async function readText(text: string, options: CleanOptions, sources: Sources): Promise<Reading> {
  const parts = options.with ?? {}
  const country = parts.country || options.country
  const { sure, readings } = await parsing(({ explainWithData }) =>
    explainWithData(text, { country }, blindToOthers(country, sources)),
  )
  const read = readings[0]?.location
  const asStreet = (): NormalizedLocation => overruled({ street: text }, parts, country ?? '')
  if (!read) return { location: asStreet(), findings: [] }
  const location = overruled(read, parts, read.country)
  const findings = [...zerosPutBack(text, read), ...conflictsBetween(read, location)]
  if (sure) return { location, findings }
  // Beside a town of its own, a text with no code is a street, whatever its last words look like.
  if (country && !read.postalCode && findings.some(({ field }) => field === 'city'))
    return readFields(asStreet(), sources)
  return { location, findings, unsure: { read, hasCountry: Boolean(country) } }
}
