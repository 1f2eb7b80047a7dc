import {
  type Awaitable,
  type Location,
  matchProfile,
  matchProfiles,
  normalizeLocation,
  type ParseExplanation,
  splitStreet,
} from '@locative/core'
import type { Sample, StreetLine } from './address-samples.ts'

/** Reads a text as an address of a country, or of any if none is given. */
export type Parser = (text: string, country?: string) => Promise<Location | null> | Location | null

// Peers shorten these words. The table is apart from the parser's own, so that a mistake there cannot hide itself.
// biome-ignore format: a table
const shortForms = new Map(Object.entries({
  north: 'n', south: 's', east: 'e', west: 'w', northeast: 'ne', northwest: 'nw', southeast: 'se', southwest: 'sw',
  street: 'st', saint: 'st', avenue: 'ave', av: 'ave', road: 'rd', drive: 'dr', boulevard: 'blvd', lane: 'ln',
  court: 'ct', crt: 'ct', place: 'pl', circle: 'cir', terrace: 'ter', terr: 'ter', parkway: 'pkwy', pkway: 'pkwy',
  highway: 'hwy', trail: 'trl', square: 'sq', plaza: 'plz', route: 'rte', expressway: 'expy', expwy: 'expy',
  freeway: 'fwy', turnpike: 'tpke', crescent: 'cres', center: 'ctr', alley: 'aly', crossing: 'xing', suite: 'ste',
  apartment: 'apt', floor: 'fl', building: 'bldg', room: 'rm', fort: 'ft', mount: 'mt',
}))

/** Some texts as one, blind to case, accents, punctuation and postal abbreviations. */
function plain(...texts: (string | number | null | undefined)[]): string {
  const words =
    texts
      .join(' ')
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  return words.map((word) => shortForms.get(word) ?? word).join('')
}

/** The ways to write a sample's street. Some sources put the number first, whatever the text has. */
function streetSpellings({ expected }: Sample): string[] {
  const { street, streetName, houseNumber, unit, poBox } = expected
  const mains = [street ?? poBox, ...(streetName && houseNumber ? [`${streetName} ${houseNumber}`] : [])]
  return [...mains.flatMap((main) => [plain(main), plain(main, unit), plain(unit, main)]), plain(street, unit, poBox)]
}

/** What a `loose` sample's street may start with: nothing, or addressees with no digit. */
function leadsOf({ loose }: Sample, { name, organization }: Location): string[] {
  const leads = loose ? [plain(name, organization), plain(organization, name)] : []
  return ['', ...leads.filter((lead) => !/\d/.test(lead))]
}

/** A unit may stand in `street` or in `additional`, before the street or after it. */
function hasStreet(sample: Sample, found: Location): boolean {
  const { street, additional } = found
  const right = streetSpellings(sample)
  // Where the source has one column for both, the street must at least have a name.
  const isOneColumn = !sample.expected.unit && /\p{L}{2}/u.test(street ?? '')
  const lines = [plain(street), ...(isOneColumn ? [plain(street, additional), plain(additional, street)] : [])]
  return leadsOf(sample, found).some((lead) => lines.some((line) => right.includes(lead + line)))
}

/** A county that the source gives no field may stand in `province`. */
function provinceToScore({ expected }: Sample, { province }: Location): Location['province'] {
  return !expected.province && province && plain(expected.other).includes(plain(province)) ? undefined : province
}

/** Whether street, city, province and postal code are all right. */
export function isRight(sample: Sample, found: Location | null): boolean {
  if (!found) return false
  const { country, expected } = sample
  // A number gets back the zeros that a spreadsheet dropped.
  const tidy = ({ city, province, postalCode }: Omit<Location, 'country'>): string => {
    const code = /^\d{3,4}$/.test(String(postalCode)) ? Number(postalCode) : postalCode
    const location = normalizeLocation({ country, city, province, postalCode: code })
    return [plain(location.city, location.sortingCode), plain(location.province), plain(location.postalCode)].join()
  }
  // One source has "Cedex" in its towns, and another leaves it out.
  const cities = [found.city, [found.city, found.sortingCode].filter(Boolean).join(' ')]
  const province = provinceToScore(sample, found)
  return (
    found.country === country &&
    hasStreet(sample, found) &&
    cities.some((city) => tidy(expected) === tidy({ ...found, city, province }))
  )
}

const percent = (part: number, whole: number): number => (100 * part) / whole

/** The percentage of samples that a parser gets right when it is told their country. */
export async function scoreParser(samples: readonly Sample[], parse: Parser): Promise<number> {
  let right = 0
  for (const sample of samples) if (isRight(sample, await parse(sample.text, sample.country))) right++
  return percent(right, samples.length)
}

/** The percentages of samples that are read right, that are called sure, and that are right among the sure ones. */
export async function scoreSureness(
  samples: readonly Sample[],
  explain: (text: string, country: string) => Awaitable<ParseExplanation>,
): Promise<{ right: number; sure: number; rightIfSure: number }> {
  let [right, sure, both] = [0, 0, 0]
  for (const sample of samples) {
    const explanation = await explain(sample.text, sample.country)
    const isGood = isRight(sample, explanation.readings[0]?.location ?? null)
    if (isGood) right++
    if (explanation.sure) sure++
    if (isGood && explanation.sure) both++
  }
  return {
    right: percent(right, samples.length),
    sure: percent(sure, samples.length),
    rightIfSure: percent(both, sure),
  }
}

/** The percentage of samples that are called sure though they are read in the wrong country, when a form gives one. */
export async function scoreWrongCountry(
  samples: readonly Sample[],
  explain: (text: string, country: string) => Awaitable<ParseExplanation>,
): Promise<number> {
  const defaults = ['us', 'gb', 'de', 'fr', 'be', 'ca', 'it', 'in']
  let fooled = 0
  for (const [at, { text, country }] of samples.entries()) {
    const others = defaults.filter((code) => code !== country)
    const { sure, readings } = await explain(text, others[at % others.length] ?? '')
    if (sure && readings[0]?.location.country !== country) fooled++
  }
  return percent(fooled, samples.length)
}

/** The percentages of samples whose country is guessed right and wrong. For the rest there is no guess. */
export async function scoreGuesses(
  samples: readonly Sample[],
  parse: Parser,
): Promise<{ right: number; wrong: number }> {
  let [right, wrong] = [0, 0]
  for (const { text, country } of samples) {
    const found = await parse(text)
    if (found?.country === country) right++
    else if (found) wrong++
  }
  return { right: percent(right, samples.length), wrong: percent(wrong, samples.length) }
}

const hasStreetParts = ({ expected }: Sample): boolean => Boolean(expected.houseNumber && expected.streetName)

/** Whether `splitStreet` finds the source's name and number in its street line, with the unit typed after it. */
function isSplitRight({ country, expected }: Sample): boolean {
  const { streetName, houseNumber } = splitStreet({ country, street: [expected.street, expected.unit].join(' ') })
  return plain(streetName) === plain(expected.streetName) && plain(houseNumber) === plain(expected.houseNumber)
}

/** The percentage of the samples with a name and a number in which `splitStreet` finds both. */
export function scoreSplits(samples: readonly Sample[]): number {
  const scored = samples.filter(hasStreetParts)
  return percent(scored.filter(isSplitRight).length, scored.length)
}

/** The recall and precision of `matchLocations` over all pairs of lines, in percent. `same` and `likely` are a match. */
export function scoreMatches(lines: readonly StreetLine[]): { recall: number; precision: number } {
  // Most lines occur several times, so each pair of spellings is compared once.
  const sitesOf = new Map<string, StreetLine['site'][]>()
  for (const { street, site } of lines) sitesOf.set(street, [...(sitesOf.get(street) ?? []), site])
  const spellings = [...sitesOf].map(([street, sites]) => [matchProfile({ country: 'us', street }), sites] as const)
  let [real, found, both] = [0, 0, 0]
  for (const [at, [a, sitesOfA]] of spellings.entries()) {
    for (const [b, sitesOfB] of spellings.slice(at)) {
      const isMatch = matchProfiles(a, b).verdict !== 'different'
      const pairs = sitesOfA.flatMap((site, index) =>
        sitesOfB.slice(a === b ? index + 1 : 0).map((other) => site === other),
      )
      const sameSite = pairs.filter(Boolean).length
      real += sameSite
      found += isMatch ? pairs.length : 0
      both += isMatch ? sameSite : 0
    }
  }
  return { recall: percent(both, real), precision: percent(both, found) }
}
