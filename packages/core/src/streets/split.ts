import { countryFor } from '../country/dispatch.ts'
import type { Location } from '../location/location.ts'
import { type Phrase, readStreet } from './read.ts'

/** The parts of a street line, each as it was typed. */
export interface StreetParts {
  /** With its type and directions: `N Main St`. */
  streetName?: string
  /** With its letter, fraction or range: `12a`, `16 bis`, `123 1/2`. */
  houseNumber?: string
  /** With the word that marks it, and with whatever else `street` holds: `Apt 4`, `bus 3`. */
  unit?: string
  /** A box or a rural route, with the words that mark it: `PO Box 618`. */
  poBox?: string
}

const joined = (phrases: readonly Phrase[]): string => phrases.map(({ text }) => text).join(' ')

/**
 * Splits a location's `street` and `additional` into the parts that carriers and payment services ask for.
 * A part that is absent is left out.
 *
 * @example
 * ```ts
 * import '@locative/country-be'
 * import { splitStreet } from '@locative/core'
 *
 * splitStreet({ country: 'be', street: 'Kerkstraat 12 bus 3' })
 * // { streetName: 'Kerkstraat', houseNumber: '12', unit: 'bus 3' }
 * ```
 */
export function splitStreet(location: Location): StreetParts {
  const { name, houseNumber, units, boxes, others } = readStreet(location, countryFor(location.country))
  const unit = joined([...others, ...units].sort((a, b) => a.position - b.position))
  return {
    ...(name && { streetName: name.text }),
    ...(houseNumber && { houseNumber }),
    ...(unit && { unit }),
    ...(boxes.length > 0 && { poBox: joined(boxes) }),
  }
}
