import { countryNamed } from '../../country/registry.ts'
import { cityPeople } from './rank.ts'
import { partsOf } from './readings.ts'
import { regionsNamed } from './region-names.ts'
import { narrowedTo, type Scope } from './scope.ts'

/** The countries in which the last part may be a town instead: `Calle Mayor 3, Granada`, `12 Main St, Lebanon`. */
function countriesWithTown(name: string, isAfterStreet: boolean, { sources, country: preferred }: Scope): string[] {
  return (sources.towns?.find({ name }) ?? [])
    .filter(({ population, country }) => population >= cityPeople || (isAfterStreet && country === preferred))
    .flatMap(({ country, byOtherName }) => (byOtherName ? [] : country))
}

/** The scope for a text. A country after its last comma filters, so `Ardmore, Ireland` is never in Oklahoma. */
export function withTypedCountry(text: string, scope: Scope): Scope {
  if (!text.includes(',')) return scope
  const parts = partsOf(text)
  const last = parts.at(-1)?.replace(/( \S*\d\S*){1,2}$/, '')
  if (parts.length < 2 || !last || !countryNamed(last)) return scope
  // A province may have the country's name, as Georgia does, and a territory is written before its country.
  const named = [...parts, last].flatMap((part) => (countryNamed(part) ? regionsNamed(part, scope) : []))
  const asTown = countriesWithTown(last, parts.length === 2 && /\d/.test(parts[0] ?? ''), scope)
  return narrowedTo(scope, [...named.map(({ country }) => country), ...asTown])
}
