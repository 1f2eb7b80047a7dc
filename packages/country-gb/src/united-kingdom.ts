import { type Country, defineCountry } from '@locative/core'
import { provinces } from './provinces.ts'

export const unitedKingdom: Country = defineCountry({
  code: 'gb',
  name: 'United Kingdom',
  aliases: ['UK', 'U.K.', 'Great Britain'],
  languages: ['en'],
  houseNumber: 'before',
  format: ['{name}', '{organization}', '{street}', '{additional}', '{city}', '{postalCode}'],
  upper: ['city'],
  required: ['street', 'city', 'postalCode'],
  labels: {
    city: { en: 'Town or city', nl: 'Plaats', fr: 'Ville', de: 'Ort' },
    province: { en: 'Nation', nl: 'Landsdeel', fr: 'Nation', de: 'Landesteil' },
    postalCode: { en: 'Postcode', nl: 'Postcode', fr: 'Code postal', de: 'Postleitzahl' },
  },
  provinces,
  postalCode: {
    // The last two letters are never C, I, K, M, O or V.
    pattern: /^([A-PR-UWYZ][A-HK-Y]?\d[A-Z\d]? \d[ABD-HJLNP-UW-Z]{2}|GIR 0AA|BFPO \d{1,4})$/,
    partial: /^[A-PR-UWYZ][A-HK-Y]?\d[A-Z\d]?$/,
    examples: ['SW1A 1AA', 'M1 1AE', 'DN55 1PT'],
    prefixes: ['UK'],
    normalize: (code) =>
      code.replace(/[ -]/g, '').replace(/^(BFPO)(\d+)$|^([A-Z][A-Z\d]{1,3})(\d[A-Z]{2})$/, '$1$3 $2$4'),
    base: (code) => code.replace(/ \d[A-Z]{2}$/, ''),
    unlisted: /^(BFPO|BF1|BX|GIR)/,
  },
  geonames: {
    province: ({ admin1Code }) => admin1Code,
    // In the London postal districts the post town is always London.
    place: ({ postalCode, place }) => (/^(EC?|NW?|S[EW]|WC?)\d/.test(postalCode) ? 'London' : place),
  },
  bounds: [{ south: 49.1, west: -8.7, north: 60.9, east: 1.8 }],
})
