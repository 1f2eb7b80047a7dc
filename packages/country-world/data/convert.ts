import type { AddressField, Country, PostalCodeRules, Province } from '@locative/core'
import { abbreviating, areaRules, officialExamples, oldPrefixes } from './exceptions.ts'
import { identityOf } from './identity.ts'
import { labels } from './labels.ts'
import type { Metadata } from './metadata.ts'

const fields: Record<string, AddressField> = {
  N: 'name',
  O: 'organization',
  A: 'street',
  D: 'district',
  C: 'city',
  S: 'province',
  Z: 'postalCode',
  X: 'sortingCode',
}
const fieldsOf = (letters: string): AddressField[] => [...letters].flatMap((letter) => fields[letter] ?? [])

function linesOf(format: string, code: string): string[] {
  const spelled = format.replace('%S', abbreviating.includes(code) ? '{province}' : '{provinceName}')
  // The second address line follows the street, and takes over what shares its line.
  return spelled
    .replace('%A', '{street}%n{additional}')
    .split('%n')
    .map((line) => line.replace(/%(\w)/g, (_, letter: string) => `{${fields[letter]}}`))
}

function provincesOf({ sub_regions: regions = [], lang }: Metadata): Province[] {
  const distinct = regions.filter(({ key }, at) => regions.findIndex((other) => other.key === key) === at)
  return distinct.map(({ key, name }) => ({
    code: key.toUpperCase(),
    name: name.latin ?? name.default,
    ...(name.latin && lang && { names: { [lang.slice(0, 2)]: name.default } }),
  }))
}

function postalCodeOf({ zip, zipex: listed = '', postprefix }: Metadata, code: string): PostalCodeRules | false {
  if (!zip) return false
  const zipex = officialExamples[code] ?? listed
  const examples = zipex.split(',')
  // The metadata makes separators optional. The official form has the ones that its examples have.
  const anchored = (source: string): RegExp => new RegExp(`^(?:${source})$`)
  const strict = zip
    .replace(/\[ \\?-\](?!\?)/g, '-')
    .replace(/([ -])\?/g, (_, mark: string) => (zipex.includes(mark) ? mark : ''))
  const pattern = anchored(strict)
  const official = examples.filter((example) => pattern.test(example))
  const [first = ''] = official
  const prefixes = [...new Set([postprefix?.replace(/[ -]/g, ''), oldPrefixes[code]])].flatMap((prefix) =>
    prefix && prefix !== code.toUpperCase() ? prefix : [],
  )
  const startsWithZero = /^\d+$/.test(first) && (first.startsWith('0') || pattern.test(`0${first.slice(1)}`))
  return {
    pattern,
    examples: official,
    ...(prefixes.length > 0 && { prefixes }),
    ...(startsWithZero && { digits: [first.length] }),
    ...areaRules[code],
  }
}

/** A country's definition, but for the functions that the baseline adds when it is imported. */
export function toCountry(metadata: Metadata): Country {
  const code = metadata.key.toLowerCase()
  const { fmt = '%N%n%O%n%A%n%C', lfmt, lang, upper = 'C' } = metadata
  const postalCode = postalCodeOf(metadata, code)
  const provinces = provincesOf(metadata)
  const complete = (format: string): string[] =>
    linesOf(postalCode && !format.includes('%Z') ? `${format}%n%Z` : format, code)
  const kinds = {
    province: metadata.state_name_type,
    postalCode: metadata.zip_name_type,
    city: metadata.locality_name_type,
    district: metadata.sublocality_name_type,
  }
  const language = lang?.slice(0, 2) ?? new Intl.Locale(`und-${code}`).maximize().language
  return {
    ...identityOf(metadata),
    format: complete(lfmt ?? fmt),
    localFormat: lfmt ? { languages: [language], format: complete(fmt) } : undefined,
    upper: fieldsOf(upper),
    required: fieldsOf(
      [...(metadata.require ?? 'AC')]
        .filter((letter) => (lfmt ?? fmt).includes(`%${letter}`) && (letter !== 'Z' || postalCode))
        .join(''),
    ),
    labels: Object.fromEntries(
      Object.entries(kinds).flatMap(([field, kind]) => (kind && labels[kind] ? [[field, labels[kind]]] : [])),
    ),
    provinces,
    postalCode,
  }
}
