import { type Country, defineCountry } from '@locative/core'
import { provinces } from './provinces.ts'

export const germany: Country = defineCountry({
  code: 'de',
  name: 'Germany',
  aliases: ['DEU', 'Deutschland'],
  languages: ['de'],
  houseNumber: 'after',
  provinceCities: [{ name: 'Berlin' }, { name: 'Hamburg' }, { name: 'Bremen', postalCodes: /^28/ }],
  format: ['{organization}', '{name}', '{street}', '{additional}', '{postalCode} {city}'],
  upper: [],
  required: ['street', 'postalCode', 'city'],
  labels: {
    province: { en: 'State', nl: 'Deelstaat', fr: 'Land', de: 'Bundesland', es: 'Estado', it: 'Land', pt: 'Estado' },
  },
  provinces,
  // Postal regions cross state borders, so the state comes from the data rather than from the code.
  postalCode: {
    pattern: /^(?!00)\d{5}$/,
    examples: ['80331', '01067'],
    prefixes: ['D'],
    digits: [5],
    // These three postal regions were never assigned.
    validate: (code) => !/^(05|43|62)/.test(code),
  },
  geonames: {
    province: ({ admin1Name, admin1Code }) =>
      /^[A-Z]{2}$/.test(admin1Code) ? admin1Code : admin1Name.replace(/^Land /, ''),
    // The rows of large customers, which have a company as their place, number the states. The others have letters.
    isOrganization: ({ admin1Code }) => /^\d+$/.test(admin1Code),
  },
  bounds: [{ south: 47.2, west: 5.8, north: 55.1, east: 15.1 }],
  placeAliases: [
    ['München', 'Muenchen', 'Munich'],
    ['Köln', 'Koeln', 'Cologne'],
    ['Nürnberg', 'Nuernberg', 'Nuremberg'],
    ['Düsseldorf', 'Duesseldorf'],
    ['Hannover', 'Hanover'],
  ],
})
