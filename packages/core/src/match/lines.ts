import type { Country } from '../country/country.ts'
import { foldText } from '../language/text.ts'
import type { NormalizedLocation } from '../location/location.ts'
import { type Phrase, readStreet, type Street } from '../streets/read.ts'
import { landmarkWords } from '../words/doors.ts'
import { streetStyleOf } from '../words/style.ts'
import { gaps, tokenize } from '../words/tokens.ts'
import type { Vocabulary } from '../words/vocabulary.ts'
import { labelWords, type Word, wordAt } from '../words/words.ts'
import { houseNumberOf, isNoNumber } from './house-number.ts'
import { type Kilometre, readKilometre } from './kilometre.ts'
import { endsInType, kindOfName, kindOfText, rejoined, type TextKind, textKeyOf } from './other-text.ts'
import { shortWords, ungarbled } from './spelling.ts'
import { type StreetName, streetNameOf } from './street-name.ts'
import { boxOf, unitOf } from './units.ts'

/** The lines of an address above its town, with the differences of mere spelling taken out. */
export interface Lines extends StreetName {
  readonly houseNumber: string
  readonly unit: string
  readonly poBox: string
  /** The names of buildings, and other text that tells a door from its neighbours. */
  readonly buildings?: readonly string[] | undefined
  /** Text that may be a district, a landmark or a note for the carrier. */
  readonly remarks?: readonly string[] | undefined
  /** With no house number, the institutions at the address. */
  readonly sites?: readonly string[] | undefined
  /** With no house number, the people and companies at the address. */
  readonly addressees?: readonly string[] | undefined
  /** Whether it says that it has no house number: "s/n". */
  readonly isUnnumbered?: boolean | undefined
  /** Whether its lines lead to one door, by a number, a box or a building's name. */
  readonly hasDoor?: boolean | undefined
}

/** Longer text is no name, and is not read word by word. */
const longestText = 300
/** A rural route or the post office's counter serves many. */
const sharedBox = /^(?:(?:rr|hc)\d+|generaldelivery)$/
/** Chinese and Japanese have their numbers inside the line. */
const unspacedNumber = /\d[\u3040-\u30ff\u3400-\u9fff]/

function phraseOf(text: string, vocabulary: Vocabulary): Phrase {
  return { text, words: text.length > longestText ? [] : labelWords(tokenize(text), vocabulary), position: 0 }
}

/** Where something else follows a whole name: "Bank St off Hudson St", "Via Roma Loc. Ponte", "Elm St (by the park)". */
function nameEnd(words: readonly Word[]): number {
  const end = words.findIndex(({ key, short, gap, is }, at) => {
    const before = wordAt(words, at - 1)
    const isWhole = before.is.ending || (at > 1 && (before.is.typeAfter || wordAt(words, 0).is.typeBefore))
    if (!isWhole || before.is.link) return false
    const isLandmark = landmarkWords.has(key) || is.district || (is.typeBefore && short === 'loc')
    return (isLandmark && at < words.length - 1) || (gap === gaps.dash && before.is.typeAfter && !is.direction)
  })
  return end < 0 ? words.length : end
}

/** The name's own words, and what follows them. */
function cutName(name: Phrase): [name: readonly Word[], rest: Phrase[]] {
  const end = nameEnd(name.words)
  if (end === name.words.length) return [name.words, []]
  const text = name.text.slice(wordAt(name.words, end).start - wordAt(name.words, 0).start)
  return [name.words.slice(0, end), [{ ...name, text, words: name.words.slice(end) }]]
}

/** The text beside the street's name, by its kind. */
function sortText(street: Street, afterName: readonly Phrase[], names: readonly Phrase[]): Record<TextKind, Phrase[]> {
  const sorted: Record<TextKind, Phrase[]> = {
    unit: [...street.units],
    building: [],
    site: [],
    addressee: [],
    remark: [],
  }
  // An unknown word beside the street is a house's name. On a line of its own it is more often a district.
  for (const phrase of rejoined(street.others)) sorted[kindOfText(phrase) ?? 'building'].push(phrase)
  for (const phrase of [...afterName, ...rejoined(street.notes)]) sorted[kindOfText(phrase) ?? 'remark'].push(phrase)
  // Beside a number, an institution on the address's own lines may be one of several doors.
  if (street.houseNumber) sorted.remark.push(...sorted.site.splice(0))
  for (const phrase of names) {
    const kind = kindOfName(phrase)
    // Where the number tells the door, a "Tom House" must not be taken for one.
    const isNeeded = kind === 'unit' || !street.houseNumber || sorted.unit.length > 0
    if (isNeeded) sorted[kind].push(phrase)
  }
  return sorted
}

function readRoad({ road, distance, rest }: Kilometre, vocabulary: Vocabulary): StreetName & { houseNumber: string } {
  const side = phraseOf(rest, vocabulary).words.filter(({ is }) => !is.noNumber)
  return {
    ...streetNameOf(phraseOf(road, vocabulary).words, vocabulary),
    direction: shortWords(side, vocabulary).join(' '),
    houseNumber: distance,
  }
}

function hasClearType({ words }: Phrase): boolean {
  const { is } = wordAt(words, words.length - 1)
  return is.ending || (words.length > 1 && (is.typeAfter || wordAt(words, 0).is.typeBefore))
}

/** With no number to go by, the street is on the line that has its type: "Rose Cottage", and below it "Mill Lane". */
function withStreetBelow(street: Street): Street {
  const { name, houseNumber, others, notes } = street
  const below = !houseNumber && !(name && hasClearType(name)) && notes.find(hasClearType)
  if (!below) return street
  const above = [...others, ...(name ? [name] : [])].sort((a, b) => a.position - b.position)
  return { ...street, name: below, others: above, notes: notes.filter((note) => note !== below) }
}

/** A line in which no street was found is compared as it stands. */
function withWholeLine(street: Street, line: string, vocabulary: Vocabulary): Street {
  if (street.name || street.boxes.length > 0 || street.others.length === 0) return street
  const units = street.units.filter(({ position }) => position >= line.length)
  return { ...street, name: phraseOf(line, vocabulary), units, others: [] }
}

/** Reads the street, the unit, the box and whatever else stands above the town. No text is left out. */
export function readLinesOf(location: NormalizedLocation, country: Country): Lines {
  const { vocabulary } = streetStyleOf(country)
  const line = ungarbled(location.street ?? '')
  const additional = ungarbled(location.additional ?? '')
  const kilometre = line.length > longestText ? undefined : readKilometre(line)
  const split = readStreet({ country: country.code, street: kilometre?.distance ?? line, additional }, country)
  const found = kilometre ? { ...split, others: [] } : withStreetBelow(split)
  const street = withWholeLine(found, line, vocabulary)
  const typedNumber = street.houseNumber ?? ''
  const road = kilometre && readRoad(kilometre, vocabulary)
  const houseNumber = road?.houseNumber ?? houseNumberOf(typedNumber, vocabulary)
  const [words, afterName] = street.name && !road ? cutName(street.name) : [[], []]
  const name = road ?? streetNameOf(words, vocabulary)
  const streetName = name.streetName || foldText(kilometre?.road ?? street.name?.text ?? '')

  const names = [location.name, location.organization]
    .filter((text) => text !== undefined)
    .map((text) => phraseOf(text, vocabulary))
  const text = sortText({ ...street, houseNumber }, afterName, names)
  const keysOf = (phrases: readonly Phrase[]): string[] | undefined =>
    phrases.length > 0 ? [...new Set(phrases.map((phrase) => textKeyOf(phrase, vocabulary)))].sort() : undefined
  const poBox = street.boxes.map(boxOf).join(' ')
  const isOwnName = wordAt(words, words.length - 1).is.building || unspacedNumber.test(streetName)
  const hasBuilding = text.building.some(({ words }) => text.unit.length > 0 || !endsInType(words))
  const hasNumber = road ? houseNumber.includes('.') : houseNumber !== '' || (street !== found && /\d/.test(line))
  return {
    nameWords: name.nameWords,
    streetName,
    streetType: name.streetType,
    direction: name.direction,
    mainWords: name.mainWords ?? name.nameWords,
    firstNames: name.firstNames ?? 0,
    typeSpellings: name.typeSpellings,
    houseNumber,
    unit: unitOf(text.unit),
    poBox,
    buildings: keysOf(text.building),
    remarks: keysOf(text.remark),
    sites: houseNumber ? undefined : keysOf(text.site),
    addressees: houseNumber ? undefined : keysOf(text.addressee),
    isUnnumbered: !houseNumber && isNoNumber(typedNumber, vocabulary),
    hasDoor: hasNumber || isOwnName || hasBuilding || (poBox !== '' && !sharedBox.test(poBox)),
  }
}
