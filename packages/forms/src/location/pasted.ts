// What a text that was pasted into a form stands for. Core judges the readings; this file asks it the form's questions.
import {
  formatLocation,
  getCountry,
  type LocaleOptions,
  listCountries,
  type NormalizedLocation,
  type ParseExplanation,
  type ParseOptions,
  validateLocation,
} from '@locative/core'
import type { FormLocator } from './form-locator.ts'
import { countriesNamedIn, countriesNeededFor } from './named-countries.ts'
import { type LocationFormValues, toFormValues } from './values.ts'

/** One way to read a pasted address. */
export interface PasteReading {
  /** The address on one line, with commas between its fields. */
  readonly label: string
  readonly values: LocationFormValues
}

/** The readings of a pasted text, best first. There are none where it is no whole address of an offered country. */
export interface PasteAnswer {
  /** The first reading may fill the form with no question asked. */
  readonly sure: boolean
  readonly readings: readonly PasteReading[]
  /** The countries that are not imported here, of the form's own and those that the text names. */
  readonly lacking: readonly string[]
}

interface Paste extends LocaleOptions {
  readonly text: string
  /** The field that it was pasted into. */
  readonly field: string
  /** The form's country, or `''`. */
  readonly country: string
  readonly offered: readonly string[]
}

const mostReadings = 3
/** A reading that is further behind the best one than this is not worth a person's look. */
const widestGap = 2
const localityFields = ['postalCode', 'city', 'province']
const noReadings: ParseExplanation = { sure: false, readings: [] }

const hasSeparator = (text: string): boolean => /[,\n\t]/.test(text.trim())

/** `2010 Broadway` in the street field is a street, even though Belgium has a code 2010. */
function isWholeAddress(location: NormalizedLocation, { text, field }: Paste, isSure: boolean): boolean {
  const { street, city, province, postalCode } = location
  if (street && city) return isSure || Boolean(postalCode || province)
  if (street) return Boolean(postalCode && (province || hasSeparator(text)))
  const isMeantAsPlace = localityFields.includes(field) || (isSure && hasSeparator(text))
  return Boolean(postalCode && city) && isMeantAsPlace
}

/** A province shows that an address is meant even where its code is mistyped. */
function fitsCountry(location: NormalizedLocation): boolean {
  return location.province !== undefined || validateLocation(location, { required: [] }).valid
}

/** The best reading and its close rivals, unless another country fits as well. */
function contenders({ readings }: ParseExplanation): NormalizedLocation[] {
  const [best] = readings
  if (!best) return []
  const isAtHome = ({ location }: typeof best): boolean => location.country === best.location.country
  if (readings.some((other) => !isAtHome(other) && other.score >= best.score)) return []
  return readings
    .filter((other) => isAtHome(other) && other.score >= best.score - widestGap)
    .map(({ location }) => location)
}

/** The parser knows only imported countries. It takes the name of another, at the end of a text, for a town or a remark. */
function overlooksCountry({ province, additional = '' }: NormalizedLocation, text: string): boolean {
  const named = countriesNamedIn(text.replace(/^.*\p{Nd}/su, '')).filter((code) => !getCountry(code))
  return named.some((code) => !province || countriesNamedIn(additional).includes(code))
}

/** In a list, core takes every country to be as likely as the next, which is not so of a whole world. */
function guessOptions(countries: readonly string[]): ParseOptions {
  const isWorldwide =
    countries.length === listCountries().length && countries.some((code) => getCountry(code)?.baseline)
  return isWorldwide ? {} : { countries }
}

async function readingsOf(locator: FormLocator, paste: Paste): Promise<[sure: boolean, NormalizedLocation[]]> {
  const { text, country, offered } = paste
  const sureOne = ({ sure, readings }: ParseExplanation): NormalizedLocation | undefined =>
    sure ? readings[0]?.location : undefined

  const own = country ? await locator.explainParse(text, { country }) : noReadings
  const countries = [...new Set([country, ...offered])].filter((code) => getCountry(code))
  const mayBeAbroad = !own.sure && countries.some((code) => code !== country)
  const guessed = mayBeAbroad ? await locator.explainParse(text, guessOptions(countries)) : noReadings
  const sure = sureOne(own) ?? sureOne(guessed)
  if (sure && !overlooksCountry(sure, text)) return [true, isWholeAddress(sure, paste, true) ? [sure] : []]

  const isPlausible = (location: NormalizedLocation): boolean =>
    isWholeAddress(location, paste, false) && fitsCountry(location) && !overlooksCountry(location, text)
  // Where the best reading is only a street, the text most likely is one.
  const worthAsking = (all: NormalizedLocation[]): NormalizedLocation[] =>
    all[0] && isPlausible(all[0]) ? all.filter(isPlausible) : []
  const atHome = worthAsking(contenders(own))
  // One of the form's own provinces says more for its country than a doubtful guess says for another.
  return [false, atHome[0]?.province ? atHome : [...worthAsking(contenders(guessed)), ...atHome]]
}

/** Reads a pasted text in the form's own country, unless it names another, or surely belongs to another that is offered. */
export async function readPasted(locator: FormLocator, paste: Paste): Promise<PasteAnswer> {
  const { text, country, offered, locale } = paste
  const [sure, locations] = await readingsOf(locator, paste)
  const readings = locations
    .filter((location) => location.country === country || offered.includes(location.country))
    .map((location) => ({
      label: formatLocation(location, { locale }).replaceAll('\n', ', '),
      values: toFormValues(location),
    }))
  const distinct = readings.filter(({ label }, at) => readings.findIndex((other) => other.label === label) === at)
  const lacking = countriesNeededFor(text, country).filter((code) => !getCountry(code))
  return { sure: sure && distinct.length > 0, readings: distinct.slice(0, mostReadings), lacking }
}

/**
 * One reading, for a caller that cannot ask its user: the sure one, else the best in the form's own country or in the one
 * that the text names. It is `null` where the text may as well be from another country that is offered.
 */
export async function parseAmong(
  locator: FormLocator,
  text: string,
  country: string,
  offered: readonly string[],
): Promise<NormalizedLocation | null> {
  const countries = offered.filter((code) => getCountry(code))
  if (!country) return locator.parse(text, countries.length > 0 ? { countries } : {})
  const own = await locator.parse(text, { country })
  if (own?.country !== country) return own
  const [isSure, [best]] = await readingsOf(locator, { text, country, offered, field: 'city' })
  if (isSure) return best ?? own
  if ((best && best.country !== country) || overlooksCountry(own, text)) return null
  return hasSeparator(text) || validateLocation(own, { required: ['postalCode', 'city'] }).valid ? own : null
}
