import { normalizeLocation } from '../address/normalize.ts'
import type { Country } from '../country/country.ts'
import { countryFor } from '../country/dispatch.ts'
import { foldText } from '../language/text.ts'
import type { Location } from '../location/location.ts'
import { areaCodeIn } from '../postal/area-code.ts'
import { postalRules, restoreZeros } from '../postal/code.ts'
import { type Phrase, readStreet } from '../streets/read.ts'
import { streetStyleOf } from '../words/style.ts'
import { tokenize } from '../words/tokens.ts'
import type { Vocabulary } from '../words/vocabulary.ts'
import { endingOf, labelWords, type Word, wordAt } from '../words/words.ts'

/** An address with the differences of mere spelling taken out. A part that is absent is `''`. */
export interface MatchProfile {
  readonly country: string
  readonly houseNumber: string
  /** The words of the street's name, without its type and directions. */
  readonly nameWords: readonly string[]
  /** The same words, joined. */
  readonly streetName: string
  readonly streetType: string
  readonly direction: string
  readonly unit: string
  readonly poBox: string
  readonly city: string
  /** The `n` of North Augusta. */
  readonly cityDirection: string
  /** The town as it was typed. */
  readonly typedCity: string
  readonly province: string
  readonly postalCode: string
  /** The part of the code that postal data is kept by. */
  readonly postalArea: string
}

type Name = Pick<MatchProfile, 'nameWords' | 'streetType' | 'direction'>

/** "Müller" is also written "Mueller". */
const plainVowels = (key: string): string => key.replace(/([aou])e/g, '$1')
const isType = ({ is }: Word): boolean => is.typeAfter || is.looseAfter

/** Each word in its short form. Hyphens part words, so that "Saint-Denis" is "St Denis". */
function shortWords(words: readonly Pick<Word, 'short'>[], { entries }: Vocabulary): string[] {
  return words
    .flatMap(({ short }) =>
      short.includes('-') ? short.split('-').map((key) => entries.get(key)?.short ?? key) : short,
    )
    .filter(Boolean)
    .map(plainVowels)
}

/** Takes the directions and the type off a street's name, for as long as a name is left: "W North Ave" is "North". */
function readName(all: readonly Word[], vocabulary: Vocabulary): Name {
  const words = [...all]
  const directions: string[] = []
  const last = (): Word => wordAt(words, words.length - 1)
  const isLettered = words.length === 2 && wordAt(words, 0).is.route && last().key.length === 1
  const onlyDirections = words.length === 2 && wordAt(words, 0).is.direction
  if (words.length > 1 && last().is.direction && !isLettered && !onlyDirections)
    directions.push(words.pop()?.short ?? '')

  let streetType = ''
  const startsWithType = wordAt(words, 0).is.typeBefore && !last().is.typeAfter
  if (words.length > 1 && startsWithType) streetType = words.shift()?.short ?? ''
  // The "Park" of "W Park" is the name.
  else if (words.length > 1 && isType(last()) && !(onlyDirections && !last().is.typeAfter))
    streetType = words.pop()?.short ?? ''
  if (words.length > 1 && wordAt(words, 0).is.direction && !startsWithType)
    directions.unshift(words.shift()?.short ?? '')

  const shorts = words.map(({ short }) => ({ short }))
  const ending = !streetType && last().is.ending ? endingOf(last().key, vocabulary) : undefined
  if (ending) {
    streetType = vocabulary.entries.get(ending)?.short ?? ending
    shorts.splice(-1, 1, { short: last().key.slice(0, -ending.length) })
  }
  return { nameWords: shortWords(shorts, vocabulary), streetType, direction: directions.join('') }
}

/** What tells a unit or a box from others, without the words that mark it: "Apt 4" and "#4" are both `4`. */
function labelOf({ words }: Phrase): string {
  const isMark = ({ is }: Word, at: number): boolean =>
    (is.unit || is.floor || is.box || is.numberMark) && (at === 0 || at < words.length - 1 || is.floor)
  const labels = words.length > 1 ? words.filter((word, at) => !isMark(word, at)) : words
  // The third floor is not apartment 3.
  const floor = words.some(({ is }) => is.floor) ? 'floor' : ''
  return floor + labels.map(({ short }) => short.replace(/^0+(?=\d)|-/g, '')).join('')
}

function cityOf(
  city: string,
  country: Country,
  vocabulary: Vocabulary,
): Pick<MatchProfile, 'city' | 'cityDirection' | 'typedCity'> {
  const folded = foldText(city)
  const known = country.placeAliases?.find((names) => names.some((name) => foldText(name) === folded))?.[0]
  const words = labelWords(tokenize(known ?? city), vocabulary)
  const cityDirection = words.find(({ is }) => is.direction)?.short ?? ''
  return { city: shortWords(words, vocabulary).join(''), cityDirection, typedCity: city }
}

/** "12 A", "12-a" and "012a" are all `12a`. */
function houseNumberOf(typed: string, { entries }: Vocabulary): string {
  const folded = foldText(typed.replace(/(?<=\d) ?[-–/] ?(?=\d)/g, '/').replace('½', ' 1/2')).replace('⁄', '/')
  const entry = entries.get(folded)
  if (entry?.is.noNumber) return ''
  return entry?.is.numeral ? entry.short : folded.replace(/^0+(?=\d)|[ /](?!\d)|(?<!\d) /g, '')
}

/**
 * Reads a location for `matchProfiles`. The values may change between releases, so do not store them.
 *
 * @example
 * ```ts
 * import '@locative/country-de'
 * import { matchProfile } from '@locative/core'
 *
 * matchProfile({ country: 'de', street: 'Hauptstraße 5 A' }).houseNumber // '5a'
 * ```
 */
export function matchProfile(location: Location): MatchProfile {
  const country = countryFor(location.country)
  const { vocabulary } = streetStyleOf(country)
  const normalized = normalizeLocation(location)
  const { city = '', province = '', postalCode = '' } = normalized
  const { name, houseNumber = '', units, boxes } = readStreet(normalized, country)
  const { nameWords, streetType, direction } = readName(name?.words ?? [], vocabulary)
  return {
    country: country.code,
    houseNumber: houseNumberOf(houseNumber, vocabulary),
    nameWords,
    streetName: nameWords.join('') || foldText(name?.text ?? ''),
    streetType,
    direction,
    unit: units.map(labelOf).sort().join(' '),
    poBox: boxes.map(labelOf).join(' '),
    ...cityOf(city, country, vocabulary),
    province: foldText(province),
    postalCode: restoreZeros(postalCode, postalRules(country).digits),
    postalArea: areaCodeIn(country, postalCode),
  }
}
