import type { AddressField, Country } from '@locative/core'
import { identityOf } from './identity.ts'
import { labels } from './labels.ts'
import type { Metadata } from './metadata.ts'
import { postalCodeOf } from './postal-code.ts'
import { provincesOf } from './provinces.ts'
import { streetHooks } from './streets.ts'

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

/** Where addresses abbreviate the province. */
const abbreviating: readonly string[] = ['au', 'br', 'ca', 'it', 'us']

/** Formats that lack the city, so that a form would not ask for it, or that run two fields together. */
const correctedFormats: Readonly<Record<string, Pick<Metadata, 'fmt' | 'lfmt'>>> = {
  jp: { fmt: '〒%Z%n%S%C%n%A%n%O%n%N', lfmt: '%N%n%O%n%A%n%C, %S%n%Z' },
  kr: { fmt: '%S %C %D%n%A%n%O%n%N%n%Z' },
  ky: { fmt: '%N%n%O%n%A%n%C%n%S %Z' },
  mz: { fmt: '%N%n%O%n%A%n%Z %C%n%S' },
}

function linesOf(format: string, code: string): string[] {
  const spelled = format.replace('%S', abbreviating.includes(code) ? '{province}' : '{provinceName}')
  // The second address line follows the street, and takes over what shares its line.
  return spelled
    .replace('%A', '{street}%n{additional}')
    .split('%n')
    .map((line) => line.replace(/%(\w)/g, (_, letter: string) => `{${fields[letter]}}`))
}

/** A country's definition, but for the functions that the baseline adds when it is imported. */
export function toCountry(metadata: Metadata): Country {
  const code = metadata.key.toLowerCase()
  const { fmt = '%N%n%O%n%A%n%C', lfmt, lang, upper = 'C' } = { ...metadata, ...correctedFormats[code] }
  const postalCode = postalCodeOf(metadata, code)
  const provinces = provincesOf(metadata, code)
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
    ...streetHooks(code),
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
