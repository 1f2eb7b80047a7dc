import {
  getCountry,
  type Locator,
  normalizeLocation,
  type Point,
  provinceOf,
  type TownIndex,
  type ValidationIssue,
  type VerifyResult,
  validateLocation,
} from '@locative/core'
import { foldText, placeKeys, typosBetween } from '@locative/core/extend'
import type { TypedAddress } from '../lists/location.ts'
import { townAt } from './town-at.ts'

/** The part of an address that postal data can check. Many rows share one. */
export interface Locality {
  country: string
  postalCode?: string | undefined
  city?: string | undefined
  province?: string | undefined
}

/** What checking a locality found. */
export interface CheckedLocality {
  /** In its official spelling, corrected where that is sure, and completed from the data. */
  clean: Locality
  /** The data's own name for the town, where the town fits the code. */
  place: string | undefined
  centre: Point | undefined
  /** Why the locality, as it was typed, is not valid. */
  issues: string[]
  /** What was changed, what is still wrong, and what could not be checked. */
  corrections: string[]
  faults: string[]
  doubts: string[]
}

/** What a check needs. */
export interface Checker {
  locator: Locator
  towns: TownIndex
  locale: string | undefined
}

const mostRemembered = 50_000

const verify = ({ locator, locale }: Checker, locality: Locality): Promise<VerifyResult> =>
  locator.verify(locality, { required: [], locale })
const issueOf = ({ issues }: Pick<VerifyResult, 'issues'>, field: string): ValidationIssue | undefined =>
  issues.find((issue) => issue.field === field)

/** The code with the zeros that a spreadsheet drops from a number, if that makes it one of the country's. */
function withLostZeros({ country, postalCode = '' }: Locality): string | undefined {
  if (!/^[1-9]\d{2}[\d -]*$/.test(postalCode)) return undefined
  const padded = [`0${postalCode}`, `00${postalCode}`].find(
    (code) => validateLocation({ country, postalCode: code }, { required: [] }).valid,
  )
  return padded && normalizeLocation({ country, postalCode: padded }).postalCode
}

/** The code that an invalid one was meant to be, unless the data, the town or the province speaks against it. */
async function correctedCode(
  checker: Checker,
  locality: Locality,
  issue: ValidationIssue,
): Promise<string | undefined> {
  const padded = withLostZeros(locality)
  const postalCode = padded ?? issue.suggestion
  if (!postalCode) return undefined
  const result = await verify(checker, { ...locality, postalCode })
  const hasOtherTown = issueOf(result, 'city') && !misspelledTown(checker, locality, result)
  if (issueOf(result, 'postalCode') || issueOf(result, 'province')?.code === 'mismatch' || hasOtherTown)
    return undefined
  return padded || (await checker.locator.lookup({ ...locality, postalCode })) ? postalCode : undefined
}

/** The town of the code that the typed one is a slip away from. */
function misspelledTown(
  { towns }: Checker,
  { country, city = '' }: Locality,
  result: VerifyResult,
): string | undefined {
  const suggestion = issueOf(result, 'city')?.suggestion
  if (!suggestion) return undefined
  // North Hero is no slip for South Hero: a name that the province has is meant as it stands.
  const { province } = result.suggestions[0] ?? {}
  if (
    towns
      .find({ name: city, countries: [country], province: province ?? undefined })
      .some(({ byOtherName }) => !byOtherName)
  )
    return undefined
  const [typed = ''] = placeKeys(city)
  const most = typed.length < 5 ? 0 : typed.length < 9 ? 1 : 2
  return placeKeys(suggestion).some((key) => typosBetween(typed, key, most) <= most) ? suggestion : undefined
}

/** A town stays as it was typed. The data's spelling only gives it back its capitals or its accents. */
function spelling(typed: string, known: string | undefined): string {
  if (!known || foldText(typed) !== foldText(known)) return typed
  const accents = (text: string): number => text.replace(/\p{ASCII}/gu, '').length
  const hasOneCase = typed === typed.toUpperCase() || typed === typed.toLowerCase()
  return accents(known) > accents(typed) || (hasOneCase && accents(known) === accents(typed)) ? known : typed
}

/** Why a town with no code has no centre. With complete data, a name that nothing has is wrong. */
async function doubtAboutTown(
  { locator, towns }: Checker,
  { country, city = '', province }: Locality,
): Promise<{ text: string; isFault: boolean }> {
  const namesakes = towns.find({ name: city, countries: [country] })
  const areas = (await locator.suggest({ country, text: city, limit: 200 })).filter(
    (area) => foldText(area.city) === foldText(city),
  )
  if ([...namesakes, ...areas].some((other) => !province || other.province === province))
    return { text: `Several towns are called ${city}.`, isFault: false }
  const isComplete = (await locator.coverage(country)) === 'full'
  return { text: `No town ${city} is known${province ? ` in ${province}` : ''}.`, isFault: isComplete }
}

async function doubtAboutCode(
  { locator, towns }: Checker,
  { country, postalCode, city = '', province }: Locality,
  { unchecked = [] }: VerifyResult,
): Promise<string | undefined> {
  if (unchecked.length === 0) return undefined
  if (unchecked.includes('country')) return `No package for the country "${country}" is installed.`
  const coverage = await locator.coverage(country)
  if (unchecked.includes('postalCode'))
    return coverage === 'none'
      ? `There is no postal data for "${country}".`
      : `The postal data does not list ${postalCode}.`
  if (!unchecked.includes('city')) return undefined
  // A code that serves two provinces has its places in the data on one side only: Dulles, VA, has Washington's 20041.
  const area = await locator.lookup({ country, postalCode })
  const isAcrossBorder =
    coverage === 'full' &&
    province !== area?.province &&
    towns.find({ name: city, countries: [country], province }).length > 0
  return isAcrossBorder ? undefined : `The postal data cannot confirm ${city} for ${postalCode}.`
}

async function correct(
  checker: Checker,
  typed: Locality,
  first: VerifyResult,
): Promise<{ locality: Locality; result: VerifyResult; corrections: string[] }> {
  const locality = { ...typed }
  const corrections: string[] = []
  let result = first
  const change = async (field: 'postalCode' | 'city', value: string | undefined): Promise<void> => {
    if (!value) return
    corrections.push(`${locality[field]} was read as ${value}.`)
    locality[field] = value
    result = await verify(checker, locality)
  }
  const codeIssue = issueOf(result, 'postalCode')
  if (codeIssue?.code === 'invalid') await change('postalCode', await correctedCode(checker, locality, codeIssue))
  await change('city', misspelledTown(checker, locality, result))
  return { locality, result, corrections }
}

async function check(checker: Checker, typed: Locality): Promise<CheckedLocality> {
  const { locator, towns } = checker
  const first = await verify(checker, typed)
  const { locality, result, corrections } = await correct(checker, typed, first)
  const { country, postalCode, city, province } = normalizeLocation(locality)
  const messages = ({ issues }: VerifyResult): string[] => issues.map(({ message }) => message)
  const checked: CheckedLocality = {
    clean: { country, postalCode, city, province },
    place: undefined,
    centre: undefined,
    issues: messages(first),
    corrections,
    faults: messages(result),
    doubts: [],
  }
  if (issueOf(result, 'country')) return checked

  // A code's first part still says where it is. Nothing is derived from a code that is wrong.
  const codeIssue = issueOf(result, 'postalCode')
  const usable = {
    country,
    city,
    province,
    postalCode: codeIssue && codeIssue.code !== 'incomplete' ? undefined : postalCode,
  }
  const area = usable.postalCode ? await locator.lookup(usable) : null
  const point = await locator.geocode(usable)
  checked.centre = point ? { lat: point.lat, lon: point.lon } : undefined
  const town = point?.precision === 'locality' ? townAt(towns, point, country) : undefined
  const townProvince =
    town && getCountry(country)?.provinces?.some(({ code }) => code === town.province) ? town.province : null
  const areaProvince = area?.country === country ? area.province : null
  checked.clean.city = city ? spelling(city, area?.city ?? town?.name) : area?.city || undefined
  checked.clean.province = province ?? areaProvince ?? provinceOf(usable) ?? townProvince ?? undefined
  if (area && city && !issueOf(result, 'city') && !result.unchecked?.includes('city')) checked.place = area.city

  if (postalCode) {
    const doubt = await doubtAboutCode(checker, checked.clean, result)
    if (doubt) checked.doubts.push(doubt)
  } else if (city && !point) {
    const { text, isFault } = await doubtAboutTown(checker, checked.clean)
    if (isFault) checked.issues.push(text)
    checked[isFault ? 'faults' : 'doubts'].push(text)
  }
  return checked
}

/** Checks localities, and remembers the results for the rows that repeat them. */
export function createLocalityCheck(checker: Checker): (locality: Locality) => Promise<CheckedLocality> {
  const remembered = new Map<string, CheckedLocality>()
  return async ({ country, postalCode, city, province }) => {
    const key = JSON.stringify([country, postalCode, city, province])
    const known = remembered.get(key)
    if (known) return known
    // Read back from the key, the texts are copies. A text that was cut from a file keeps that piece of it in memory.
    const [ownCountry, ...parts]: [string, ...(string | null)[]] = JSON.parse(key)
    const [ownCode, ownCity, ownProvince] = parts.map((part) => part ?? undefined)
    const checked = await check(checker, {
      country: ownCountry,
      postalCode: ownCode,
      city: ownCity,
      province: ownProvince,
    })
    if (remembered.size >= mostRemembered) remembered.clear()
    if (key.length < 500) remembered.set(key, checked)
    return checked
  }
}

export function localityOf({ country, postalCode, city, province }: TypedAddress): Locality {
  return { country, postalCode, city: city ?? undefined, province: province ?? undefined }
}
