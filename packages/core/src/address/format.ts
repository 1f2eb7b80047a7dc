import type { Country } from '../country/country.ts'
import { countryFor } from '../country/dispatch.ts'
import { nameOfCode } from '../country/names.ts'
import { LocativeError } from '../errors.ts'
import { languageOf } from '../language/locale.ts'
import type { Location } from '../location/location.ts'
import { type DisplayOptions, type Writer, withoutFoundProvince, writeLines } from './lines.ts'
import { normalizeFields } from './normalize.ts'

/** Options of `formatLocation`. */
export interface FormatOptions extends DisplayOptions {
  /** `lines` (the default), `single` for one line, or `label` for lines with the capitals that the post wants. */
  style?: 'lines' | 'single' | 'label' | undefined
}

/** Capitals follow the language of the text: Turkish gives İZMİR and TÜRKİYE, but the German name stays TÜRKEI. */
function labelWriter({ code, upper = ['city'], languages }: Country, locale: string | undefined): Writer {
  const [local] = languageOf(languages?.[0]).tags
  const [readers] = languageOf(locale).tags
  return {
    field(value, field) {
      if (field !== 'country') return upper.includes(field) ? value.toLocaleUpperCase(local) : value
      return value.toLocaleUpperCase(value === nameOfCode(code, local) ? local : readers)
    },
    literal: (text) => text,
  }
}

/**
 * The address as text, in its country's order, with the country's name. A known province is written only where the
 * country's addresses have one, or on request.
 *
 * @example
 * ```ts
 * import '@locative/country-be'
 * import { formatLocation } from '@locative/core'
 *
 * const address = { country: 'be', street: 'Rue de la Loi 16', postalCode: 'B-1000', city: 'Bruxelles' }
 * console.log(formatLocation(address, { style: 'single', locale: 'fr' })) // Rue de la Loi 16, 1000 Bruxelles, Belgique
 * ```
 */
export function formatLocation(given: Location, options: FormatOptions = {}): string {
  const country = countryFor(given.country)
  const written = withoutFoundProvince(given, options)
  // Otherwise each field is normalized as it is written, which is faster.
  const location = country.normalize ? normalizeFields(written) : written
  const { style = 'lines' } = options
  if (style === 'lines') return writeLines(country, location, options, '\n')
  if (style === 'single') return writeLines(country, location, options, ', ')
  if (style !== 'label') {
    throw new LocativeError('INVALID_STYLE', `Unknown style "${style}". Use "lines", "single" or "label".`)
  }
  return writeLines(country, location, options, '\n', labelWriter(country, options.locale))
}
