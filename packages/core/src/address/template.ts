import type { Country } from '../country/country.ts'
import { LocativeError } from '../errors.ts'
import { languageOf } from '../language/locale.ts'
import { type AddressField, addressFields } from '../location/location.ts'

/** One field of a line, with the text that stands and falls with it. */
interface Slot {
  readonly field: AddressField
  /** Whether a province is written by name. */
  readonly spelled: boolean
  /** What joins it to a field before it. */
  readonly separator: string
  readonly prefix: string
  readonly suffix: string
  /** Whether it was added for a field that the format has no place for. */
  readonly added: boolean
}

/** A line of an address: its fields, or fixed text. */
export type TemplateLine = readonly Slot[] | string

const genericFormat = [
  '{name}',
  '{organization}',
  '{street}',
  '{additional}',
  '{district}',
  '{city}, {province} {postalCode} {sortingCode}',
]
const compiled = new WeakMap<readonly string[], readonly TemplateLine[]>()

/** Text between two fields is the first one's suffix, then a separator, then the second one's prefix: `), CH-`. */
function splitBetween(text: string): string[] {
  return /^([^\s,/–-]*)([\s,/–-]*)(.*)$/.exec(text)?.slice(1) ?? []
}

function compileLine(line: string, added = false): TemplateLine {
  const parts = line.split(/\{(\w+)\}/)
  const slots: Slot[] = []
  for (let at = 1; at < parts.length; at += 2) {
    const [before = '', name, after = ''] = parts.slice(at - 1)
    const spelled = name === 'provinceName'
    const field = spelled ? 'province' : addressFields.find((candidate) => candidate === name)
    if (!field) {
      throw new LocativeError(
        'INVALID_FORMAT',
        `Unknown field {${name}} in a format. Use one of: ${addressFields.join(', ')}.`,
      )
    }
    const [, separator = '', prefix = ''] = at === 1 ? ['', '', before] : splitBetween(before)
    const suffix = at === parts.length - 2 ? after : (splitBetween(after)[0] ?? '')
    slots.push({ field, spelled, separator, prefix, suffix, added })
  }
  return slots.length > 0 ? slots : line
}

/** Whether the locale reads the country's own script. */
export function readsLocalScript({ localFormat }: Country, locale: string | undefined): boolean {
  if (!localFormat) return false
  const { tags, latin } = languageOf(locale)
  return !latin && tags.some((tag) => localFormat.languages.includes(tag))
}

/** Whether a format runs from large to small, starting with the code, province or city. */
export function startsLarge([first = '']: readonly string[]): boolean {
  return /^[^{]*\{(postalCode|province|city)/.test(first)
}

/** Gives each field that the format lacks a line of its own, beside the smaller parts: a district follows the street. */
function compile(format: readonly string[]): TemplateLine[] {
  const lines = format.map((line) => compileLine(line))
  for (const [rank, field] of addressFields.entries()) {
    if (lines.some((line) => fieldsOf(line).includes(field))) continue
    const hasSmaller = lines.map((line) => fieldsOf(line).some((other) => addressFields.indexOf(other) < rank))
    const at = startsLarge(format) ? hasSmaller.indexOf(true) : hasSmaller.lastIndexOf(true) + 1
    const added = compileLine(field === 'province' ? '{provinceName}' : `{${field}}`, true)
    lines.splice(at < 0 ? lines.length : at, 0, added)
  }
  return lines
}

function fieldsOf(line: TemplateLine): AddressField[] {
  return typeof line === 'string' ? [] : line.map(({ field }) => field)
}

/** The country's format for readers of a locale. */
export function formatFor(country: Country, locale: string | undefined): readonly string[] {
  return (readsLocalScript(country, locale) ? country.localFormat?.format : country.format) ?? genericFormat
}

/** The lines to write an address by, which have a place for every field. */
export function completeTemplate(format: readonly string[]): readonly TemplateLine[] {
  let template = compiled.get(format)
  if (!template) {
    template = compile(format)
    compiled.set(format, template)
  }
  return template
}

/** The lines that the country's format itself has. */
export function templateFor(country: Country, locale: string | undefined): readonly TemplateLine[] {
  return completeTemplate(formatFor(country, locale)).filter((line) => typeof line === 'string' || !line[0]?.added)
}

/** The fields of a country's usual format, in order. */
export function fieldOrder(country: Country): AddressField[] {
  return templateFor(country, undefined).flatMap(fieldsOf)
}
