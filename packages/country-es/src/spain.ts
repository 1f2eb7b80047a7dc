import { type Country, defineCountry } from '@locative/core'
import { placeAliases, placeName } from './places.ts'
import { provincesOf } from './postal-ranges.ts'
import { provinces } from './provinces.ts'

export const spain: Country = defineCountry({
  code: 'es',
  name: 'Spain',
  aliases: ['ESP', 'España', 'Espanya', 'Espainia'],
  languages: ['es', 'ca', 'gl', 'eu'],
  houseNumber: 'after',
  streetWords: ['Caserío', 'Cortijo', 'Diseminado'],
  format: ['{name}', '{organization}', '{street}', '{additional}', '{postalCode} {city}', '{provinceName}'],
  upper: ['city', 'province'],
  // The code gives the province, and a provincial capital's address has none.
  required: ['street', 'postalCode', 'city'],
  labels: {
    city: {
      en: 'Town or city',
      nl: 'Plaats',
      fr: 'Localité',
      de: 'Ort',
      es: 'Localidad',
      it: 'Località',
      pt: 'Localidade',
    },
  },
  provinces,
  postalCode: {
    pattern: /^(0[1-9]|[1-4]\d|5[0-2])\d{3}$/,
    examples: ['28013', '08001', '41001'],
    prefixes: ['E', 'CP', 'C.P.'],
    digits: [5],
    province: provincesOf,
    // Each capital's codes for the post itself, for public bodies and for post boxes.
    unlisted: /^\d\d0(70|71|80)$/,
  },
  // admin1 is the autonomous community, and admin2's code is not ISO's for Melilla.
  geonames: { province: ({ admin2Name }) => admin2Name, place: placeName },
  bounds: [
    { south: 35.1, west: -9.4, north: 43.9, east: 4.4 },
    { south: 27.6, west: -18.2, north: 29.5, east: -13.3 }, // The Canary Islands
  ],
  placeAliases,
})
