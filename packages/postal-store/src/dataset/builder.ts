import { getCountry, type PostalDataset, type PostalDatasetInfo, type PostalPlace } from '@locative/core'
import { foldText, postalKey, provincesOfPostalCode, toPoint } from '@locative/core/extend'
import { createCentres } from './centres.ts'
import { indexOrder } from './order.ts'

/** What is known of a data set. Coverage is `full` unless it says otherwise or there are no codes. */
export type DatasetDescription = { country: string } & Partial<Omit<PostalDatasetInfo, 'size'>>

/** One place with its postal code. Missing coordinates and 0,0 mean unknown. */
export interface PlaceRow {
  postalCode: string | number
  city?: string | null | undefined
  province?: string | null | undefined
  lat?: number | null | undefined
  lon?: number | null | undefined
  /** How well known the place is, such as its population. The heaviest leads a code that it shares. */
  weight?: number | undefined
}

/** Takes places one by one, so that a large file need not be held as rows. */
export interface DatasetBuilder {
  /** The code is an area code, and the place is one that can be stored. */
  add(postalCode: string, place: Omit<PlaceRow, 'postalCode'>): void
  finish(description: Omit<DatasetDescription, 'country'>): PostalDataset
}

type WeighedPlace = PostalPlace & { weight: number }

const untidy = /[^\S ]|\p{Cc}|^ | $| {2}/u

/** On one line, and as a copy: a long text that was cut from a file keeps all of that piece in memory. */
function ownText(text: string | null | undefined): string {
  if (!text) return ''
  const tidy = untidy.test(text) ? text.replace(/[\p{Cc}\s]+/gu, ' ').trim() : text
  return tidy.length < 13 ? tidy : ` ${tidy}`.trimStart()
}

/** The main places first, then by weight. A place that comes twice, or has no name, is left out. */
function rankPlaces(places: readonly WeighedPlace[], mainPlaces: readonly string[]): PostalPlace[] {
  const ranked = places.map(({ city, province, weight }) => {
    const name = foldText(city)
    const main = mainPlaces.indexOf(name)
    const rank = main < 0 ? mainPlaces.length : main
    return { city, province, weight, name, rank: city ? rank : Number.MAX_SAFE_INTEGER }
  })
  ranked.sort((a, b) => a.rank - b.rank || b.weight - a.weight)
  const seen = new Set<string>()
  const kept: PostalPlace[] = []
  for (const { city, province, name } of ranked) {
    const identity = province === ranked[0]?.province ? name : `${name}\n${province}`
    if (!seen.has(identity) && (city || kept.length === 0)) kept.push({ city, province })
    seen.add(identity)
  }
  return kept
}

/** `country` is a lower-case code. */
export function createDatasetBuilder(country: string): DatasetBuilder {
  const rules = getCountry(country)
  const areas = new Map<string, number>()
  const centres = createCentres()
  // By area: its code and its latest place.
  const codes: string[] = []
  const latest: number[] = []
  // By place: what it is, and the place before it in its area, or -1. Lists cost far less than an object for each.
  const cities: string[] = []
  const provinces: string[] = []
  const weights: number[] = []
  const earlier: number[] = []
  // Rows that follow each other mostly share these.
  let last = { postalCode: '', area: -1 }
  let lastProvince = ''

  function areaOf(postalCode: string): number {
    if (postalCode === last.postalCode) return last.area
    const key = postalKey(country, postalCode)
    last = { postalCode, area: areas.get(key) ?? areas.size }
    if (last.area === areas.size) areas.set(key, last.area)
    return last.area
  }

  function placesOf(area: number): WeighedPlace[] {
    const places: WeighedPlace[] = []
    for (let at = latest[area] ?? -1; at >= 0; at = earlier[at] ?? -1)
      places.push({ city: cities[at] ?? '', province: provinces[at] || null, weight: weights[at] ?? 0 })
    return places.reverse()
  }

  return {
    add(postalCode, place) {
      const area = areaOf(postalCode)
      centres.add(area, toPoint(place))
      if (place.province !== lastProvince) lastProvince = ownText(place.province)
      const province = lastProvince || (rules && provincesOfPostalCode(rules, postalCode)[0]) || ''
      const city = ownText(place.city)
      const weight = place.weight ?? 0
      if (area === codes.length) codes.push(postalCode)
      // A list of streets or houses repeats its town thousands of times.
      const before = latest[area] ?? -1
      if (before >= 0 && cities[before] === city && provinces[before] === province && weights[before] === weight) return
      latest[area] = cities.length
      cities.push(city)
      provinces.push(province)
      weights.push(weight)
      earlier.push(before)
    },

    finish({ source = '', licence = '', date = '', coverage = 'full', credit = '' }) {
      areas.clear()
      const { lat, lon } = centres.means()
      const order = indexOrder(lat, lon).concat([...lat.keys()].filter((area) => Number.isNaN(lat[area])))
      const mainPlaces = rules?.mainPlaces?.map(foldText) ?? []
      const city = order.map((area) => cities[latest[area] ?? 0] ?? '')
      const province = order.map((area) => provinces[latest[area] ?? 0] ?? '')
      const otherPlaces: Record<number, PostalPlace[]> = {}
      for (const [row, area] of order.entries()) {
        if (earlier[latest[area] ?? 0] === -1) continue
        const ranked = rankPlaces(placesOf(area), mainPlaces)
        city[row] = ranked[0]?.city ?? ''
        province[row] = ranked[0]?.province ?? ''
        if (ranked.length > 1) otherPlaces[row] = ranked.slice(1)
      }
      const columns = {
        postalCode: order.map((area) => codes[area] ?? ''),
        city,
        province,
        lat: order.map((area) => lat[area] ?? Number.NaN),
        lon: order.map((area) => lon[area] ?? Number.NaN),
        otherPlaces,
      }
      const size = order.length
      return { country, source, licence, date, coverage: size > 0 ? coverage : 'none', credit, size, columns }
    },
  }
}
