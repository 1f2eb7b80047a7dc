import { countryCodes } from '../country/registry.ts'
import { LocativeError } from '../errors.ts'
import { type Token, tokenize } from '../words/tokens.ts'
import { takeContacts } from './contacts.ts'

/** Options of `parseLocation`. */
export interface ParseOptions {
  /** The country, for a text that names none. */
  country?: string | undefined
  /** With no `country`, the countries to guess among, the likeliest first. */
  countries?: readonly string[] | undefined
}

/** A text to read, what is known about it, and how far to look. */
export interface Question extends Readonly<ParseOptions> {
  readonly text: string
  readonly tokens: readonly Token[]
  /** The phone numbers and the like that were taken out of the text. */
  readonly contacts: readonly string[]
  /** The countries that have a town with a name that ends the text. */
  readonly withTown: readonly string[]
  /** Whether the data has a town of this name in a country. */
  readonly knowsTown: ((country: string, name: string) => boolean) | undefined
  /** How far behind a country's best reading the others may be. */
  readonly margin: number
  /** Whether a guess tries the baseline's countries too. */
  readonly isWide: boolean
}

const longestText = 2000

/** A cell that is copied from a spreadsheet comes in quotes when it has several lines. */
function withoutQuotes(text: string): string {
  return text.startsWith('"') ? (/^"([^"]*)"\s*$/.exec(text)?.[1] ?? text) : text
}

/** Checks a text and takes it apart. Gives `undefined` for one with no words. */
export function questionOf(typed: string, { country, countries }: ParseOptions): Question | undefined {
  if (typeof typed !== 'string') return undefined
  if (typed.length > longestText)
    throw new LocativeError('TEXT_TOO_LONG', 'An address has at most 2,000 characters. Paste one address at a time.')
  const codes = countryCodes(countries)
  const { text, contacts } = takeContacts(withoutQuotes(typed))
  const tokens = tokenize(text)
  if (tokens.length === 0 && contacts.length === 0) return undefined
  const listed = codes?.length ? codes : undefined
  return {
    text,
    tokens,
    contacts,
    country,
    countries: listed,
    withTown: [],
    knowsTown: undefined,
    margin: 0,
    isWide: false,
  }
}
