import {
  type Country,
  diffLocations,
  formatLocation,
  type PostalDataset,
  parseLocation,
  provinceOf,
  validateLocation,
} from '@locative/core'
import { addressFields, postalAreaCode } from '@locative/core/extend'
import type { AddressExample } from '@locative/core/testing'

function sampleAddress(country: Country, dataset: PostalDataset | undefined): AddressExample['parsed'] {
  const { code, required = [], provinces = [] } = country
  const { examples = [] } = country.postalCode || {}
  const [postalCode] = examples
  const row = dataset?.columns.postalCode.indexOf(postalAreaCode(code, postalCode ?? '')) ?? -1
  const province = provinceOf({ country: code, postalCode }) ?? provinces[0]?.code ?? 'Sampleshire'
  const hasCity = country.format?.some((line) => line.includes('{city}')) ?? true
  return {
    street: country.houseNumber === 'before' ? '12 Sample Road' : 'Sample Road 12',
    district: required.includes('district') ? 'Old Town' : undefined,
    city: hasCity ? dataset?.columns.city[row] || 'Sampleton' : undefined,
    province: required.includes('province') ? province : undefined,
    postalCode,
  }
}

/** The example for an address, if one of its usual spellings is read back as that address. */
function exampleOf(country: Country, parsed: AddressExample['parsed']): AddressExample | undefined {
  const location = { ...parsed, country: country.code }
  const linesIn = (locale: string | undefined): string[] =>
    formatLocation(location, { hide: ['country'], locale }).split('\n')
  const typed = [', ', '\n']
    .map((separator) => linesIn('en').join(separator))
    .find((text) => {
      const found = parseLocation(text, { country: country.code })
      return found && diffLocations(found, location).length === 0
    })
  if (!typed) return undefined
  const { issues } = validateLocation(location)
  const invalid = addressFields.filter((field) => issues.some((issue) => issue.field === field))
  return {
    typed,
    parsed,
    formatted: linesIn(country.languages?.[0]),
    invalid: invalid.length > 0 ? invalid : undefined,
  }
}

/** A first row for the table of examples, to show its shape. */
export function firstExamples(country: Country, dataset: PostalDataset | undefined): AddressExample[] {
  const whole = sampleAddress(country, dataset)
  // An invented province cannot always be told from the city, nor a format's fixed text from either.
  const candidates = [whole, { ...whole, province: undefined }, { street: whole.street }]
  return candidates.flatMap((parsed) => exampleOf(country, parsed) ?? []).slice(0, 1)
}
