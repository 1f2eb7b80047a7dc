import { type Country, defineCountry } from '@locative/core'
import { mapQuest } from './mapquest.ts'
import { states } from './states.ts'
import { statesOfZipCode } from './zip-states.ts'

export const unitedStates: Country = defineCountry({
  code: 'us',
  name: 'United States',
  aliases: ['USA', 'U.S.', 'U.S.A.', 'United States of America'],
  languages: ['en'],
  houseNumber: 'before',
  format: ['{name}', '{organization}', '{street}', '{additional}', '{city}, {province} {postalCode}'],
  upper: ['name', 'organization', 'street', 'additional', 'city', 'province'],
  required: ['street', 'city', 'province', 'postalCode'],
  labels: {
    additional: {
      en: 'Apartment, suite or unit',
      nl: 'Appartement of suite',
      fr: 'Appartement ou bureau',
      de: 'Wohnung oder Suite',
      es: 'Apartamento o suite',
      it: 'Appartamento o interno',
      pt: 'Apartamento ou sala',
    },
    province: { en: 'State', nl: 'Staat', fr: 'État', de: 'Bundesstaat', es: 'Estado', it: 'Stato', pt: 'Estado' },
    postalCode: {
      en: 'ZIP code',
      nl: 'ZIP-code',
      fr: 'Code ZIP',
      de: 'ZIP-Code',
      es: 'Código ZIP',
      it: 'Codice ZIP',
      pt: 'Código ZIP',
    },
  },
  provinces: states,
  postalCode: {
    pattern: /^\d{5}(-\d{4})?$/,
    examples: ['94063', '02134', '94063-1234'],
    prefixes: ['USA'],
    digits: [5, 9],
    normalize: (code) => code.replace(/^(\d{5})[ +-]*(\d{4})$/, '$1-$2').replace(/^(\d{5})-$/, '$1'),
    base: 5,
    validate: (code) => !/^00[0134]/.test(code),
    province: statesOfZipCode,
    // GeoNames lacks the code of Palau's capital, and a mirror may lack Palau and Micronesia altogether.
    unlisted: /^969(39|4[0-4])/,
  },
  geonames: {
    files: ['US', 'PR', 'VI', 'GU', 'AS', 'MP', 'FM', 'PW'],
    optionalFiles: ['FM', 'PW'],
    // A territory's file has its municipalities in admin1, and military rows have nothing there.
    province: ({ country, admin1Code }) => (country.toUpperCase() === 'US' ? admin1Code || null : country),
    // The AA, AE or AP after a military post office is its state, and GeoNames often has the wrong one.
    place: ({ place }) => place.replace(/^([AFD]PO) A[AEP]$/i, (_, office: string) => office.toUpperCase()),
  },
  bounds: [
    { south: 24, west: -125, north: 49.5, east: -66.5 },
    { south: 51, west: 172, north: 71.5, east: -129.5 }, // Alaska
    { south: 18.5, west: -178.5, north: 28.5, east: -154.5 }, // Hawaii
    { south: 17.5, west: -68, north: 18.7, east: -64.4 }, // Puerto Rico and the Virgin Islands
    { south: 1, west: 131, north: 21, east: 173 }, // Guam, the Northern Marianas and the associated states
    { south: -14.7, west: -171.2, north: -11, east: -168 }, // American Samoa
  ],
  placeAliases: [['New York', 'New York City', 'NYC']],
  mapProviders: [mapQuest],
  defaultMapProviders: ['openstreetmap', 'google'],
})
