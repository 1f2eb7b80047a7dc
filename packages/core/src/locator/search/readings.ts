import type { Country } from '../../country/country.ts'
import { countryName } from '../../country/names.ts'
import { registeredCountries } from '../../country/registry.ts'
import { nameWords } from '../../towns/names.ts'
import type { Scope } from './scope.ts'

/** A country, a province, or both. A province's code alone stands for it in whichever country has one. */
export interface Region {
  readonly country?: string | undefined
  readonly province?: string | undefined
}

/** One way to take a text: as a town's name, and the region that was typed after it. */
export interface Reading extends Region {
  readonly name: string
}

/** The most words in a region's name: "Provence-Alpes-Côte d'Azur" is two, "United States of America" four. */
const longestRegion = 5

const keyOf = (name: string): string => nameWords(name).join('')

let known: { countries: readonly Country[]; codes: number; regions: Map<string, Region[]> } | undefined

function listRegions(countries: readonly Country[], otherCodes: readonly string[]): Map<string, Region[]> {
  const regions = new Map<string, Region[]>()
  const add = (names: readonly string[], region: Region): void => {
    for (const key of new Set(names.map(keyOf))) regions.set(key, [...(regions.get(key) ?? []), region])
  }
  for (const { code, name, aliases = [], languages = [], provinces = [] } of countries) {
    const locales = ['en', 'nl', 'fr', 'de', 'es', ...languages.slice(0, 1)]
    add([code, name, ...aliases, ...locales.map((locale) => countryName(code, { locale }))], { country: code })
    for (const { code: province, name, names = {}, aliases = [] } of provinces) {
      add([province, name, ...Object.values(names), ...aliases], { country: code, province })
    }
  }
  const registered = new Set(countries.map(({ code }) => code))
  for (const code of otherCodes) if (!registered.has(code)) add([code, countryName(code)], { country: code })
  return regions
}

/** The regions by the keys of their names. They are listed anew when the countries change. */
function regionsIn({ withTowns, withCodes }: Scope): Map<string, Region[]> {
  const countries = registeredCountries()
  const codes = withTowns.size + withCodes.length
  const isCurrent =
    known &&
    known.codes >= codes &&
    known.countries.length === countries.length &&
    known.countries.every((country, at) => country === countries[at])
  if (!known || !isCurrent) known = { countries, codes, regions: listRegions(countries, [...withTowns, ...withCodes]) }
  return known.regions
}

/** The regions that a text names. `CA` is both California and Canada. */
function regionsNamed(text: string, scope: Scope): readonly Region[] {
  const key = keyOf(text)
  const regions = regionsIn(scope).get(key) ?? []
  // Towns have their province's code even where their country is not imported.
  const isBareCode = /^[a-z]{2,3}$/.test(key) && scope.withTowns.size > 0
  return isBareCode ? [...regions, { province: key.toUpperCase() }] : regions
}

/** The regions whose names start with a text, for someone who is still typing one. */
export function regionsStartingWith(text: string, scope: Scope): Region[] {
  const start = keyOf(text)
  return start ? [...regionsIn(scope)].flatMap(([key, regions]) => (key.startsWith(start) ? regions : [])) : []
}

function isWithin(inner: Region, outer: Region): boolean {
  return inner.province !== undefined && (inner.country ?? outer.country) === outer.country
}

function addReadings(readings: Reading[], words: readonly string[], outer: Region, scope: Scope): void {
  readings.push({ ...outer, name: words.join(' ').replace(/[ ,]+$/, '') })
  if (outer.province) return
  for (let start = Math.max(words.length - longestRegion, 0); start < words.length; start++) {
    for (const region of regionsNamed(words.slice(start).join(' '), scope)) {
      if (outer.country && !isWithin(region, outer)) continue
      addReadings(readings, words.slice(0, start), { ...region, country: region.country ?? outer.country }, scope)
    }
  }
}

/** Every way to take a text as a name, a province and a country, in that order. The name may be empty. */
export function readingsOf(text: string, scope: Scope): Reading[] {
  const words = text.replace(/,(?=\S)/g, ', ').split(' ')
  const readings: Reading[] = []
  addReadings(readings, words, {}, scope)
  return readings
}

/** `readingsOf` that have a name. A single word is one, which spares most searches the list of regions. */
export function namedReadings(text: string, scope: Scope): Reading[] {
  return /[ ,]/.test(text) ? readingsOf(text, scope).filter(({ name }) => name) : [{ name: text }]
}
