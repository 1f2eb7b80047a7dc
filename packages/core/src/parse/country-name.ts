import type { Country } from '../country/country.ts'
import { countryNamed, getCountry } from '../country/registry.ts'
import { gaps, type Token } from '../words/tokens.ts'
import { eastAsianScript } from './east-asian.ts'
import { compact, compactName, layoutOf } from './layout.ts'

/** A country's name or code in a text. */
export interface CountryMention {
  readonly country: Country
  /** Where it stands in the text. */
  readonly start: number
  readonly end: number
  /** The other tokens. */
  readonly rest: readonly Token[]
  /** Whether it is a name on a line of its own at the start or the end, which leaves little doubt. */
  readonly isClear: boolean
  /** Whether it is two letters, as many provinces are too. */
  readonly isCode: boolean
  /** Whether it is a short form with no comma before it, which may be a word of the town's name: "Lloret de Mar". */
  readonly isDoubtful: boolean
}

const mostWords = 6

/** "Scotland" names a country, and stays its province. "México" is a province too, but mostly means the country. */
function isOwnProvince(country: Country, key: string): boolean {
  return (
    key.length > 3 && layoutOf(country).provinces.has(key) && !compactName(country.name).startsWith(key.slice(0, 4))
  )
}

function mentionAt(tokens: readonly Token[], from: number, to: number, key: string): CountryMention | undefined {
  const isAlone =
    (tokens[from]?.gap ?? 0) > (key.length <= 3 ? gaps.dash : gaps.space) && (tokens[to]?.gap ?? gaps.line) > gaps.space
  const country = getCountry(key)
  if (!country) return undefined
  const isProvince = isOwnProvince(country, key)
  // "New South Wales", and "Wales 53183" in Wisconsin.
  if (isProvince && (!isAlone || /^\d/.test(tokens[to]?.key ?? ''))) return undefined
  const rest = [
    ...tokens.slice(0, from),
    ...tokens.slice(to).map((token, at) => (at === 0 ? { ...token, gap: gaps.line } : token)),
  ]
  const isCode = key === country.code
  const isClear = isAlone && !isCode && (from === 0 || to === tokens.length)
  return {
    country,
    start: tokens[from]?.start ?? 0,
    end: tokens[to - 1]?.end ?? 0,
    rest: isProvince ? tokens : rest,
    isClear,
    isCode,
    isDoubtful: !isAlone && key.length <= 3,
  }
}

/** The longest name that ends at a position. */
function mentionEndingAt(tokens: readonly Token[], to: number): CountryMention | undefined {
  let longest: CountryMention | undefined
  let key = ''
  for (let from = to - 1; from >= Math.max(0, to - mostWords); from--) {
    const token = tokens[from]
    if (!token || token.hasDigit) break
    key = compact(token.key) + key
    // Before a code, two letters are a province: "DE 19801".
    if (to === tokens.length || key.length > 2 || countryNamed(key))
      longest = mentionAt(tokens, from, to, key) ?? longest
    if (token.gap === gaps.line || (token.gap === gaps.comma && longest)) break
  }
  return longest
}

/** An address that runs from large to small starts with its country, in East Asia even with no space after it. */
function mentionAtStart(text: string, tokens: readonly Token[]): CountryMention | undefined {
  const [first, second] = tokens
  if (!first) return undefined
  if (eastAsianScript.test(text.charAt(first.start))) {
    for (let end = Math.min(first.end, first.start + 7); end > first.start + 1; end--) {
      const name = { ...first, end }
      const after = end < first.end ? [{ ...first, start: end, gap: gaps.line }] : []
      const mention = mentionAt([name, ...after, ...tokens.slice(1)], 0, 1, compactName(text.slice(first.start, end)))
      if (mention) return { ...mention, isClear: end === first.end }
    }
  }
  if (first.hasDigit || !second || second.gap < gaps.comma) return undefined
  const mention = mentionAt(tokens, 0, 1, compact(first.key))
  if (!mention?.isClear) return undefined
  // Elsewhere "Jordan" is the addressee, unless a code follows on a line of its own.
  const isBeforeCode = /^\d{5,6}$/.test(second.key) && (tokens[2]?.gap ?? 0) >= gaps.comma
  return isBeforeCode || layoutOf(mention.country).largeFirst ? mention : undefined
}

/** The registered country that a text names: at its end, before a final code ("Canada K1A 0B1"), or at its start. */
export function findCountryMention(text: string, tokens: readonly Token[]): CountryMention | undefined {
  let end = tokens.length
  while (end > tokens.length - 2 && tokens[end - 1]?.hasDigit) end--
  // The usual "OK 73069" needs no table of names.
  const last = tokens[end - 1]?.key ?? ''
  const code = tokens[end]?.key
  const endsInProvince = code !== undefined && last.length === 2 && (code < 'a' || !countryNamed(last))
  return (endsInProvince ? undefined : mentionEndingAt(tokens, end)) ?? mentionAtStart(text, tokens)
}

/** Whether a text's last line is the name of a real country that is not registered. */
export function endsInUnknownCountry(tokens: readonly Token[]): boolean {
  const line = tokens.slice(tokens.findLastIndex(({ gap }) => gap >= gaps.comma))
  const code = countryNamed(line.map(({ key }) => key).join(' '))
  return code !== undefined && !getCountry(code)
}
