import type { Country } from '../../country/country.ts'
import { findProvince } from '../../country/provinces.ts'
import { route, type StreetName, streetNameOf } from '../../match/street-name.ts'
import type { AreaStreet, StreetList } from '../../registers/store.ts'
import { registerWords } from '../../registers/words.ts'
import { typosAllowed } from '../../towns/typos.ts'
import { streetStyleOf } from '../../words/style.ts'
import { tokenize } from '../../words/tokens.ts'
import { labelWords } from '../../words/words.ts'

/** A street's name, as it was typed or as a register has it. */
export interface Name {
  readonly text: string
  /** Its `registerWords`, joined. */
  readonly key: string
  /** What matching made of it, once that was needed. */
  reading: { readonly country: Country; readonly name: StreetName } | undefined
}

/** One of the names of a street in a register. */
export interface ListedName extends Name {
  readonly street: AreaStreet
}

export function nameOf(text: string): Name {
  return { text, key: registerWords(text).join(''), reading: undefined }
}

/** "Vermont Route 14" is VT Route 14. */
function withProvinceCode(text: string, country: Country): string {
  return text.replace(/^.{4,}?(?= \p{L}+\.? \d)/u, (start) => findProvince(country, start)?.code ?? start)
}

export function readingOf(name: Name, country: Country): StreetName {
  if (name.reading?.country !== country) {
    const { vocabulary } = streetStyleOf(country)
    const words = labelWords(tokenize(withProvinceCode(name.text, country)), vocabulary)
    name.reading = { country, name: streetNameOf(words, vocabulary) }
  }
  return name.reading.name
}

/** The street of a name that goes on with the route that runs through it: "Main Street Rte 5". */
export function withoutRoute({ text }: Name, country: Country): Name | undefined {
  for (const { index, 0: gap } of [...text.matchAll(/[ ,/(-]+/g)].reverse()) {
    const street = nameOf(text.slice(0, index))
    const rest = nameOf(text.slice(index + gap.length))
    if (readingOf(rest, country).nameWords[0] === route && readingOf(street, country).streetType) return street
  }
  return undefined
}

/** They live for as long as the store keeps the list. */
const listedNames = new WeakMap<StreetList, Map<number, ListedName>>()

function listedName(list: StreetList, at: number): ListedName {
  const names = listedNames.get(list) ?? new Map<number, ListedName>()
  const known = names.get(at)
  if (known) return known
  const { text, street } = list.nameAt(at)
  const name = { text, key: list.keys[at] ?? '', reading: undefined, street }
  listedNames.set(list, names.set(at, name))
  return name
}

/** The names of a list whose keys pass a test. */
export function namesWhere(list: StreetList | undefined, passes: (key: string) => boolean): ListedName[] {
  const names: ListedName[] = []
  list?.keys.forEach((key, at) => {
    if (passes(key)) names.push(listedName(list, at))
  })
  return names
}

/**
 * A word of four letters or more keeps one of these pieces whole through the typing errors that it may have. A letter is
 * left out between two pieces, since a swap spoils two letters.
 */
export function piecesOf(word: string): string[] {
  const count = typosAllowed(word.length, 'accepted') > 1 ? 3 : 2
  const cut = (at: number): number => Math.ceil((at * (word.length + 1)) / count)
  return Array.from({ length: count }, (_, at) => word.slice(cut(at), cut(at + 1) - 1))
}

/** The names whose keys have one of these pieces. This spares most names a real comparison. */
export function namesWith(list: StreetList | undefined, pieces: readonly string[]): ListedName[] {
  return namesWhere(list, (key) => pieces.some((piece) => key.includes(piece)))
}

/** A name as people write it, where its register has only capitals or none: `VT Route 100`, `McCabe St NW`. */
export function written(name: string, country: Country): string {
  if (/\p{Ll}/u.test(name) && /\p{Lu}/u.test(name)) return name
  const { entries } = streetStyleOf(country).vocabulary
  return name.replace(/[\p{L}\d]+/gu, (word, at: number) => {
    const lower = word.toLowerCase()
    if (/\d/.test(word)) return /^\d+(?:st|nd|rd|th)$/.test(lower) ? lower : word
    if (lower === 's' && /['’]/.test(name.charAt(at - 1))) return lower
    const is = entries.get(lower)?.is
    const isRouteSystem = at === 0 && /\d/.test(name) && (is?.route || findProvince(country, word))
    if (/^[IVX]+$/.test(word) || (word.length === 2 && (is?.direction || isRouteSystem))) return word
    return lower.replace(/^(?:mc(?=.{3}))?./u, (start) => start.replace(/^.|.$/gu, (letter) => letter.toUpperCase()))
  })
}

/** A street and a house number, in the country's order. */
export function streetLine(name: string, number: string, country: Country): string {
  const street = written(name, country)
  return streetStyleOf(country).numberFirst ? `${number} ${street}` : `${street} ${number}`
}

/** An area's town for an address. Of a street in two languages, the second name goes with the town's second name. */
export function townOf({ area, names }: AreaStreet, country: Country, streetName = ''): string | undefined {
  const town = area.towns[Math.max(names.indexOf(streetName), 0)] ?? area.towns[0]
  return town && written(town, country)
}
