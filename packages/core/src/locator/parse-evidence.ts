import type { Country } from '../country/country.ts'
import { findPlace } from '../country/places.ts'
import { foldText } from '../language/text.ts'
import type { Location } from '../location/location.ts'
import { type Finding, finding } from '../parse/evidence.ts'
import type { Reading } from '../parse/readings.ts'
import { postalRules } from '../postal/code.ts'
import type { PostalArea } from '../postal/store.ts'
import { isFormOf, shareKey, shorterNames } from '../towns/same-place.ts'
import { isTypo } from '../towns/typos.ts'
import type { Rule } from '../words/weights.ts'
import { findArea } from './area.ts'
import { areasNamed, townsAtArea } from './city.ts'
import type { Sources } from './sources.ts'

/** From this size on, a town counts for more the larger it is. */
const smallTown = 1000
/** A territory with fewer towns has few addresses, though it may share its codes with a large country. */
const townsOfSmallCountry = 316
/** An index with fewer countries than this says nothing about those that it lacks. */
const countriesOfWorldIndex = 100
/** A town is taken to be its namesake abroad, if that is so many times as large. */
const muchLarger = 10
/** Where addresses need a province, a town with none must be this large to tell its country. */
const wellKnownTown = 100_000

/** How many times ten one number is of another, to two decimals. */
const tenfolds = (large: number, small: number): number => Math.round(100 * Math.log10(large / small)) / 100

/** A known name, which counts for more the more words it has. */
function known(rule: Rule, city: string): Finding[] {
  const further = city.split(' ').length - 1
  return further > 0 ? [finding(rule, city), finding('furtherKnownWord', city, further)] : [finding(rule, city)]
}

function findAtArea(country: Country, area: PostalArea, city: string, { towns }: Sources): Finding[] {
  if (area.places.some((place) => shareKey(place.city, city))) return known('placeOfCode', city)
  if (townsAtArea(towns, area, city).length > 0) return known('townAtCode', city)
  const isForm = (name: string): boolean =>
    findPlace(country, area.places, name) !== undefined || townsAtArea(towns, area, name).length > 0
  const isMistyped = (place: string): boolean => isTypo(foldText(place), foldText(city))
  const fits =
    [city, ...shorterNames(city)].some(isForm) ||
    area.places.some((place) => isMistyped(place.city) || isFormOf(city, place.city))
  return fits ? [finding('formOfPlace', city)] : []
}

function findAmongTowns({ country, province }: Location, city: string, { towns }: Sources): Finding[] {
  const found = towns?.find({ name: city, countries: [country] }) ?? []
  const town = found.find((one) => !province || !one.province || one.province === province)
  if (!town) return found.length > 0 ? [finding('townOfOtherProvince', city)] : []
  return [
    ...known('knownTown', city),
    ...(town.population > smallTown ? [finding('townSize', city, tenfolds(town.population, smallTown))] : []),
    ...(town.byOtherName ? [finding('townByOtherName', city)] : []),
    ...(province && !town.isDistrict ? [finding('townInItsProvince', city)] : []),
  ]
}

/** What the number of a country's towns says against guessing it. */
export function findSmallness({ code, name }: Country, { towns }: Sources): Finding[] {
  const datasets = towns?.datasets() ?? []
  const size = datasets.find(({ country }) => country === code)?.size
  if (size === undefined && datasets.length < countriesOfWorldIndex) return []
  const shortfall = tenfolds(townsOfSmallCountry, (size ?? 0) + 1)
  return shortfall > 0 ? [finding('smallCountry', name, shortfall)] : []
}

/** Tells what the postal data and the towns say of the readings of one text. It asks the store once for each thing. */
export class DataJudge {
  readonly #sources: Sources
  readonly #areas = new Map<string, PostalArea | null>()
  readonly #villages = new Map<string, PostalArea[]>()
  #complete: Set<string> | undefined

  constructor(sources: Sources) {
    this.#sources = sources
  }

  /** What speaks for a reading's town. For a guess, also what speaks against its country. */
  async findings(reading: Reading, isGuess: boolean): Promise<Finding[]> {
    const { country } = reading
    const location = reading.fields()
    const { city, postalCode } = location
    if (!city) return []
    const area = postalCode ? await this.#area(country, location) : null
    const atArea = area ? findAtArea(country, area, city, this.#sources) : []
    if (atArea.length > 0) return atArea

    const asTown = findAmongTowns(location, city, this.#sources)
    if (asTown[0]?.rule === 'knownTown') return area ? [finding('townAwayFromCode', city)] : asTown
    if (!postalCode && (await this.#isVillage(country, location, city))) return known('knownVillage', city)
    if (asTown.length > 0 || !isGuess || !postalCode) return asTown
    if (area) return [finding('townUnknownAtCode', city)]
    return (await this.#lacksCode(country, String(postalCode))) ? [finding('unknownCode', String(postalCode))] : []
  }

  /** Whether the data gives reason to think that a reading is of an address in some other country. */
  async objectsTo(reading: Reading): Promise<boolean> {
    const { country } = reading
    const location = reading.fields()
    const { city, province } = location
    const rules = (await this.findings(reading, true)).map(({ rule }) => rule)
    if (!city || rules.includes('formOfPlace') || rules.includes('townInItsProvince')) return false
    if (rules.includes('townAwayFromCode') || rules.includes('townUnknownAtCode') || rules.includes('unknownCode'))
      return true

    const namesakes = this.#sources.towns?.find({ name: city }) ?? []
    const atHome = namesakes.find((town) => town.country === country.code)?.population ?? 0
    const abroad = namesakes.find((town) => town.country !== country.code && !town.byOtherName)?.population ?? 0
    if (abroad > muchLarger * Math.max(atHome, smallTown)) return true
    const lacksProvince = !province && !reading.code && country.required?.includes('province') === true
    return lacksProvince && atHome < wellKnownTown
  }

  async #area(country: Country, location: Location): Promise<PostalArea | null> {
    const key = `${country.code} ${location.postalCode}`
    if (!this.#areas.has(key)) this.#areas.set(key, await findArea(country, location, this.#sources))
    return this.#areas.get(key) ?? null
  }

  async #isVillage(country: Country, { province }: Location, city: string): Promise<boolean> {
    if (/\d/.test(city)) return false
    const key = `${country.code} ${city}`
    const areas = this.#villages.get(key) ?? (await areasNamed(this.#sources.store, country, city))
    this.#villages.set(key, areas)
    const places = areas.flatMap((area) => area.places)
    return places.some((place) => shareKey(place.city, city) && (!province || place.province === province))
  }

  async #lacksCode(country: Country, postalCode: string): Promise<boolean> {
    if (postalRules(country).unlisted?.test(postalCode)) return false
    this.#complete ??= new Set(
      (await this.#sources.store?.datasets())?.flatMap((set) =>
        set.coverage === 'full' && set.size > 0 ? set.country : [],
      ),
    )
    return this.#complete.has(country.code)
  }
}
