import type { Country } from '../country/country.ts'
import { findPlace } from '../country/places.ts'
import { foldText } from '../language/text.ts'
import type { Location, NormalizedLocation } from '../location/location.ts'
import { isTypo } from '../match/typos.ts'
import { type Choices, findChoices, needsWiderGuess, pick } from '../parse/choices.ts'
import type { Choice } from '../parse/guess.ts'
import { toLocation } from '../parse/parse.ts'
import { type ParseOptions, type Question, questionOf } from '../parse/question.ts'
import { postalRules } from '../postal/code.ts'
import type { PostalArea } from '../postal/store.ts'
import { shareKey, shorterNames } from '../towns/same-place.ts'
import type { TownIndex } from '../towns/town.ts'
import { findArea } from './area.ts'
import { townsAtArea } from './city.ts'
import type { Sources } from './sources.ts'

const points = {
  placeOfCode: 8,
  /** Where a code has both Kempsey and South Kempsey, the longer name is meant. */
  placeWord: 1,
  townAtCode: 6.5,
  /** "East Toronto" for Toronto, "Berlin-Mitte" for Berlin, or a typo. */
  formOfPlace: 4,
  /** A town of the country, where nothing says that the code is elsewhere. */
  town: 4,
  townElsewhere: 1,
  /** For a guess: the code exists, but nothing is known of the town. */
  unknownTown: -0.4,
  /** For a guess: the data has all of the country's codes, and not this one. */
  unknownCode: -4,
  /** More than a street's language can give: it takes a province or a code with letters. */
  beyondDoubt: 5,
} as const

/** A reading that is further behind its country's best is beyond the help of the data. */
const margin = 6
/** More than the name of a town can give by itself. */
const sureSupport = 9
const mostTownWords = 4

/** The countries that have a town with a name that ends the text: "Kerkstraat 5 Gent". */
function countriesWithTown({ text, tokens }: Question, towns: TownIndex | undefined): string[] {
  const end = tokens.at(-1)?.end
  const names = tokens.slice(-mostTownWords).map(({ start }) => text.slice(start, end))
  return [...new Set(names.flatMap((name) => towns?.find({ name }) ?? []).map(({ country }) => country))]
}

function scoreAtArea(country: Country, area: PostalArea, city: string, { towns }: Sources): number {
  if (area.places.some((place) => shareKey(place.city, city)))
    return points.placeOfCode + (city.split(' ').length - 1) * points.placeWord
  if (townsAtArea(towns, area, city).length > 0) return points.townAtCode
  const isForm = (name: string): boolean =>
    findPlace(country, area.places, name) !== undefined || townsAtArea(towns, area, name).length > 0
  if ([city, ...shorterNames(city)].some(isForm)) return points.formOfPlace
  return area.places.some((place) => isTypo(foldText(place.city), foldText(city))) ? points.formOfPlace : 0
}

/** A town counts for more the larger it is, which is how "Paris" alone comes to be in France. */
function scoreTown({ country, city, province }: Location, { towns }: Sources): number {
  if (!city || !towns) return 0
  const found = towns.find({ name: city, countries: [country] })
  const inProvince = found.filter((town) => !province || !town.province || town.province === province)
  const [largest] = inProvince
  if (!largest) return found.length > 0 ? points.townElsewhere : 0
  return points.town + Math.max(0, Math.log10(largest.population + 1) - 3) - (largest.byOtherName ? 0.5 : 0)
}

/** Few addresses are in a territory with a handful of towns, though it may share its codes with a large country. */
function scoreSize({ code }: Country, { towns }: Sources): number {
  const datasets = towns?.datasets() ?? []
  const size = datasets.find(({ country }) => country === code)?.size
  // An index of a few countries says nothing about the others.
  if (size === undefined && datasets.length < 100) return 0
  return Math.min(0, Math.log10((size ?? 0) + 1) - 2.5)
}

/** Asks the store once for each code, and once for what it holds. */
function createDataJudge(sources: Sources, isGuess: boolean): (choice: Choice) => Promise<number> {
  const areas = new Map<string, PostalArea | null>()
  let complete: Set<string> | undefined
  const hasAllCodes = async ({ code }: Country): Promise<boolean> => {
    complete ??= new Set(
      (await sources.store?.datasets())?.flatMap((set) => (set.coverage === 'full' && set.size > 0 ? set.country : [])),
    )
    return complete.has(code)
  }
  return async ({ reading }) => {
    const { country } = reading
    const location = reading.fields()
    const postalCode = String(location.postalCode ?? '')
    if (!location.city) return 0
    if (!postalCode) return scoreTown(location, sources)

    const key = `${country.code} ${postalCode}`
    if (!areas.has(key)) areas.set(key, await findArea(country, location, sources))
    const area = areas.get(key)
    const atArea = area ? scoreAtArea(country, area, location.city, sources) : 0
    if (atArea > 0) return atArea
    const asTown = scoreTown(location, sources)
    if (asTown > 0) return area ? Math.min(asTown, 2) : asTown
    if (!isGuess) return 0
    if (area) return points.unknownTown
    return !postalRules(country).unlisted?.test(postalCode) && (await hasAllCodes(country)) ? points.unknownCode : 0
  }
}

/** The choices, each with what the data says for it. */
async function withData({ list, isGuess }: Choices, sources: Sources): Promise<Choices> {
  if (list.length === 1 && !isGuess) return { list, isGuess }
  const judge = createDataJudge(sources, isGuess)
  const judged: Choice[] = []
  for (const choice of list) {
    const { reading, support } = choice
    const byData = await judge(choice)
    const size = isGuess ? scoreSize(reading.country, sources) : 0
    // A French street and a code that Belgium has may still be Swiss.
    const isDoubted = byData < 0 && support < points.beyondDoubt
    judged.push({ reading, support: support + size + byData, isDoubted })
  }
  return { list: judged, isGuess }
}

/** `parseLocation`, where the postal data and the towns choose among the readings and the countries. */
export async function parseWithData(
  text: string,
  options: ParseOptions,
  sources: Sources,
): Promise<NormalizedLocation | null> {
  const plain = questionOf(text, options)
  if (!plain) return null
  const question = { ...plain, margin, withTown: plain.country ? [] : countriesWithTown(plain, sources.towns) }
  const choices = await withData(findChoices(question), sources)
  const choice = pick(choices, question)
  if (!needsWiderGuess(choices, question, choice, sureSupport)) return toLocation(choice, question)
  const wider = await withData(findChoices({ ...question, isWide: true }), sources)
  return toLocation(pick(wider, question), question)
}
