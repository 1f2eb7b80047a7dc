import { createRequire } from 'node:module'

/** How a country uses a language, in Unicode's CLDR. */
interface LanguageUse {
  _populationPercent: string
  _officialStatus?: 'official' | 'de_facto_official' | 'official_regional'
}

const require = createRequire(import.meta.url)
const territories: Record<string, { languagePopulation?: Record<string, LanguageUse> }> =
  require('cldr-core/supplemental/territoryInfo.json').supplemental.territoryInfo
const mappings: Record<string, { _alpha3?: string }> = require('cldr-core/supplemental/codeMappings.json').supplemental
  .codeMappings

const subdivisions: Record<string, string> = require('cldr-subdivisions-full/subdivisions/en/en.json').subdivisions
  .localeDisplayNames.subdivisions

/** The share of a country's people, in percent, from which a regional language counts. */
const regionalShare = 2

/** A country's official languages, the most spoken first and regional ones last, as tags such as `sr-Latn`. */
export function officialLanguages(code: string): string[] {
  const spoken = Object.entries(territories[code.toUpperCase()]?.languagePopulation ?? {})
    .map(([tag, use]) => ({
      tag: tag.replace('_', '-'),
      share: Number(use._populationPercent),
      status: use._officialStatus,
    }))
    .filter(({ tag }) => tag !== 'und')
    .sort((a, b) => b.share - a.share)
  const national = spoken.filter(({ status }) => status && status !== 'official_regional')
  const regional = spoken.filter(({ status, share }) => status === 'official_regional' && share >= regionalShare)
  return [...(national.length > 0 ? national : spoken.slice(0, 1)), ...regional].map(({ tag }) => tag)
}

/** A country's ISO 3166-1 alpha-3 code. */
export function alpha3(code: string): string | undefined {
  return mappings[code.toUpperCase()]?._alpha3
}

/** A province's English name, by its ISO 3166-2 code. */
export function englishName(country: string, province: string): string | undefined {
  // ISO renumbered Iran's provinces in 2020, and CLDR names them by the old numbers.
  return country === 'ir' ? undefined : subdivisions[country + province.toLowerCase()]
}
