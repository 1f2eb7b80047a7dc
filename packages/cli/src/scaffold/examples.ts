import {
  type Country,
  diffLocations,
  formatLocation,
  type PostalDataset,
  parseLocation,
  provinceOf,
} from '@locative/core'
import { postalAreaCode } from '@locative/core/extend'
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

/** A first row for the table of examples, to show its shape. */
export function firstExamples(country: Country, dataset: PostalDataset | undefined): AddressExample[] {
  const parsed = sampleAddress(country, dataset)
  const location = { ...parsed, country: country.code }
  const linesIn = (locale: string | undefined): string[] =>
    formatLocation(location, { hide: ['country'], locale }).split('\n')
  const readsBack = (text: string): boolean => {
    const found = parseLocation(text, { country: country.code })
    return found !== null && diffLocations(found, location).length === 0
  }
  // Some formats can be told apart only with their line breaks.
  const oneLine = linesIn('en').join(', ')
  const typed = readsBack(oneLine) ? oneLine : linesIn('en').join('\n')
  return [{ typed, parsed, formatted: linesIn(country.languages?.[0]) }]
}
