import { type Country, defineCountry } from '@locative/core'
import { townOfArea } from './area-towns.ts'
import { provinces } from './provinces.ts'

// biome-ignore format: a table
const firstLetters: Readonly<Record<string, string>> = {
  A: 'NL', B: 'NS', C: 'PE', E: 'NB', G: 'QC', H: 'QC', J: 'QC', K: 'ON', L: 'ON', M: 'ON', N: 'ON', P: 'ON',
  R: 'MB', S: 'SK', T: 'AB', V: 'BC', X: 'NT', Y: 'YT',
}

function provinceByLetter(code: string): string | string[] | null {
  // The federal government's area includes its offices in Gatineau.
  if (code.startsWith('K1A')) return ['ON', 'QC']
  return /^X0[ABC]/.test(code) ? 'NU' : (firstLetters[code.charAt(0)] ?? null)
}

export const canada: Country = defineCountry({
  code: 'ca',
  name: 'Canada',
  aliases: ['CAN'],
  languages: ['en', 'fr'],
  houseNumber: 'before',
  unitBeforeHyphen: true,
  directionEndsStreet: ['AB', 'MB', 'ON', 'QC', 'SK'],
  format: ['{name}', '{organization}', '{street}', '{additional}', '{city} {province} {postalCode}'],
  upper: ['name', 'organization', 'street', 'additional', 'city', 'province'],
  required: ['street', 'city', 'province', 'postalCode'],
  provinces,
  postalCode: {
    // D, F, I, O, Q and U are never used, and W and Z never come first.
    pattern: /^[ABCEGHJ-NPRSTVXY]\d[ABCEGHJ-NPRSTV-Z] \d[ABCEGHJ-NPRSTV-Z]\d$/,
    partial: /^[ABCEGHJ-NPRSTVXY]\d[ABCEGHJ-NPRSTV-Z]$/,
    examples: ['K1A 0B1', 'H3Z 2Y7', 'X0A 0H0'],
    normalize: (code) => code.replace(/^([A-Z]\d[A-Z])[ -]*(\d[A-Z]\d)$/, '$1 $2'),
    base: 3,
    regional: /^[A-Z]0/,
    wideAreas: true,
    province: provinceByLetter,
  },
  geonames: {
    province: ({ admin1Code }) => admin1Code,
    place: ({ postalCode, place, admin3Name }) => townOfArea(postalCode, place, admin3Name),
  },
  bounds: [{ south: 41.6, west: -141.1, north: 83.2, east: -52.5 }],
})
