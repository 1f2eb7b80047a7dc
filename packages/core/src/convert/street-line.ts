import { countryFor } from '../country/dispatch.ts'
import { streetStyleOf } from '../words/style.ts'
import { joinParts, type MaybeText } from './parts.ts'

/** A street's name and a house number, in the country's order. */
export function streetLine(country: string, name: MaybeText, number: MaybeText): string {
  return joinParts(streetStyleOf(countryFor(country)).numberFirst ? [number, name] : [name, number], ' ')
}
