import { type Country, countryName } from '@locative/core'
import { foldText } from '@locative/core/extend'
import { alpha3, officialLanguages } from './cldr.ts'
import type { Metadata } from './metadata.ts'
import { distinctSpellings, spelledOut } from './spellings.ts'

/** Codes and names in wide use that neither CLDR's standard names nor the metadata have. */
// biome-ignore format: a table
const otherNames: Readonly<Record<string, readonly string[]>> = {
  ae: ['UAE'], cd: ['DR Congo', 'Democratic Republic of the Congo'], cg: ['Republic of the Congo'], ci: ['Ivory Coast'],
  cn: ['Zhongguo'], cv: ['Cabo Verde'], cz: ['Czech Republic', 'Česká republika'],
  gb: ['UK', 'U.K.', 'Great Britain', 'England', 'Scotland', 'Wales', 'Northern Ireland'],
  gr: ['Hellas', 'Ellada', 'Ελλάς'], hk: ['Hong Kong', '香港'], jp: ['Nippon', 'Nihon', '日本国'],
  kr: ['Republic of Korea', '한국'], mm: ['Myanmar', 'Burma'], mo: ['Macao', 'Macau', '澳門'],
  nl: ['The Netherlands', 'Holland'], nz: ['Aotearoa'], ps: ['Palestine', 'فلسطين'],
  ru: ['Russian Federation', 'Российская Федерация', 'Rossiya'], sz: ['Swaziland'], th: ['ประเทศไทย'],
  tl: ['East Timor'], tr: ['Turkey'], tw: ['臺灣'], us: ['U.S.', 'U.S.A.', 'United States of America'], xk: ['XKX'],
}

const withoutScript = (tag: string): string => new Intl.Locale(tag).language

/** The metadata's language leads, where it is official: English in India. Uninhabited places get English. */
function languagesOf(code: string, { lang }: Metadata): string[] {
  const official = officialLanguages(code).map(withoutScript)
  const main = official.filter((language) => lang && language === withoutScript(lang))
  return official.length > 0 ? [...new Set([...main, ...official])] : ['en']
}

/** What the country calls itself, in each official language that the runtime has. */
function ownNames(code: string): string[] {
  const tags = officialLanguages(code).flatMap((tag) => [tag, withoutScript(tag)])
  const locales = Intl.DisplayNames.supportedLocalesOf(tags.map((tag) => `${tag}-${code}`))
  return locales.map((locale) => countryName(code, { locale }))
}

/** Who a country is: its code, names and languages. */
export function identityOf(metadata: Metadata): Pick<Country, 'code' | 'name' | 'aliases' | 'languages'> {
  const code = metadata.key.toLowerCase()
  const name = countryName(code)
  const spellings = [alpha3(code) ?? [], ownNames(code), spelledOut(name), otherNames[code] ?? []].flat()
  return { code, name, aliases: distinctSpellings(spellings, [name], foldText), languages: languagesOf(code, metadata) }
}
