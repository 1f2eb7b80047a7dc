import { type Country, defineCountry } from '@locative/core'
import { provinces } from './provinces.ts'

export const netherlands: Country = defineCountry({
  code: 'nl',
  name: 'Netherlands',
  aliases: ['NLD', 'The Netherlands', 'Nederland', 'Holland'],
  languages: ['nl'],
  houseNumber: 'after',
  format: ['{organization}', '{name}', '{street}', '{additional}', '{postalCode} {city}'],
  required: ['street', 'postalCode', 'city'],
  provinces,
  postalCode: {
    // SA, SD and SS are not issued.
    pattern: /^[1-9]\d{3} (?!S[ADS])[A-Z]{2}$/,
    partial: /^[1-9]\d{3}$/,
    examples: ['1012 JS', '2513 AA'],
    normalize: (code) => code.replace(/^(\d{4})[ -]*([A-Z]{2})$/, '$1 $2'),
    base: 4,
  },
  // The admin1 codes are GeoNames' own numbers.
  geonames: { province: ({ admin1Name }) => admin1Name.replace(/^Provincie /, '') },
  bounds: [{ south: 50.7, west: 3.3, north: 53.6, east: 7.3 }],
  placeAliases: [
    ["'s-Gravenhage", 'Den Haag', 'The Hague'],
    ["'s-Hertogenbosch", 'Den Bosch'],
  ],
})
