import type { PostalCodeRules } from '@locative/core'
import type { Metadata } from './metadata.ts'
import {
  areaRules,
  borderCodes,
  codeWords,
  correctedPatterns,
  missingCodes,
  officialExamples,
  oldPrefixes,
  unassigned,
} from './postal-exceptions.ts'
import { source } from './source.ts'

/** The rules that are plain data. `postalRulesSource` has the others. */
export function postalCodeOf({ zip, zipex: listed = '', postprefix }: Metadata, code: string): PostalCodeRules | false {
  if (!zip) return false
  const zipex = officialExamples[code] ?? listed
  const examples = zipex.split(',')
  // The metadata makes separators optional. The official form has the ones that its examples have.
  const anchored = (source: string): RegExp => new RegExp(`^(?:${source})$`)
  const strict = zip
    .replace(/\[ \\?-\](?!\?)/g, '-')
    .replace(/([ -])\?/g, (_, mark: string) => (zipex.includes(mark) ? mark : ''))
  const pattern = anchored(correctedPatterns[code] ?? strict)
  const official = examples.filter((example) => pattern.test(example))
  const [first = ''] = official
  const prefixes = [
    ...new Set([postprefix?.replace(/[ -]/g, ''), oldPrefixes[code], ...(codeWords[code] ?? [])]),
  ].flatMap((prefix) => (prefix && prefix !== code.toUpperCase() ? prefix : []))
  const startsWithZero = /^\d+$/.test(first) && (first.startsWith('0') || pattern.test(`0${first.slice(1)}`))
  return {
    pattern,
    examples: official,
    ...(prefixes.length > 0 && { prefixes }),
    ...(startsWithZero && { digits: [first.length] }),
    ...areaRules[code],
  }
}

type Prefixes = Record<string, RegExp>

const startingWith = (starts: string): RegExp => new RegExp(`^(?:${starts.trim().replaceAll(' ', '|')})`)

/** Each province's pattern for the start of its codes. Where one has none, a code that matches another's may be its own. */
function provincePrefixes({ sub_regions: regions = [] }: Metadata, code: string): Prefixes | undefined {
  const starts = regions.map(({ key, zip = '' }) => ({ key, text: `${zip} ${missingCodes[code]?.[key] ?? ''}`.trim() }))
  if (starts.length === 0 || starts.some(({ text }) => !text)) return undefined
  return Object.fromEntries(starts.map(({ key, text }) => [key.toUpperCase(), startingWith(text)]))
}

function borderPrefixes(code: string): Prefixes {
  return Object.fromEntries(Object.entries(borderCodes[code] ?? {}).map(([key, codes]) => [key, startingWith(codes)]))
}

/** The statements that give a generated `country` its postal rules that are functions. */
export function postalRulesSource(metadata: Metadata, code: string): string[] {
  if (!metadata.zip) return []
  // People type zeros to get past a form, and no country has assigned them.
  const refused = new RegExp(`^(?:${[unassigned[code] ?? [], '[A-Z]{0,2}-?0[0\\s-]*$'].flat().join('|')})`)
  const validate = `country.postalCode.validate = (code) => !${refused}.test(code)`
  const prefixes = provincePrefixes(metadata, code)
  if (!prefixes) return [validate]
  return [
    validate,
    `country.postalCode.province = provincesByPrefix(${source(prefixes)}, ${source(borderPrefixes(code))})`,
  ]
}
