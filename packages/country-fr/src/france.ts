import { type Country, defineCountry } from '@locative/core'
import { moveCedex, withoutCedex } from './cedex.ts'
import { departmentsOf } from './departments.ts'
import { provinces } from './provinces.ts'

export const france: Country = defineCountry({
  code: 'fr',
  name: 'France',
  aliases: ['FRA'],
  languages: ['fr'],
  houseNumber: 'before',
  provinceCities: [{ name: 'Paris' }],
  format: ['{organization}', '{name}', '{street}', '{additional}', '{postalCode} {city} {sortingCode}'],
  upper: ['city', 'sortingCode'],
  required: ['street', 'postalCode', 'city'],
  labels: {
    province: {
      en: 'Department',
      nl: 'Departement',
      fr: 'Département',
      de: 'Departement',
      es: 'Departamento',
      it: 'Dipartimento',
      pt: 'Departamento',
    },
    sortingCode: 'CEDEX',
  },
  provinces,
  postalCode: {
    pattern: /^(?!00)\d{5}$/,
    examples: ['75001', '01000', '20000'],
    prefixes: ['F'],
    digits: [5],
    normalize: withoutCedex,
    // There is no department 96, and 98 has only Monaco and the Pacific and Antarctic territories.
    validate: (code) => !/^(96|979|98[12359]|99)/.test(code),
    province: departmentsOf,
    // GeoNames has the overseas codes in the territories' own files.
    unlisted: /^9[78]/,
  },
  normalize: moveCedex,
  // admin1 is the region. "Paris 01" is a district, and an address has "Paris".
  geonames: {
    province: ({ admin2Code }) => admin2Code,
    place: ({ place }) => place.replace(/^(Paris|Lyon|Marseille) \d\d\b.*/, '$1'),
  },
  bounds: [{ south: 41.3, west: -5.2, north: 51.1, east: 9.6 }],
})
