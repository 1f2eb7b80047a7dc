import { LocativeError } from '@locative/core'
import { foldText } from '@locative/core/extend'
import type { PostalColumn } from '../options.ts'
import {
  composedHeadings,
  type Meaning,
  onlyAlone,
  possibleHeadings,
  postalTownHeading,
  sureHeadings,
} from './vocabulary.ts'

export const postalColumns: readonly PostalColumn[] = ['postalCode', 'city', 'province', 'country', 'lat', 'lon']

const longestHeading = 200
const gluedCode = /post(al)?code|zipcode|postleitzahl|postnummer/

/** A heading without case, accents, spaces, punctuation and remarks in brackets. */
export const plain = (heading: string): string =>
  foldText(heading.slice(0, longestHeading)).replace(/\(.*\)|\[.*\]|[^\p{L}\p{N}]/gu, '')

/** `billingZip_code2` gives `billing zip code 2`. */
export function wordsOf(heading: string): string {
  const boundaries = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)|[^\p{L}\p{N}\p{M}]+/gu
  return foldText(heading.slice(0, longestHeading).replace(boundaries, ' '))
}

/** Gives a plain heading's place among those of one meaning, the best at 0, or `NaN`. */
type Ranking = (name: string) => number

function rankingOf(list = '', composed: readonly string[] = []): Ranking {
  const ranks = new Map(list.match(/\S+/g)?.map((name, rank) => [plain(name), rank]))
  const patterns = composed.map((pattern) => new RegExp(`^(?:${pattern})$`))
  return (name) => {
    const rank = ranks.get(name) ?? patterns.findIndex((pattern) => pattern.test(name))
    return rank < 0 ? Number.NaN : rank
  }
}

const sureRankings = new Map<Meaning, Ranking>()

function sureRanking(meaning: Meaning): Ranking {
  let ranking = sureRankings.get(meaning)
  if (!ranking) {
    const listed = rankingOf(sureHeadings[meaning], composedHeadings[meaning])
    // A code's own name comes right after "city".
    ranking = meaning === 'city' ? (name) => (postalTownHeading.test(name) ? 0.5 : listed(name)) : listed
    sureRankings.set(meaning, ranking)
  }
  return ranking
}

/** A heading in two languages, such as `Code postal / Postcode`, counts when each part is in the list. */
function rankOf(heading: string, ranking: Ranking): number {
  const whole = ranking(plain(heading))
  if (whole >= 0 || !heading.includes('/')) return whole
  return Math.min(...heading.split('/', 5).map((part) => ranking(plain(part))))
}

function columnsIn(headings: readonly string[], ranking: Ranking): number[] {
  return headings
    .map((heading, at) => ({ at, rank: rankOf(heading, ranking) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ at }) => at)
}

/** Whether a plain heading surely has this meaning. */
export const means = (name: string, meaning: Meaning): boolean => sureRanking(meaning)(name) >= 0

/** The columns, from 0, whose headings surely have this meaning, the best first. */
export function sureColumns(headings: readonly string[], meaning: Meaning): number[] {
  return columnsIn(headings, sureRanking(meaning))
}

/** Each run of one to three words, joined. */
function runsOf(heading: string): string[] {
  const words = wordsOf(heading).split(' ')
  return words.flatMap((_, start) => [1, 2, 3].map((length) => words.slice(start, start + length).join('')))
}

/** The other columns whose headings have a word with this meaning, as in `ZCTA5CE20` or `Centroid latitude`. */
export function hintedColumns(headings: readonly string[], meaning: Meaning): number[] {
  const sure = sureColumns(headings, meaning)
  const isHint = (run: string): boolean => means(run, meaning) && !onlyAlone.test(run)
  const isGlued = (heading: string): boolean => meaning === 'postalCode' && gluedCode.test(plain(heading))
  return headings.flatMap((heading, at) =>
    !sure.includes(at) && (runsOf(heading).some(isHint) || isGlued(heading)) ? at : [],
  )
}

/** The columns whose headings, such as `name` or `x`, have this meaning in some files. */
export function possibleColumns(headings: readonly string[], meaning: Meaning): number[] {
  return columnsIn(headings, rankingOf(possibleHeadings[meaning]))
}

/** All columns that may have this meaning by their headings, the most likely first. */
export function likelyColumns(headings: readonly string[], meaning: Meaning): number[] {
  return [sureColumns, hintedColumns, possibleColumns].flatMap((find) => find(headings, meaning))
}

const axes: Partial<Record<Meaning, string>> = { lat: 'y', lon: 'x' }

/** The columns, from 0, whose headings mean this kind of value, the most likely first. */
export function columnsNamed(headings: readonly string[], column: PostalColumn): number[] {
  return [...sureColumns(headings, column), ...columnsIn(headings, rankingOf(axes[column]))]
}

/** The `columns` option, with a synonym such as `zip` allowed as a key. Another key is an error with this code. */
export function statedColumns<Kind extends Meaning>(
  stated: Readonly<Partial<Record<string, string | number>>> | undefined,
  kinds: readonly Kind[],
  errorCode = 'UNKNOWN_COLUMN',
): Map<Kind, string | number> {
  const found = new Map<Kind, string | number>()
  for (const [key, value] of Object.entries(stated ?? {})) {
    const name = plain(key)
    const kind =
      kinds.find((one) => one.toLowerCase() === name || axes[one] === name) ?? kinds.find((one) => means(name, one))
    if (!kind) throw new LocativeError(errorCode, `"${key}" is no kind of column. Use one of: ${kinds.join(', ')}.`)
    if (value !== undefined) found.set(kind, value)
  }
  return found
}

/** The column, from 0, that a user means by a heading or a number, or -1. */
export function columnHeaded(headings: readonly string[], heading: string | number): number {
  if (typeof heading === 'number') return heading - 1
  for (const spelling of [(text: string) => text.trim(), wordsOf, plain]) {
    const column = headings.findIndex((other) => other !== '' && spelling(other) === spelling(heading))
    if (column >= 0) return column
  }
  return -1
}
