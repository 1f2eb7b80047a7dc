import { type Country, defineCountry } from '@locative/core'
import { counties } from './parse.ts'
import { provinces } from './provinces.ts'

/** The space goes before the last three characters, or after BFPO. */
function placeSpace(code: string): string {
  const compact = code.replace(/[ -]/g, '')
  const spaced = compact.replace(/^(BFPO)(\d+)$|^([A-Z][A-Z\d]{1,3})(\d[A-Z]{2})$/, '$1$3 $2$4')
  // A mistyped whole code, such as EC1V OBW, stays as it was typed.
  return spaced === compact && compact.length > 4 ? code : spaced
}

const londonDistrict = /^(EC?|NW?|S[EW]|WC?)\d/

export const unitedKingdom: Country = defineCountry({
  code: 'gb',
  name: 'United Kingdom',
  aliases: ['GBR', 'UK', 'U.K.', 'Great Britain', 'England', 'Scotland', 'Wales', 'Northern Ireland'],
  languages: ['en'],
  houseNumber: 'before',
  format: ['{name}', '{organization}', '{street}', '{additional}', '{city}', '{postalCode}'],
  upper: ['city'],
  required: ['street', 'city', 'postalCode'],
  labels: {
    city: { en: 'Town or city', nl: 'Plaats', fr: 'Ville', de: 'Ort', es: 'Localidad', it: 'Città', pt: 'Cidade' },
    province: {
      en: 'County or nation',
      nl: 'Graafschap of landsdeel',
      fr: 'Comté ou nation',
      de: 'Grafschaft oder Landesteil',
      es: 'Condado o nación',
      it: 'Contea o nazione',
      pt: 'Condado ou nação',
    },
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
  // People write postal, historic and ceremonial counties and council areas, and Royal Mail needs none of them.
  anyProvince: true,
  counties,
  postalCode: {
    // The last two letters are never C, I, K, M, O or V.
    pattern: /^([A-PR-UWYZ][A-HK-Y]?\d[A-Z\d]? \d[ABD-HJLNP-UW-Z]{2}|GIR 0AA|BFPO \d{1,4})$/,
    partial: /^[A-PR-UWYZ][A-HK-Y]?\d[A-Z\d]?$/,
    examples: ['SW1A 1AA', 'M1 1AE', 'DN55 1PT'],
    prefixes: ['UK'],
    normalize: placeSpace,
    base: (code) => code.replace(/ \d[A-Z]{2}$/, ''),
    wideAreas: true,
    unlisted: /^(BFPO|BF1|BX|GIR)/,
  },
  geonames: {
    province: ({ admin1Code }) => admin1Code,
    // In the London postal districts the post town is always London, and people also write the row's own place.
    place: ({ postalCode, place }) => (londonDistrict.test(postalCode) ? 'London' : place),
    secondPlace: ({ postalCode, place }) => (londonDistrict.test(postalCode) ? place : null),
  },
  bounds: [{ south: 49.1, west: -8.7, north: 60.9, east: 1.8 }],
})
