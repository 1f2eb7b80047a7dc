import { getCountry, type Location, LocativeError, type Point, type SearchResult } from '@locative/core'
import { toPlace } from './arguments.ts'
import type { Data } from './data.ts'
import { tell } from './output.ts'

/** `us 94063` and `50.85,4.35` need no search, and so no towns. */
export function isCodeOrPoint(text: string): boolean {
  const isPoint = /^\s*[-+\d.]+\s*[, ]\s*[-+\d.]+\s*$/.test(text)
  return isPoint || /^[a-z]{2}[: ](\S*\d|BFPO|GIR)/i.test(text)
}

/** `be:Gent` and `be Gent` name the country first, as codes do. `St Louis` and `La Paz` only seem to. */
async function candidatesFor(text: string, { locator }: Data): Promise<SearchResult[]> {
  const whole = await locator.search(text, { limit: 1 })
  const [, country = '', rest = ''] = /^([a-z]+)[: ](.+)$/i.exec(text) ?? []
  if (whole[0]?.match === 'exact' || !getCountry(country)) return whole
  return [...(await locator.search(rest, { countries: [country], limit: 1 })), ...whole]
}

/** The house or the street that a whole address means. */
async function addressFor(text: string, { locator, streets }: Data): Promise<Location | undefined> {
  for (const country of new Set((await streets?.sources())?.map((source) => source.country))) {
    const address = await locator.parse(text, { country })
    const point = address?.street ? await locator.geocode(address) : null
    if (!address || point?.source !== 'exact') continue
    tell(`"${text}" is ${point.precision === 'address' ? 'the house' : 'in the street'} at ${point.lat},${point.lon}.`)
    return { ...address, lat: point.lat, lon: point.lon }
  }
  return undefined
}

/** The place that an argument names: a code, a point, an address, or a town, which must be spelled in full. */
export async function findPlace(text: string, data: Data): Promise<Location | Point> {
  if (isCodeOrPoint(text)) return toPlace(text)
  const address = await addressFor(text.trim(), data)
  if (address) return address
  const [place] = await candidatesFor(text.trim(), data)
  if (!place) return toPlace(text)
  if (place.match !== 'exact') {
    throw new LocativeError('NOT_FOUND', `No place is called "${text.trim()}". Did you mean "${place.label}"?`)
  }
  // A name may mean several towns, so the one that was taken is shown.
  if (place.kind !== 'point') tell(`"${text.trim()}" is ${place.label}.`)
  return place
}
