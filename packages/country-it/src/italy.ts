import { type Country, defineCountry } from '@locative/core'
import { cityCodes, placeAliases, placeName } from './places.ts'
import { provincesOf } from './postal-ranges.ts'
import { provinces } from './provinces.ts'

/** Real codes that GeoNames does not have yet. */
const newerCodes = [
  // Cities' zones.
  '0913[23]|15122|1912[7-9]|2892[1-5]|41123|4752[12]|4812[1-5]',
  // Sardinia and small islands.
  '0705[12]|090[56]\\d|09089|04031|71051|80072|80081|90051|92031',
  // Municipalities that merged or moved.
  '10079|13029|15047|18028|29031|3301[24]|3604[48]|43046|52019|61036|62031|82014|87059',
]

export const italy: Country = defineCountry({
  code: 'it',
  name: 'Italy',
  aliases: ['ITA', 'Italia', 'Italien', 'Italie'],
  languages: ['it', 'de'],
  houseNumber: 'after',
  streetWords: ['Sestiere', 'Campiello', 'Alzaia', 'Calata', 'Riviera'],
  format: ['{name}', '{organization}', '{street}', '{additional}', '{postalCode} {city} {province}'],
  upper: ['street', 'city', 'province'],
  // The code gives the province, and people often leave it out.
  required: ['street', 'postalCode', 'city'],
  labels: {
    postalCode: {
      en: 'Postal code',
      nl: 'Postcode',
      fr: 'Code postal',
      de: 'Postleitzahl',
      es: 'Código postal',
      it: 'CAP',
      pt: 'Código postal',
    },
  },
  provinces,
  postalCode: {
    pattern: /^(?!0000)\d{5}$/,
    examples: ['00186', '20121', '80121'],
    prefixes: ['I', 'CAP'],
    digits: [5],
    validate: (code) => provincesOf(code).length > 0,
    province: provincesOf,
    coarser: cityCodes,
    unlisted: new RegExp(`^(${newerCodes.join('|')})$`),
  },
  // admin1 is the region.
  geonames: { province: ({ admin2Code }) => admin2Code, place: ({ place }) => placeName(place) },
  bounds: [{ south: 35.4, west: 6.6, north: 47.1, east: 18.6 }],
  placeAliases,
})
