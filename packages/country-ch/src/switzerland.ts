import { type Country, defineCountry } from '@locative/core'
import { placeAliases, townName } from './places.ts'
import { provincesOf } from './postal-ranges.ts'
import { provinces } from './provinces.ts'

function languagesAt(code: string): string[] {
  if (/^(17|25|32|39)/.test(code)) return ['fr', 'de'] // Fribourg, Biel/Bienne, Murten and Sierre
  if (/^[12]/.test(code)) return ['fr']
  if (/^6[5-9]/.test(code)) return ['it']
  return code.startsWith('7') ? ['de', 'rm', 'it'] : ['de']
}

export const switzerland: Country = defineCountry({
  code: 'ch',
  name: 'Switzerland',
  aliases: ['CHE', 'Schweiz', 'Schwiiz', 'Suisse', 'Svizzera', 'Svizra'],
  languages: ['de', 'fr', 'it', 'rm'],
  languagesAt,
  // Also in French-speaking towns: Rue du Rhône 8.
  houseNumber: 'after',
  streetWords: ['Matte', 'Plaz', 'Rain', 'Veia', 'Voa', 'Wägli'],
  format: ['{organization}', '{name}', '{street}', '{additional}', '{postalCode} {city}'],
  upper: [],
  required: ['street', 'postalCode', 'city'],
  labels: {
    province: { en: 'Canton', nl: 'Kanton', fr: 'Canton', de: 'Kanton', es: 'Cantón', it: 'Cantone', pt: 'Cantão' },
    postalCode: {
      en: 'Postal code',
      nl: 'Postcode',
      fr: 'NPA',
      de: 'PLZ',
      es: 'Código postal',
      it: 'NPA',
      pt: 'Código postal',
    },
  },
  provinces,
  postalCode: { pattern: /^[1-9]\d{3}$/, examples: ['8001', '1204', '6900'], province: provincesOf },
  geonames: { province: ({ admin1Code }) => admin1Code, place: ({ place }) => townName(place) },
  bounds: [{ south: 45.8, west: 5.9, north: 47.9, east: 10.5 }],
  placeAliases,
})
