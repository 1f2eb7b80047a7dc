import type { Province } from '@locative/core'
import { foldText } from '@locative/core/extend'
import { englishName } from './cldr.ts'
import type { Metadata, Region } from './metadata.ts'
import { correctedNames, everydayNames, kindWords, longForms, newProvinces } from './province-names.ts'
import { distinctSpellings, spelledOut } from './spellings.ts'

/** What core's `findProvince` compares. */
const keyOf = (spelling: string): string => foldText(spelling).replaceAll(' ', '')

/** A name without the word for its kind: `Guangdong` for `Guangdong Sheng`, `東京` for `東京都`. */
const bare = (name: string): string => kindWords.reduce((rest, word) => rest.replace(word, ''), name)

/** A province with the names that are certainly its own. */
function toProvince({ key, name: given }: Region, { lang }: Metadata, country: string): Province {
  const { default: local, latin, ...translations } = given
  const listed = latin ?? local
  const name = correctedNames[country]?.[key] ?? listed.replace(/ Republits$/, ' Respublika')
  const isTranslated = latin !== undefined || !/\p{Script=Latin}/u.test(local)
  const names = Object.entries({ ...translations, ...(isTranslated && lang && { [lang.slice(0, 2)]: local }) })
  const distinct = names.filter(([, other]) => other !== name)
  return {
    code: key.toUpperCase(),
    name,
    names: distinct.length > 0 ? Object.fromEntries(distinct) : undefined,
    aliases: [listed, ...(everydayNames[country]?.[key]?.split('|') ?? [])],
  }
}

/** Spellings that follow from a province's names by rule, and so may fit a namesake too. */
function derivedSpellings({ name: given }: Region, { code, name }: Province, country: string): string[] {
  const english = englishName(country, code) ?? name
  const short = { latin: bare(name), english: bare(english), local: bare(given.default) }
  const long = (longForms[country] ?? []).map((form) =>
    form.replace('{latin}', short.latin).replace('{english}', short.english).replace('{local}', short.local),
  )
  // Taiwan writes 台 and 臺 alike.
  return [name, english, ...Object.values(short), ...long, given.default.replace('台', '臺')].flatMap((spelling) => [
    spelling,
    ...spelledOut(spelling),
  ])
}

const ownSpellings = ({ code, name, names = {} }: Province): string[] => [code, name, ...Object.values(names)]

/** A country's provinces. A derived spelling that two of them share, such as `Hsinchu`, goes to neither. */
export function provincesOf(metadata: Metadata, country: string): Province[] {
  const all = [...(metadata.sub_regions ?? []), ...(newProvinces[country] ?? [])]
  const entries = all
    .filter(({ key }, at) => all.findIndex((other) => other.key === key) === at)
    .map((region) => {
      const province = toProvince(region, metadata, country)
      const derived = derivedSpellings(region, province, country)
      const claimed = new Set([...ownSpellings(province), ...(province.aliases ?? []), ...derived].map(keyOf))
      return { province, derived, claimed }
    })
  const isUnique = (spelling: string): boolean => {
    const key = keyOf(spelling)
    return entries.filter(({ claimed }) => claimed.has(key)).length === 1
  }
  return entries.map(({ province, derived }) => {
    const spellings = [...(province.aliases ?? []), ...derived.filter(isUnique)]
    const aliases = distinctSpellings(spellings, ownSpellings(province), keyOf)
    return { ...province, aliases: aliases.length > 0 ? aliases : undefined }
  })
}
