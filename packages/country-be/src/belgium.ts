import { type Country, defineCountry } from '@locative/core'
import { forFiles } from './for-files.ts'
import { languagesAt } from './parse.ts'
import { mainPlaces, placeAliases } from './places.ts'
import { provinceByRange, provinces } from './provinces.ts'

export const belgium: Country = defineCountry({
  code: 'be',
  name: 'Belgium',
  aliases: ['BEL', 'België', 'Belgique', 'Belgien'],
  languages: ['nl', 'fr', 'de'],
  languagesAt,
  houseNumber: 'after',
  format: ['{organization}', '{name}', '{street}', '{additional}', '{postalCode} {city}'],
  required: ['street', 'postalCode', 'city'],
  provinces,
  postalCode: {
    pattern: /^[1-9]\d{3}$/,
    examples: ['1000', '4000'],
    prefixes: ['B'],
    province: provinceByRange,
    // Parliaments, European institutions, broadcasters, NATO, SHAPE and sorting centres.
    unlisted:
      /^(100[5-9]|101[12]|103[135]|104[1346-9]|110[0-5]|1110|1212|1733|1804|1818|193[145]|7010|751[0-3]|9075|[1245679]099|[46]075)$/,
  },
  geonames: {},
  bounds: [{ south: 49.4, west: 2.5, north: 51.6, east: 6.5 }],
  mainPlaces,
  placeAliases,
  defaultMapProviders: ['openstreetmap', 'google'],
  ...forFiles,
})
