import { type Country, type GeoNamesRow, getCountry, LocativeError, listCountries } from '@locative/core'
import { foldText, isInCountry, postalAreaCode, postalKey, withArticleFirst } from '@locative/core/extend'
import { type PlaceRow, refusalOf } from '../dataset/create.ts'
import { fitOf, isAllowed, typedCode } from './code.ts'
import type { Layout } from './columns/layout.ts'
import { coordinatesIn } from './coordinates/columns.ts'
import { isBlank } from './coordinates/degrees.ts'
import { countryNamed } from './country-names.ts'
import { furtherCreditFor, hasGeoNamesOrder } from './geonames/origin.ts'
import { provinceAmong } from './province.ts'
import type { Tally } from './report.ts'

/** One row of a postal file, in its country's spelling. */
export interface ImportedPlace extends PlaceRow {
  country: string
  postalCode: string
  /** The country that the file names, where its codes are another's: `pr` for a US ZIP code. */
  territory?: string
  /** Whether the row has GeoNames' columns. */
  geonames: boolean
  /** Whom the row must credit besides its file's source. */
  credit?: string
}

/** Gives a row's place, or the reason to skip it. */
export type PlaceReader = (cells: readonly string[], layout: Layout) => ReadPlace | string

/** A place, with what its country's GeoNames mapping says of its row. */
export interface ReadPlace extends ImportedPlace {
  secondPlace?: string
  isOrganization?: true
}

/** The country that a row names, and the one whose codes it has. */
interface Target {
  named: string
  code: string
  country: Country | null
  /** A typed code as it is stored, or `''` where the country cannot have it. */
  areaCodeOf(typed: string): string
}

const frenchParticles = /(?<=[ -])(Aux?|De|Des|Du|En|Et|La|Les?|Lez|Sous|Sur|[DL])(?=[ '-])/g

function geoNamesRow(cells: readonly string[]): GeoNamesRow {
  const [
    country = '',
    postalCode = '',
    place = '',
    admin1Name = '',
    admin1Code = '',
    admin2Name = '',
    admin2Code = '',
    admin3Name = '',
    admin3Code = '',
  ] = cells
  return { country, postalCode, place, admin1Name, admin1Code, admin2Name, admin2Code, admin3Name, admin3Code }
}

/** `BOURG EN BRESSE` gives `Bourg en Bresse`. */
function fromRoutingLabel(label: string): string {
  const capitalized = label.replace(/(?<=\p{L})\p{Lu}+/gu, (rest) => rest.toLowerCase())
  return capitalized.replace(frenchParticles, (particle) => particle.toLowerCase())
}

function cityIn(cells: readonly string[], layout: Layout, typed: string): string {
  if (layout.geonames) return cells[layout.city ?? -1] ?? ''
  // macOS writes an accent apart from its letter.
  const cell = (cells[layout.city ?? -1] ?? '').normalize()
  if (cell === '\\N' || cell === 'NULL' || cell === '#N/A') return ''
  if (layout.hasRoutingLabels) return fromRoutingLabel(cell)
  // Maps label an area with its code and its name: "01067 Dresden".
  const name = cell.startsWith(`${typed} `) ? cell.slice(typed.length).replace(/^[ -]+/, '') : cell
  // Registers sort "Coruña, A" under C. A town with a name in two languages has an article in each.
  return /[,(]/.test(name) ? name.split('/').map(withArticleFirst).join('/') : name
}

/** The countries that count other countries' GeoNames files as their own, by those files' codes. */
function parentCountries(): Map<string, string> {
  return new Map(
    listCountries().flatMap(({ code }) =>
      (getCountry(code)?.geonames?.files ?? []).map((file) => [file.toLowerCase(), code]),
    ),
  )
}

/** Rows that follow each other mostly share their values, so the last result is kept. */
function rememberingLast(compute: (text: string) => string): (text: string) => string {
  let last: string | undefined
  let result = ''
  return (text) => {
    if (text !== last) result = compute(text)
    last = text
    return result
  }
}

function createTarget(named: string, code: string): Target {
  const country = getCountry(code)
  const areaCodeOf = rememberingLast((typed) => {
    const areaCode = postalAreaCode(code, typed)
    // Postal data often has only a code's first part, which a generated baseline has no rule for.
    return isAllowed(country, areaCode) || (country?.baseline && /\d/.test(areaCode)) ? areaCode : ''
  })
  return { named, code, country, areaCodeOf }
}

/** A place that its municipality or district is named after is likely the best-known one. */
function createWeigher(): (city: string, cells: readonly string[], areas: readonly number[]) => number {
  const padded = (text: string): string => ` ${foldText(text)} `
  const folders = [rememberingLast(padded), rememberingLast(padded)]
  const foldCity = rememberingLast(padded)
  return (city, cells, areas) => {
    let weight = 0
    for (const [at, column] of areas.entries()) {
      const area = cells[column]
      if (area && (area === city || folders[at]?.(area).includes(foldCity(city)))) weight++
    }
    return weight
  }
}

function pointIn(cells: readonly string[], { point }: Layout): { lat: number | null; lon: number | null } | string {
  if (!point) return { lat: null, lon: null }
  const found = coordinatesIn(cells, point)
  const quoted = (column: number): string => `"${cells[column]?.slice(0, 50)}"`
  const isLatitude = Math.abs(found.lat ?? 0) <= 90
  const isLongitude = Math.abs(found.lon ?? 0) <= 180
  if (isLatitude && isLongitude) return found
  if (point.lat === point.lon) return `${quoted(point.lat)} is no point`
  return isLatitude ? `${quoted(point.lon)} is no longitude` : `${quoted(point.lat)} is no latitude`
}

function provinceIn(
  cells: readonly string[],
  layout: Layout,
  country: Country | null,
  postalCode: string,
): string | null {
  const among = (...candidates: string[]): string | null => provinceAmong(candidates, country, postalCode)
  if (!layout.geonames || !country) return among(...layout.province.map((column) => cells[column] ?? ''))
  if (country.geonames?.province) return among(country.geonames.province(geoNamesRow(cells)) ?? '')
  const [, , , admin1Name = '', admin1Code = '', admin2Name = ''] = cells
  if (!country.provinces) return among(admin1Code, admin1Name)
  // GeoNames numbers many regions in its own way, so its code counts only where nothing else gives a province.
  return among(admin1Name, admin2Name) ?? among(admin1Code)
}

export function createPlaceReader(wanted: string | undefined, tally: Tally): PlaceReader {
  const parents = parentCountries()
  const targets = new Map<string, Target | undefined>()
  const weigh = createWeigher()

  function targetOf(spelling: string): Target | undefined {
    if (targets.has(spelling)) return targets.get(spelling)
    const named = countryNamed(spelling)
    const code = named === wanted ? named : (parents.get(named ?? '') ?? named)
    const target = named && code ? createTarget(named, code) : undefined
    if (targets.size < 10_000) targets.set(spelling, target)
    return target
  }

  function countryIn(cells: readonly string[], layout: Layout, typed: string): Target | string {
    if (layout.country === undefined && !wanted)
      throw new LocativeError('COUNTRY_NEEDED', 'The file names no country. Give its code as "country".')
    const spelling = cells[layout.country ?? -1] || wanted || ''
    const target = targetOf(spelling)
    if (target) return wanted && target.code !== wanted ? `the country is ${target.code}, not ${wanted}` : target
    // A part of the country, such as Wales.
    const whole = targetOf(wanted ?? '')
    if (whole && fitOf(whole.code, whole.country, typed) !== 'none') return whole
    return spelling ? `"${spelling}" is no country code` : 'the country is missing'
  }

  return (cells, layout) => {
    const typed = typedCode(cells, layout.postalCode)
    const target = countryIn(cells, layout, typed)
    if (typeof target === 'string') return target
    const { named, code, country } = target

    if (isBlank(typed)) return 'the postal code is missing'
    const postalCode = target.areaCodeOf(typed)
    if (!postalCode) return `"${typed.slice(0, 50)}" is no postal code${country ? ` of ${country.name}` : ''}`

    const point = pointIn(cells, layout)
    if (typeof point === 'string') return point
    const isHalf = (point.lat === null) !== (point.lon === null)
    if (isHalf) tally.add('Rows with only one coordinate were kept with no position', () => postalCode)
    const { lat, lon } = isHalf ? { lat: null, lon: null } : point

    const mapping = layout.geonames || hasGeoNamesOrder(layout) ? country?.geonames : undefined
    const city = mapping?.place?.(geoNamesRow(cells)) ?? cityIn(cells, layout, typed)
    const province = provinceIn(cells, layout, country, postalCode)
    const weight = weigh(city, cells, layout.areas)
    const place: ReadPlace = {
      country: code,
      postalCode,
      city,
      province,
      lat,
      lon,
      weight,
      geonames: Boolean(layout.geonames),
    }
    if (named !== code) place.territory = named
    if (mapping?.isOrganization?.(geoNamesRow(cells))) place.isOrganization = true
    const secondPlace = mapping?.secondPlace?.(geoNamesRow(cells))
    if (secondPlace && !refusalOf(postalCode, { postalCode, city: secondPlace })) place.secondPlace = secondPlace
    const credit = layout.geonames && furtherCreditFor(code, typed)
    if (credit) place.credit = credit

    const refusal = refusalOf(postalKey(code, postalCode), place)
    if (refusal) return refusal
    if (lat && lon && !place.territory && !isInCountry(country, { lat, lon }))
      tally.add(`Coordinates outside ${country?.name} were kept`, () => `${postalCode} at ${lat}, ${lon}`)
    return place
  }
}
