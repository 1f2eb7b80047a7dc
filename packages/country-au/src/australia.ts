import { type Country, defineCountry } from '@locative/core'
import { suburbName } from './places.ts'
import { provincesOf } from './postal-ranges.ts'
import { provinces } from './provinces.ts'

export const australia: Country = defineCountry({
  code: 'au',
  name: 'Australia',
  aliases: ['AUS'],
  languages: ['en'],
  houseNumber: 'before',
  streetWords: ['Arc', 'Boulevarde', 'Glade', 'Ramble'],
  format: ['{name}', '{organization}', '{street}', '{additional}', '{city} {province} {postalCode}'],
  upper: ['city', 'province'],
  required: ['street', 'city', 'province', 'postalCode'],
  labels: {
    city: { en: 'Suburb', nl: 'Plaats', fr: 'Localité', de: 'Ort', es: 'Localidad', it: 'Località', pt: 'Localidade' },
    province: { en: 'State', nl: 'Staat', fr: 'État', de: 'Bundesstaat', es: 'Estado', it: 'Stato', pt: 'Estado' },
    postalCode: {
      en: 'Postcode',
      nl: 'Postcode',
      fr: 'Code postal',
      de: 'Postleitzahl',
      es: 'Código postal',
      it: 'Codice postale',
      pt: 'Código postal',
    },
  },
  provinces,
  postalCode: {
    pattern: /^(0[289]|[1-9]\d)\d\d$/,
    examples: ['2000', '3000', '0800'],
    digits: [4],
    province: provincesOf,
  },
  geonames: { province: ({ admin1Code }) => admin1Code, place: ({ place }) => suburbName(place) },
  bounds: [
    { south: -43.8, west: 112.8, north: -9.1, east: 153.8 },
    { south: -31.9, west: 158.9, north: -28.9, east: 168.1 }, // Lord Howe and Norfolk Islands
    { south: -12.3, west: 96.7, north: -10.3, east: 105.8 }, // The Cocos Islands and Christmas Island
  ],
  // GeoNames counts only the people of its central suburb, who are fewer than Karabar's.
  mainPlaces: ['Queanbeyan'],
})
