import { formatLocation } from '../address/format.ts'
import { validateLocation } from '../address/validate.ts'
import type { Country } from '../country/country.ts'
import { type AddressField, addressFields } from '../location/location.ts'
import { parseLocation } from '../parse/parse.ts'
import type { Checks } from './address-checks.ts'

/** One address of a country: how someone types it, its parts, and how it is written on an envelope. */
export interface AddressExample {
  readonly typed: string
  /** Every field that `parseLocation` should give. */
  readonly parsed: Readonly<Partial<Record<AddressField, string>>>
  /** The lines of `formatLocation`, in the country's main language and without the country's name. */
  readonly formatted: readonly string[]
  /** The fields that `validateLocation` should object to. The default is none. */
  readonly invalid?: readonly AddressField[]
}

const show = (value: unknown): string => JSON.stringify(value) ?? 'nothing'

function* parsingFaults({ code }: Country, { typed, parsed }: AddressExample): Generator<string> {
  const found = parseLocation(typed, { country: code })
  if (found?.country !== code) yield `it is read as an address in ${show(found?.country)}`
  for (const field of addressFields) {
    if (found?.[field] !== parsed[field])
      yield `${field} is read as ${show(found?.[field])}, not ${show(parsed[field])}`
  }
}

function* formattingFaults({ code, languages }: Country, { parsed, formatted }: AddressExample): Generator<string> {
  const written = formatLocation({ ...parsed, country: code }, { hide: ['country'], locale: languages?.[0] })
  if (written !== formatted.join('\n')) yield `it is written as ${show(written.split('\n'))}, not ${show(formatted)}`
}

function* validationFaults({ code }: Country, { parsed, invalid = [] }: AddressExample): Generator<string> {
  const { issues } = validateLocation({ ...parsed, country: code })
  for (const { field, message } of issues) {
    if (!invalid.some((expected) => expected === field)) yield `it is refused with ${show(message)}`
  }
  for (const field of invalid) {
    if (!issues.some((issue) => issue.field === field)) yield `its ${field} is accepted, but should be invalid`
  }
}

/** One check for each example, so that a test run names the address that fails. */
export function exampleChecks(country: Country, examples: readonly AddressExample[]): Checks {
  const checks: Checks = {
    *'has distinct example addresses'() {
      if (examples.length === 0) yield 'the table of examples is empty'
      if (new Set(examples.map(({ typed }) => typed)).size < examples.length) yield 'two examples have the same text'
    },
  }
  for (const example of examples) {
    checks[`reads, writes and validates ${show(example.typed)}`] = () => [
      ...parsingFaults(country, example),
      ...formattingFaults(country, example),
      ...validationFaults(country, example),
    ]
  }
  return checks
}
