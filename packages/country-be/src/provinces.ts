import type { Province } from '@locative/core'

/** A province's code starts with the letter of its region. */
const regions: Readonly<Record<string, readonly string[]>> = {
  V: ['Vlaanderen', 'Flandre', 'Flanders', 'Vlaams Gewest', 'Flemish Region'],
  W: ['Wallonie', 'Wallonia', 'Région wallonne', 'Walloon Region'],
}

function province(code: string, name: string, nl: string, fr: string, de: string): Province {
  return { code, name, names: { nl, fr, de }, region: regions[code.charAt(0)] ?? [] }
}

/** The ten provinces and Brussels, with their ISO 3166-2 codes. */
export const provinces: readonly Province[] = [
  {
    ...province('BRU', 'Brussels', 'Brussel', 'Bruxelles', 'Brüssel'),
    aliases: ['Brussels-Capital Region', 'Bruxelles-Capitale', 'Brussels Hoofdstedelijk Gewest'],
  },
  province('VAN', 'Antwerp', 'Antwerpen', 'Anvers', 'Antwerpen'),
  province('VBR', 'Flemish Brabant', 'Vlaams-Brabant', 'Brabant flamand', 'Flämisch-Brabant'),
  province('VLI', 'Limburg', 'Limburg', 'Limbourg', 'Limburg'),
  province('VOV', 'East Flanders', 'Oost-Vlaanderen', 'Flandre-Orientale', 'Ostflandern'),
  province('VWV', 'West Flanders', 'West-Vlaanderen', 'Flandre-Occidentale', 'Westflandern'),
  province('WBR', 'Walloon Brabant', 'Waals-Brabant', 'Brabant wallon', 'Wallonisch-Brabant'),
  province('WHT', 'Hainaut', 'Henegouwen', 'Hainaut', 'Hennegau'),
  province('WLG', 'Liège', 'Luik', 'Liège', 'Lüttich'),
  province('WLX', 'Luxembourg', 'Luxemburg', 'Luxembourg', 'Luxemburg'),
  province('WNA', 'Namur', 'Namen', 'Namur', 'Namur'),
]

/** The code at which each province's range starts, highest first. */
// biome-ignore format: a table
const ranges: readonly (readonly [first: number, province: string])[] = [
  [9000, 'VOV'], [8000, 'VWV'], [7000, 'WHT'], [6600, 'WLX'], [6000, 'WHT'], [5000, 'WNA'], [4000, 'WLG'],
  [3500, 'VLI'], [3000, 'VBR'], [2000, 'VAN'], [1500, 'VBR'], [1300, 'WBR'], [1000, 'BRU'],
]

export function provinceByRange(code: string): string | null {
  return (/^\d{4}$/.test(code) && ranges.find(([first]) => Number(code) >= first)?.[1]) || null
}
