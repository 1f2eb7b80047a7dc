import type { Country, PostalCodeRules } from '@locative/core'
import * as extend from '@locative/core/extend'
import type { Draft } from './draft.ts'
import { block, Expression } from './literal.ts'
import type { RangeTables } from './survey.ts'

/** The text of files, by their paths in the package. */
export type Files = Record<string, string>

/** A source file's name and an identifier for a country: `south-korea`, `southKorea`. */
function namesOf({ name, code }: Country): { file: string; identifier: string } {
  const words = extend.foldText(name).match(/[a-z]+/g) ?? ['country', code]
  const capitalized = words.map((word, at) => (at > 0 ? word.charAt(0).toUpperCase() + word.slice(1) : word))
  return { file: words.join('-'), identifier: capitalized.join('') }
}

function rangesSource({ main, acrossBorders }: RangeTables): string {
  const tables = [main, acrossBorders].filter((table) => Object.keys(table).length > 0)
  return `import { provincesByRange } from '@locative/core/extend'

/**
 * Each province's ranges of codes, then any codes that also reach into it. They were read from the postal data, so
 * check which province is the main one of each code in the second table.
 */
export const provincesOf: (code: string) => string[] = provincesByRange(
${tables.map((table) => `  ${block(table, {}, '  ')},\n`).join('')})
`
}

/** The baseline keeps its tables of patterns on the rule itself. */
function patternsSource(rule: object): string {
  const table = (name: string): string => block(Object(Reflect.get(rule, name)))
  return `type Patterns = Readonly<Record<string, RegExp>>

/** How each province's codes start. */
const prefixes: Patterns = ${table('prefixes')}

/** The codes that also serve a province, though they are mainly another's. */
const borders: Patterns = ${table('borders')}

function matching(patterns: Patterns, code: string): string[] {
  return Object.keys(patterns).filter((province) => patterns[province]?.test(code))
}

/** The provinces that a code lies in, the main one first. */
export function provincesOf(code: string): string[] {
  const others = matching(borders, code)
  return [...matching(prefixes, code).filter((province) => !others.includes(province)), ...others]
}
`
}

function provinceRuleSource({ country: { postalCode }, ranges }: Draft): string | undefined {
  if (ranges) return rangesSource(ranges)
  const { province } = postalCode || {}
  return province && patternsSource(province)
}

function provincesSource({ country, hasRegions }: Draft): string {
  const comment = hasRegions ? "/** GeoNames' first-level regions. Check their codes against ISO 3166-2. */\n" : ''
  return `import type { Province } from '@locative/core'

${comment}export const provinces: readonly Province[] = ${block(country.provinces ?? [])}
`
}

/** The rules with core's helpers by name, and the names to import for them. */
function namedRules(rules: PostalCodeRules, hasProvinceRule: boolean): { named: object; helpers: string[] } {
  const named: Record<string, unknown> = { ...rules }
  if (hasProvinceRule) named.province = new Expression('provincesOf')
  // Core already drops the separators from a code that has none in its official form.
  const isPlain = rules.examples?.every((example) => /^\d+$/.test(example))
  if (isPlain && rules.normalize === extend.normalizeByPattern) named.normalize = undefined

  const helpers: string[] = []
  for (const [hook, value] of Object.entries(named)) {
    const [name] = Object.entries(extend).find(([, helper]) => helper === value) ?? []
    if (!name) continue
    named[hook] = new Expression(name)
    helpers.push(name)
  }
  return { named, helpers }
}

function withoutEmpty(hooks: object): object {
  const isEmpty = (value: unknown): boolean => typeof value === 'object' && Object.keys(value ?? {}).length === 0
  return Object.fromEntries(Object.entries(hooks).filter(([, value]) => !isEmpty(value)))
}

function definitionSource({ country, missing }: Draft, hasProvinceRule: boolean): string {
  const { code, name, aliases, languages, houseNumber, provinces, postalCode, geonames, bounds, ...others } = country
  const rules = postalCode ? namedRules(postalCode, hasProvinceRule) : undefined
  const hooks = {
    ...withoutEmpty({ code, name, aliases, languages, houseNumber }),
    streetWords: [],
    ...withoutEmpty(others),
    upper: country.upper,
    provinces: provinces?.length ? new Expression('provinces') : undefined,
    postalCode: rules?.named ?? false,
    geonames,
    bounds,
  }
  const comments = {
    streetWords: 'Words that mark a street here, besides those that core knows for the languages.',
    geonames:
      missing.length > 0
        ? `The data lacks the examples ${missing.join(', ')}. If it is complete, correct those and remove the coverage.`
        : "Add coverage: 'partial' if GeoNames leaves out many real codes.",
  }
  const imports = [
    "import { type Country, defineCountry } from '@locative/core'",
    rules?.helpers.length && `import { ${rules.helpers.join(', ')} } from '@locative/core/extend'`,
    hasProvinceRule && "import { provincesOf } from './postal-ranges.ts'",
    provinces?.length && "import { provinces } from './provinces.ts'",
  ]
  return `${imports.filter(Boolean).join('\n')}

export const ${namesOf(country).identifier}: Country = defineCountry(${block(hooks, comments)})
`
}

/** A package's `src` folder. */
export function sourceFiles(draft: Draft): Files {
  const { file, identifier } = namesOf(draft.country)
  const provinceRule = provinceRuleSource(draft)
  return {
    'src/index.ts': `import { registerCountry } from '@locative/core'
import { ${identifier} } from './${file}.ts'

registerCountry(${identifier})

export default ${identifier}
`,
    [`src/${file}.ts`]: definitionSource(draft, provinceRule !== undefined),
    ...(draft.country.provinces?.length && { 'src/provinces.ts': provincesSource(draft) }),
    ...(provinceRule && { 'src/postal-ranges.ts': provinceRule }),
  }
}
