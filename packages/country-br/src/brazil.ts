import { type Country, defineCountry } from '@locative/core'
import { municipalityCodes } from './municipalities.ts'
import { provincesOf } from './postal-ranges.ts'
import { provinces } from './provinces.ts'

export const brazil: Country = defineCountry({
  code: 'br',
  name: 'Brazil',
  aliases: ['BRA', 'Brasil'],
  languages: ['pt'],
  houseNumber: 'after',
  // Brasília's addresses name a sector, such as SQS, in place of a street.
  streetWords: 'Marginal Passagem CLN CLS CLSW SBN SBS SCES SCLN SCLS SCN SCS SHIN SHIS SHN SHS SIA SIG SQN SQS'.split(
    ' ',
  ),
  provinceCities: [
    { name: 'São Paulo', postalCodes: /^0[1-5]|^08[0-4]/ },
    { name: 'Rio de Janeiro', postalCodes: /^2[0-2]|^23[0-7]/ },
  ],
  format: ['{organization}', '{name}', '{street}', '{additional}', '{district}', '{city} - {province}', '{postalCode}'],
  upper: ['city', 'province'],
  required: ['street', 'city', 'province', 'postalCode'],
  labels: {
    district: {
      en: 'Neighbourhood',
      nl: 'Buurt',
      fr: 'Quartier',
      de: 'Viertel',
      es: 'Barrio',
      it: 'Quartiere',
      pt: 'Bairro',
    },
    province: { en: 'State', nl: 'Staat', fr: 'État', de: 'Bundesstaat', es: 'Estado', it: 'Stato', pt: 'Estado' },
    postalCode: 'CEP',
  },
  provinces,
  postalCode: {
    pattern: /^(?!00)\d{5}-\d{3}$/,
    partial: /^(?!00)\d{5}$/,
    examples: ['01310-200', '20040-020', '40301-110'],
    prefixes: ['CEP:', 'CEP'],
    digits: [8],
    normalize: (code) => code.replace(/^(\d\d)[. ]?(\d{3})[ .-]*(\d{3})$/, '$1$2-$3'),
    province: provincesOf,
    coarser: municipalityCodes,
  },
  geonames: {
    // The file has one code for each municipality, and none for the streets.
    coverage: 'partial',
    province: ({ admin1Name }) => admin1Name,
    // The whole Federal District is addressed as Brasília.
    place: ({ place, admin1Name }) => (admin1Name === 'Distrito Federal' ? 'Brasília' : place),
  },
  bounds: [{ south: -33.8, west: -74.1, north: 5.3, east: -32.3 }],
})
