import { normalizeLocation } from '../../address/normalize.ts'
import type { Country } from '../../country/country.ts'
import { countryFor } from '../../country/dispatch.ts'
import { normalizeProvince } from '../../country/provinces.ts'
import type { Location, Point } from '../../location/location.ts'
import type { House, Houses, StreetView } from '../../registers/store.ts'
import type { NameMatch } from '../../towns/town.ts'
import { streetStyleOf } from '../../words/style.ts'
import { parseWithData } from '../parse.ts'
import type { Sources } from '../sources.ts'
import { areasFor, type RankedArea, ranks } from './areas.ts'
import { kmToBox } from './boxes.ts'
import { type Completion, type Effort, fitsOf } from './complete.ts'
import { findIn } from './find.ts'
import { type ListedName, streetLine, townOf, written } from './names.ts'
import { housesNumbered, housesWhere, leadingValue, placeInStreet } from './numbers.ts'
import { type Fit, typedWords } from './words.ts'

/** What to search the streets for. */
export interface StreetSearch {
  readonly kinds: { readonly street: boolean; readonly address: boolean }
  /** The preferred country, and the only ones allowed, as lower-case codes. */
  readonly country?: string | undefined
  readonly countries?: readonly string[] | undefined
  readonly near?: Point | null | undefined
  readonly limit: number
  readonly within?: Pick<Location, 'postalCode' | 'city' | 'province'> | undefined
}

/** A street or a house that a search found. */
export interface StreetCandidate extends Point {
  readonly kind: 'street' | 'address'
  readonly country: string
  readonly street: string
  readonly city: string
  readonly province: string | null
  readonly postalCode: string | null
  readonly match: NameMatch
}

interface Scored {
  readonly candidate: StreetCandidate
  readonly score: number
}

/** What each circumstance adds to the score of a fit. */
const points = {
  /** In the code and town that a form has, and in the rest of that town. */
  given: 6,
  besideGiven: 4,
  givenProvince: 2,
  preferredCountry: 2,
  /** At the very street. It halves at `halfNear` kilometres. */
  near: 3,
  /** For each tenfold of an area's houses. */
  size: 0.05,
  /** `12a` or `120` for a typed `12`. */
  otherNumber: -2,
  /** The street lacks the typed number. */
  noSuchNumber: -5,
}

const halfNear = 5
/** Houses are read for at least this many streets at a time, and for no more than `mostStreets` in all. */
const step = 8
const mostStreets = 96
const mostWords = 20

function candidateAt(name: ListedName, point: Point, house: House | undefined, match: NameMatch): StreetCandidate {
  const { area } = name.street
  const country = countryFor(area.country)
  return {
    kind: house ? 'address' : 'street',
    country: area.country,
    street: house ? streetLine(name.text, house.number, country) : written(name.text, country),
    city: townOf(name.street, country, name.text) ?? '',
    province: area.province,
    postalCode: house?.postalCode ?? area.postalCode,
    lat: point.lat,
    lon: point.lon,
    match,
  }
}

/** The houses that a typed number may mean, with how each fits: `12`, then `12a`, and `120` while it is being typed. */
function housesFor(houses: Houses, fit: Fit, limit: number): Scored[] {
  const { name, number, endsInNumber, score, match } = fit
  const at = (house: House, how: NameMatch, extra: number): Scored => ({
    candidate: candidateAt(name, house, house, match === 'fuzzy' || how === 'exact' ? match : how),
    score: score + extra,
  })
  if (!number)
    return housesWhere(houses)
      .slice(0, limit)
      .map((house, index) => at(house, 'prefix', -index))
  const value = leadingValue(number)
  const exact = housesNumbered(houses, number, streetStyleOf(countryFor(name.street.area.country)).vocabulary)
  const goesOn = (other: string): boolean =>
    other.length > number.length &&
    other.toLowerCase().startsWith(number) &&
    (endsInNumber || leadingValue(other) === value)
  const those = (fits: (number: string) => boolean): House[] => housesWhere(houses, fits).slice(0, limit)
  const found = [
    ...exact.map((house) => at(house, 'exact', 0)),
    ...those(goesOn).map((house) => at(house, 'prefix', points.otherNumber)),
  ]
  if (found.length > 0 || number === String(value)) return found
  // The register lacks `12c`, and a person can tell whether `12` will do.
  return those((other) => leadingValue(other) === value).map((house) => at(house, 'fuzzy', points.otherNumber))
}

function resultsOf(fit: Fit, houses: Houses, { kinds, limit }: StreetSearch): Scored[] {
  const { name, number, score, match } = fit
  const wantsHouses = kinds.address && (number !== '' || !kinds.street)
  const found = wantsHouses ? housesFor(houses, fit, limit) : []
  if (found.length > 0 || !kinds.street) return found
  const point = placeInStreet(housesWhere(houses), number)
  if (!point) return []
  const candidate = candidateAt(name, point, undefined, wantsHouses ? 'fuzzy' : match)
  return [{ candidate, score: score + (wantsHouses ? points.noSuchNumber : 0) }]
}

/** The best results, each once. */
function bestOf(results: readonly Scored[], limit: number): Scored[] {
  const chosen = new Map<string, Scored>()
  for (const result of [...results].sort((a, b) => b.score - a.score)) {
    if (chosen.size >= limit) break
    const { country, street, city, postalCode } = result.candidate
    const identity = `${country} ${street} ${city} ${postalCode}`
    if (!chosen.has(identity)) chosen.set(identity, result)
  }
  return [...chosen.values()]
}

/** Reads the houses of the best streets, until no further street can give a better result. */
async function withHouses(view: StreetView, fits: readonly Fit[], search: StreetSearch): Promise<Scored[]> {
  const mostOf = ({ score, number, name }: Fit): number =>
    search.kinds.address && leadingValue(number) > name.street.highest ? score + points.noSuchNumber : score
  const queue = fits
    .map((fit) => ({ fit, most: mostOf(fit) }))
    .sort((a, b) => b.most - a.most)
    .slice(0, Math.max(mostStreets, search.limit))
  let results: Scored[] = []
  while (queue.length > 0) {
    const last = results[search.limit - 1]
    if (last && last.score >= (queue[0]?.most ?? 0)) break
    const batch = queue.splice(0, Math.max(step, search.limit)).map(({ fit }) => fit)
    const lists = await view.houses(batch.map(({ name }) => name.street))
    const found = batch.flatMap((fit, at) => (lists[at] ? resultsOf(fit, lists[at], search) : []))
    results = bestOf([...results, ...found], search.limit)
  }
  return results
}

/** The areas that a form's code and town stand for. */
async function givenAreas(
  view: StreetView,
  country: Country,
  search: StreetSearch,
  sources: Sources,
): Promise<RankedArea[]> {
  const { postalCode, city, province } = search.within ?? {}
  if (!postalCode && !city) return []
  const location = normalizeLocation({ country: country.code, postalCode, city, province })
  return areasFor({ location, country, view, sources })
}

/** The text as a whole address, which matching can read where single words fail: with a unit, initials or a village. */
async function asWholeAddress(
  text: string,
  view: StreetView,
  country: Country,
  search: StreetSearch,
  sources: Sources,
): Promise<Scored[]> {
  const parsed = await parseWithData(text, { country: country.code }, sources)
  if (parsed?.country !== country.code) return []
  const hasPlace = parsed.city || parsed.postalCode
  const location = hasPlace ? parsed : normalizeLocation({ ...search.within, ...parsed })
  const finding = await findIn(view, location, sources)
  if (!finding || !('point' in finding)) return []
  const house = search.kinds.address ? finding.house : undefined
  if (!house && !search.kinds.street) return []
  const isExact = finding.street.doubt === 0 && finding.found === 'house' && finding.street.rank === ranks.whole
  return [
    {
      candidate: candidateAt(finding.street.name, finding.point, house, isExact ? 'exact' : 'fuzzy'),
      score: house ? 1 : points.noSuchNumber,
    },
  ]
}

/** The ways to search one country, from the quickest to the most forgiving. */
type Attempt = (way: Effort | 'whole') => Promise<Scored[]>

async function attemptIn(
  country: Country,
  text: string,
  view: StreetView,
  search: StreetSearch,
  sources: Sources,
): Promise<Attempt | undefined> {
  const words = typedWords(text, country)
  if (words.length > mostWords || words.every(({ isNumber, key }) => isNumber || key.length < 2)) return undefined
  const near = search.near ?? undefined
  const given = await givenAreas(view, country, search, sources)
  const givenPoints = new Map(
    given.map(({ area, rank }) => [area.id, rank === ranks.whole ? points.given : points.besideGiven]),
  )
  const province = normalizeProvince(country, search.within?.province)
  const forCountry = country.code === search.country ? points.preferredCountry : 0
  const completion: Completion = { view, country, words, near, given: given.map(({ area }) => area) }

  function preferred(fit: Fit): Fit {
    const { street } = fit.name
    const { id, size } = street.area
    const forPlace = (givenPoints.get(id) ?? 0) + (province === street.area.province ? points.givenProvince : 0)
    const forNear = near ? points.near / (1 + kmToBox(near, street) / halfNear) : 0
    return { ...fit, score: fit.score + forCountry + forPlace + forNear + points.size * Math.log10(size) }
  }

  return async (way) => {
    if (way !== 'whole') return withHouses(view, (await fitsOf(completion, way)).map(preferred), search)
    return words.length > 1 ? asWholeAddress(text, view, country, search, sources) : []
  }
}

/** A street that lacks the typed number is no answer yet. */
const isAnswer = ({ candidate }: Scored): boolean => candidate.kind === 'address' || candidate.match !== 'fuzzy'

async function searchIn(view: StreetView, text: string, search: StreetSearch, sources: Sources): Promise<Scored[]> {
  const attempts: Attempt[] = []
  for (const code of view.countries) {
    const isAllowed = search.countries?.includes(code) ?? true
    const attempt = isAllowed && (await attemptIn(countryFor(code), text, view, search, sources))
    if (attempt) attempts.push(attempt)
  }
  const results: Scored[] = []
  for (const way of ['quick', 'thorough', 'whole', 'typos'] as const) {
    // A text that names a real street has no typing error.
    if (results.some(isAnswer) || (way === 'typos' && results.length > 0)) break
    for (const attempt of attempts) results.push(...(await attempt(way)))
  }
  return results
}

/** The streets and houses that a text may mean as it is being typed, best first. */
export async function searchStreets(text: string, search: StreetSearch, sources: Sources): Promise<StreetCandidate[]> {
  const results = (await sources.streets?.read((view) => searchIn(view, text, search, sources))) ?? []
  return bestOf(results, search.limit).map(({ candidate }) => candidate)
}
