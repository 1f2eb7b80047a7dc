import { countryFor } from '../country/dispatch.ts'
import type { LocaleOptions } from '../language/locale.ts'
import type { CountryCode } from '../location/country-code.ts'
import { type AddressField, addressFields } from '../location/location.ts'
import { postalRules } from '../postal/code.ts'
import { fieldLabel } from './label.ts'
import { templateFor } from './template.ts'

/** What a form needs to know to ask for a field. */
export interface FieldDescription {
  field: AddressField | 'country'
  label: string
  required: boolean
  /** Whether the country's addresses have this field at all. */
  used: boolean
  /** Fields with the same number share a line of the address. */
  line: number
  /** A valid value, where the country gives one. */
  example?: string
}

/**
 * Every field, as a country's addresses have it: those of its format in that order, then the others, then `country`.
 * With `''` for the country, it describes a generic address.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { describeFields } from '@locative/core'
 *
 * const needed = describeFields('us').filter(({ required }) => required)
 * console.log(needed.map(({ label }) => label).join(', ')) // Street address, City, State, ZIP code, Country
 * ```
 */
export function describeFields(country: CountryCode, { locale }: LocaleOptions = {}): FieldDescription[] {
  const rules = countryFor(country)
  const template = templateFor(rules, locale)
  const lines = new Map<AddressField | 'country', number>()
  for (const [line, slots] of template.entries()) {
    if (typeof slots !== 'string') for (const { field } of slots) lines.set(field, lines.get(field) ?? line)
  }
  const required = new Set<string>(['country', ...(rules.required ?? [])])
  const used = new Set<string>([...lines.keys(), ...required])
  if (rules.provinces?.length) used.add('province')
  if (rules.postalCode) used.add('postalCode')
  if (rules.postalCode === false) for (const set of [used, required]) set.delete('postalCode')
  for (const [index, field] of [...addressFields, 'country' as const].entries()) {
    if (!lines.has(field)) lines.set(field, template.length + index)
  }
  const example = postalRules(rules).examples?.[0]
  return [...lines].map(([field, line]) => ({
    field,
    label: fieldLabel(rules, field, locale),
    required: required.has(field),
    used: used.has(field),
    line,
    ...(field === 'postalCode' && example && { example }),
  }))
}
