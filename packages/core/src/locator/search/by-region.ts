import { countryNameKey } from '../../country/intl-name.ts'
import { countryName } from '../../country/names.ts'
import { findProvince } from '../../country/provinces.ts'
import { countryNamed } from '../../country/registry.ts'
import { middleOfBox } from '../../geometry/enclosing-box.ts'
import { shareKey } from '../../towns/same-place.ts'
import type { NameMatch, Town } from '../../towns/town.ts'
import { isTypo } from '../../towns/typos.ts'
import { asGuess, type Candidate, cityPeople, isExact, matchScore, points, sizeScore, townCandidate } from './rank.ts'
import { centralTown, declaredBounds, onlyTimeZone, peopleIn, townsIn } from './region-extent.ts'
import { keyOf, liesIn, type Region, regionsWhoseName } from './region-names.ts'
import { allows, rulesOf, type Scope } from './scope.ts'

/** A region that a text may mean, with its towns. */
interface Mention {
  readonly region: Region
  readonly towns: readonly Town[]
  readonly match: NameMatch
  readonly score: number
}

const scores = {
  /** Added to the size of a province. Ontario is first the province, and Washington first the capital. */
  province: -2,
  /** Added to the size of a country that is named in another language than English. `Granada` is first in Spain. */
  translated: -2,
  /** The least for a country's English name, however small the country: Malta is not first in Montana. */
  smallCountry: 6.2,
  /** For `TX`: above any completion, and below `LA` for Los Angeles. */
  code: 4.4,
  /** For `de`, which is sooner the start of Delhi or Denver than Germany or Delaware. */
  lowerCaseCode: 2.4,
  /** For each next town in a region's list, so that a real town with the region's name is not pushed out of sight. */
  nextTown: -0.15,
}

/** A town that has its province's name and this share of its people is what the name mostly means: Lucca, Utrecht. */
const seatShare = 0.02

/** Fewer letters start too many regions' names. */
const shortestStart = 3

const kindOf = ({ province }: Region): 'country' | 'province' => (province ? 'province' : 'country')

function englishName({ country, province }: Region): string {
  return province ? (findProvince(rulesOf(country), province)?.name ?? province) : countryName(country)
}

/** `uk` and `usa` are names in any letter case. `can` and `aus` are more likely the start of something else. */
function isInitials(text: string, { country, province }: Region): boolean {
  if (province || !countryNamed(text)) return false
  const { name, aliases = [] } = rulesOf(country)
  const spelledOut = [name, ...aliases].filter((alias) => /\p{Ll}/u.test(alias))
  return spelledOut.some((alias) => alias.replace(/\P{Lu}/gu, '').toLowerCase() === keyOf(text))
}

/** `Alta` or `Wash`, which without their dot are as likely a town or the start of one. */
function isBareAbbreviation(text: string, { country, province }: Region): boolean {
  const aliases = (province && findProvince(rulesOf(country), province)?.aliases) || []
  return aliases.some((alias) => alias.toLowerCase() === `${text.toLowerCase()}.`)
}

function isCode(text: string, region: Region): boolean {
  if (isBareAbbreviation(text, region)) return true
  const key = keyOf(text)
  return /^[a-z]{1,3}$/.test(key) && key !== keyOf(englishName(region)) && !isInitials(text, region)
}

function nameScore(text: string, region: Region, size: number): number {
  if (region.province) return size + scores.province + (text.includes(',') ? points.inRegion : 0)
  const isEnglish = countryNameKey(englishName(region)).startsWith(countryNameKey(text)) || isInitials(text, region)
  return isEnglish ? Math.max(size, scores.smallCountry) : size + scores.translated
}

async function mention(text: string, region: Region, match: NameMatch, scope: Scope): Promise<Mention> {
  const towns = await townsIn(region, scope)
  const size = sizeScore(peopleIn(towns))
  if (match === 'exact' && isCode(text, region)) {
    // Size only settles which of the regions with this code comes first.
    const score = (/^[A-Z]{2,3}$/.test(text.replaceAll('.', '')) ? scores.code : scores.lowerCaseCode) + size / 100
    return { region, towns, match, score }
  }
  return { region, towns, match, score: nameScore(text, region, size) + matchScore(match, Number(match === 'fuzzy')) }
}

/** A region as a result. One that has no position, for want of data, is none. */
function regionCandidate({ region, towns, match, score }: Mention): Candidate[] {
  const [mainland] = declaredBounds(region)
  const centre = centralTown(towns) ?? (mainland && middleOfBox(mainland))
  if (!centre) return []
  const { country, province = null } = region
  const { lat, lon } = centre
  const place = { country, city: '', province, postalCode: null, lat, lon, population: null }
  return [{ kind: kindOf(region), ...place, timeZone: onlyTimeZone(towns), match, score }]
}

/** Whether a text that names a region is, to someone who looks for a town, the name of one: Singapore, Berlin. */
function meansTown(text: string, { region, towns }: Mention, named: readonly Candidate[]): boolean {
  return named.some((town) => {
    if (!liesIn(town, region)) return false
    if (!region.province) return shareKey(town.city, text)
    return town.population === null || town.population >= peopleIn(towns) * seatShare
  })
}

function largestTowns({ towns, score }: Mention, { limit, withTowns }: Scope): Candidate[] {
  return towns.slice(0, limit).map((town, at) => {
    // The size of a place in postal data is an estimate.
    const known = withTowns.has(town.country) ? town : { ...town, population: 0 }
    return townCandidate(known, 'fuzzy', score + at * scores.nextTown)
  })
}

async function namedRegions(
  text: string,
  regions: readonly Region[],
  named: readonly Candidate[],
  scope: Scope,
): Promise<Candidate[]> {
  const isCity = named.some(({ byOtherName, population }) => !byOtherName && (population ?? 0) >= cityPeople)
  const found: Candidate[] = []
  for (const region of regions) {
    const isWanted = scope.kinds.includes(kindOf(region))
    // A city elsewhere, such as Ontario in California, is more to the point than a province's list of towns.
    const mayList = scope.kinds.includes('town') && !(isCity && region.province)
    if (!isWanted && !mayList) continue
    const mentioned = await mention(text, region, 'exact', scope)
    if (isWanted) found.push(...regionCandidate(mentioned))
    else if (!meansTown(text, mentioned, named)) found.push(...largestTowns(mentioned, scope))
  }
  return found
}

/** The regions of the wanted kinds whose name the text is the start of, or failing all else a misspelling of. */
async function similarRegions(text: string, mayBeMisspelled: boolean, scope: Scope): Promise<Candidate[]> {
  const typed = keyOf(text)
  if (typed.length < shortestStart) return []
  const find = async (match: NameMatch, passes: (key: string) => boolean): Promise<Candidate[]> => {
    const regions = regionsWhoseName((key) => key !== typed && passes(key)).filter(
      (region) => scope.kinds.includes(kindOf(region)) && allows(scope, region.country),
    )
    const mentions = await Promise.all(regions.map((region) => mention(text, region, match, scope)))
    return mentions.flatMap(regionCandidate)
  }
  const begun = await find('prefix', (key) => key.startsWith(typed))
  return begun.length === 0 && mayBeMisspelled ? find('fuzzy', (key) => isTypo(typed, key, 'offered')) : begun
}

/** Where only countries are wanted, `Scotland` is the United Kingdom. */
function withCountryOfPart(text: string, regions: readonly Region[], { kinds }: Scope): readonly Region[] {
  const country = kinds.includes('country') && !kinds.includes('province') ? countryNamed(text) : undefined
  return country ? [{ country }, ...regions.filter((region) => region.country !== country)] : regions
}

/** `Bavaria` is no misspelled town, and that `India` is one of the names of a town in Serbia is a coincidence. */
function withoutCoincidences(
  towns: readonly Candidate[],
  regions: readonly Region[],
  found: readonly Candidate[],
): Candidate[] {
  const isCoincidence = (town: Candidate): boolean =>
    town.byOtherName === true &&
    isExact(town) &&
    found.some(({ score }) => score > town.score) &&
    !regions.some((region) => liesIn(town, region))
  return towns.filter(({ match }) => match !== 'fuzzy').map((town) => (isCoincidence(town) ? asGuess(town) : town))
}

/**
 * The towns that a text found, joined by the countries and provinces that it means. A region whose kind is not wanted
 * lists its largest towns.
 */
export async function withRegions(
  text: string,
  whole: readonly Region[],
  towns: Candidate[],
  scope: Scope,
): Promise<Candidate[]> {
  const wantsRegions = scope.kinds.includes('country') || scope.kinds.includes('province')
  if (whole.length === 0 && !wantsRegions) return towns
  const named = towns.filter(isExact)
  // A single letter is the code of a province in Spain, and the start of anything.
  const possible = /^[a-z]$/.test(keyOf(text)) ? [] : withCountryOfPart(text, whole, scope)
  const regions = possible.filter(({ country }) => allows(scope, country))
  const found = await namedRegions(text, regions, named, scope)
  const similar = wantsRegions ? await similarRegions(text, regions.length + named.length === 0, scope) : []
  const byName = regions.filter((region) => !isCode(text, region))
  const meant = byName.length > 0 && found.length > 0 ? withoutCoincidences(towns, byName, found) : towns
  return [...meant, ...found, ...similar]
}
