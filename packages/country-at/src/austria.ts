import { type Country, defineCountry } from '@locative/core'
import { townName } from './places.ts'
import { provincesOf } from './postal-ranges.ts'
import { provinces } from './provinces.ts'

export const austria: Country = defineCountry({
  code: 'at',
  name: 'Austria',
  aliases: ['AUT', 'Österreich', 'Oesterreich'],
  languages: ['de'],
  houseNumber: 'after',
  streetWords: ['Lände', 'Zeile', 'Rotte', 'Leiten', 'Bichl'],
  provinceCities: [{ name: 'Wien' }, { name: 'Vienna' }],
  format: ['{organization}', '{name}', '{street}', '{additional}', '{postalCode} {city}'],
  upper: ['city'],
  required: ['street', 'postalCode', 'city'],
  labels: {
    province: { en: 'State', nl: 'Deelstaat', fr: 'Land', de: 'Bundesland', es: 'Estado', it: 'Land', pt: 'Estado' },
  },
  provinces,
  postalCode: {
    pattern: /^[1-9]\d{3}$/,
    examples: ['1010', '5020', '8010'],
    prefixes: ['A'],
    province: provincesOf,
    // Post boxes and large receivers: in Vienna the codes between the districts', and in the state capitals a block each.
    unlisted: /^(1[0-2]\d[1-9]|1[0456]00|310\d|40[1-4]\d|50[1-3]\d|60[1-4]\d|700\d|80[0-3]\d|90[0-3]\d)$/,
  },
  geonames: { province: ({ admin1Name }) => admin1Name, place: ({ place }) => townName(place) },
  bounds: [{ south: 46.3, west: 9.5, north: 49.1, east: 17.2 }],
  placeAliases: [
    ['Wien', 'Vienna', 'Vienne', 'Wenen'],
    ['Klagenfurt am Wörthersee', 'Klagenfurt', 'Celovec'],
  ],
})
