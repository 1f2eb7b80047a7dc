import type { Country } from '../country/country.ts'
import { countryFor } from '../country/dispatch.ts'
import { nameOfCode } from '../country/names.ts'
import { findProvince, provinceName } from '../country/provinces.ts'
import type { LocaleOptions } from '../language/locale.ts'
import type { AddressField, Location, LocationField } from '../location/location.ts'
import { normalizeField } from './normalize.ts'
import { completeTemplate, formatFor, readsLocalScript, startsLarge } from './template.ts'

/** Options of `renderLocation` and `formatLocation`. */
export interface DisplayOptions extends LocaleOptions {
  /** The fields to leave out. `country` is one, and `additional` goes with `street`. */
  hide?: readonly LocationField[] | undefined
  /** `['province']` writes the province also where the country's addresses have no place for it. `hide` wins. */
  show?: readonly 'province'[] | undefined
}

/** How the parts of an address are written: as text, in capitals or as markup. */
export interface Writer {
  field(value: string, field: AddressField | 'country'): string
  literal(text: string): string
}

export function isHidden(field: LocationField, hide: readonly LocationField[]): boolean {
  return hide.includes(field) || (field === 'additional' && hide.includes('street'))
}

/**
 * Where a country has no list of provinces, only a look-up's `places` tell that its province was not typed. Such a
 * province is left out as a known one is.
 */
export function withoutFoundProvince(given: Location, { show }: DisplayOptions = {}): Location {
  if (!('places' in given) || show?.length) return given
  const country = countryFor(given.country)
  const isKept = country.provinces?.length || formatFor(country, undefined).join().includes('{province')
  return isKept ? given : { ...given, province: null }
}

/** Whether an added line would only repeat the city (Berlin in Berlin) or the format's fixed text (SINGAPORE). */
function repeats(value: string, format: readonly string[], city: string): boolean {
  return value === city || format.some((line) => line.split(/ *\{\w+\} */).includes(value.toUpperCase()))
}

/** The lines of an address, joined by `lineBreak`. Punctuation is written only beside a field that has a value. */
export function writeLines(
  country: Country,
  location: Location,
  { hide, show, locale }: DisplayOptions,
  lineBreak: string,
  writer?: Writer,
): string {
  const format = formatFor(country, locale)
  let address = ''
  let hasFields = false
  for (const slots of completeTemplate(format)) {
    let line = ''
    if (typeof slots === 'string') line = writer ? writer.literal(slots) : slots
    else {
      let skipped = ''
      for (const { field, spelled, separator, prefix, suffix, added } of slots) {
        const typed = location[field]
        const isShown = typed !== undefined && !(hide && isHidden(field, hide))
        let value = isShown ? normalizeField(country, field, typed) : ''
        if (!value) {
          skipped ||= separator
          continue
        }
        const province = spelled && findProvince(country, value)
        if (province) value = provinceName(province, locale)
        if (added) {
          // A look-up fills in the province of every address. Text that names none was typed, as a British county is.
          if (province && !show?.includes('province')) continue
          const city = spelled && !hide?.includes('city') ? normalizeField(country, 'city', location.city) : ''
          if (repeats(value, format, city)) continue
        }
        const before = line ? (separator || skipped) + prefix : prefix
        line += writer
          ? writer.literal(before) + writer.field(value, field) + writer.literal(suffix)
          : before + value + suffix
        skipped = ''
        hasFields = true
      }
    }
    if (line) address = address ? address + lineBreak + line : line
  }
  if (!hasFields) address = ''
  if (!country.code || hide?.includes('country')) return address
  const name = nameOfCode(country.code, locale)
  const last = writer ? writer.field(name, 'country') : name
  if (!address) return last
  // An address that runs from large to small starts with its country.
  return readsLocalScript(country, locale) && startsLarge(format)
    ? last + lineBreak + address
    : address + lineBreak + last
}
