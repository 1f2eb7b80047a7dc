import { normalizeLocation } from '../../address/normalize.ts'
import type { Country } from '../../country/country.ts'
import type { Location, Point } from '../../location/location.ts'
import type { House, Houses, StreetArea, StreetView } from '../../registers/store.ts'
import type { NameMatch } from '../../towns/town.ts'
import { streetStyleOf } from '../../words/style.ts'
import { parseWithData } from '../parse.ts'
import { rulesOf } from '../search/scope.ts'
import type { Sources } from '../sources.ts'
import { areasFor, ranks } from './areas.ts'
import { kmToBox } from './boxes.ts'
import { type Completion, fitsAsTyped, fitsWithTypos } from './complete.ts'
import { findIn } from './find.ts'
import { type ListedName, streetLine, townOf, written } from './names.ts'
import { housesNumbered, leadingValue, middleHouse, placeInStreet } from './numbers.ts'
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
  longerNumber: -2,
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
  const country = rulesOf(area.country)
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

/** The houses whose numbers go on from the typed one: `12a`, and `120` while the number is still being typed. */
function longerNumbers(houses: Houses, { number, endsInNumber }: Fit, limit: number): House[] {
  const goesOn = (other: string): boolean =>
    other.length > number.length &&
    other.toLowerCase().startsWith(number) &&
    (endsInNumber || leadingValue(other) === leadingValue(number))
  return houses.numbers.some(goesOn)
    ? houses
        .all()
        .filter((house) => goesOn(house.number))
        .slice(0, limit)
    : []
}

function resultsOf(fit: Fit, houses: Houses, { kinds, limit }: StreetSearch): Scored[] {
  const { name, number, score, match } = fit
  const results: Scored[] = []
  if (number && kinds.address) {
    const { vocabulary } = streetStyleOf(rulesOf(name.street.area.country))
    const exact = housesNumbered(houses, number, vocabulary)
    for (const house of exact) results.push({ candidate: candidateAt(name, house, house, match), score })
    for (const house of longerNumbers(houses, fit, limit)) {
      results.push({
        candidate: candidateAt(name, house, house, match === 'exact' ? 'prefix' : match),
        score: score + points.longerNumber,
      })
    }
  }
  if (results.length > 0) return results
  if (!kinds.street) {
    const first = number || !kinds.address ? [] : houses.all().slice(0, limit)
    return first.map((house, at) => ({
      candidate: candidateAt(name, house, house, match === 'exact' ? 'prefix' : match),
      score: score - at,
    }))
  }
  const point = number ? placeInStreet(houses.all(), number) : middleHouse(houses.all())
  const isLacking = number !== '' && kinds.address
  if (point)
    results.push({
      candidate: candidateAt(name, point, undefined, isLacking ? 'fuzzy' : match),
      score: score + (isLacking ? points.noSuchNumber : 0),
    })
  return results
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

/** The points of the areas that a form's code and town stand for. */
async function givenAreas(
  view: StreetView,
  country: Country,
  { within }: StreetSearch,
  sources: Sources,
): Promise<Map<StreetArea, number>> {
  if (!within?.postalCode && !within?.city) return new Map()
  const { postalCode, city, province } = within
  const location = normalizeLocation({ country: country.code, postalCode, city, province })
  const areas = await areasFor({ location, country, view, sources })
  return new Map(areas.map(({ area, rank }) => [area, rank === ranks.whole ? points.given : points.besideGiven]))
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

async function searchCountry(
  text: string,
  view: StreetView,
  country: Country,
  search: StreetSearch,
  sources: Sources,
): Promise<Scored[]> {
  const words = typedWords(text, country)
  if (words.length > mostWords || words.every(({ isNumber, key }) => isNumber || key.length < 2)) return []
  const near = search.near ?? undefined
  const given = await givenAreas(view, country, search, sources)
  const givenPoints = new Map([...given].map(([{ id }, score]) => [id, score]))
  const province =
    search.within?.province && normalizeLocation({ country: country.code, province: search.within.province }).province
  const completion: Completion = { view, country, words, near, given: [...given.keys()] }

  function preferred(fit: Fit): Fit {
    const { street } = fit.name
    const { id, size } = street.area
    const forPlace =
      (givenPoints.get(id) ?? 0) + (province && province === street.area.province ? points.givenProvince : 0)
    const forNear = near ? points.near / (1 + kmToBox(near, street) / halfNear) : 0
    return { ...fit, score: fit.score + forPlace + forNear + points.size * Math.log10(size) }
  }

  const asTyped = await withHouses(view, (await fitsAsTyped(completion)).map(preferred), search)
  const hasNumber = search.kinds.address && words.some(({ isNumber }) => isNumber)
  const isAnswered = (results: readonly Scored[]): boolean =>
    results.some(({ candidate }) => !hasNumber || candidate.kind === 'address' || candidate.match !== 'fuzzy')
  if (isAnswered(asTyped)) return asTyped
  const whole = words.length > 1 ? await asWholeAddress(text, view, country, search, sources) : []
  if (isAnswered(whole) || asTyped.length > 0) return [...whole, ...asTyped]
  return [...whole, ...(await withHouses(view, (await fitsWithTypos(completion)).map(preferred), search))]
}

/** The streets and houses that a text may mean as it is being typed, best first. */
export async function searchStreets(text: string, search: StreetSearch, sources: Sources): Promise<StreetCandidate[]> {
  if (!sources.streets || search.limit === 0) return []
  return sources.streets.read(async (view) => {
    const results: Scored[] = []
    for (const code of view.countries) {
      if (search.countries && !search.countries.includes(code)) continue
      const bonus = code === search.country ? points.preferredCountry : 0
      for (const { candidate, score } of await searchCountry(text, view, rulesOf(code), search, sources))
        results.push({ candidate, score: score + bonus })
    }
    return bestOf(results, search.limit).map(({ candidate }) => candidate)
  })
}
