import { LocativeError } from '@locative/core'
import { foldText } from '@locative/core/extend'
import type { ImportOptions, PostalColumn } from '../options.ts'
import { headingWords, type Meaning, possibleHeadings, sureHeadings } from './vocabulary.ts'

export const postalColumns: readonly PostalColumn[] = ['postalCode', 'city', 'province', 'country', 'lat', 'lon']

const longestHeading = 200

const plain = (heading: string): string =>
  foldText(heading.slice(0, longestHeading)).replace(/\(.*\)|\[.*\]|[^\p{L}\p{N}]/gu, '')

/** `billingZip_code2` gives `billing zip code 2`. */
export function wordsOf(heading: string): string {
  const boundaries = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)|[^\p{L}\p{N}\p{M}]+/gu
  return foldText(heading.slice(0, longestHeading).replace(boundaries, ' '))
}

const rankings = new Map<string, Map<string, number>>()

function rankingOf(list: string): Map<string, number> {
  let ranking = rankings.get(list)
  if (!ranking) {
    ranking = new Map(list.split(/\s+/).map((name, rank) => [plain(name), rank]))
    rankings.set(list, ranking)
  }
  return ranking
}

/** A heading in two languages, such as `Code postal / Postcode`, counts when each part is in the list. */
function rankOf(heading: string, ranking: Map<string, number>): number {
  const whole = ranking.get(plain(heading))
  if (whole !== undefined || !heading.includes('/')) return whole ?? Number.NaN
  return Math.min(...heading.split('/', 5).map((part) => ranking.get(plain(part)) ?? Number.NaN))
}

function columnsIn(headings: readonly string[], list: string | undefined): number[] {
  if (!list) return []
  const ranking = rankingOf(list)
  return headings
    .map((heading, at) => ({ at, rank: rankOf(heading, ranking) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ at }) => at)
}

/** The columns, from 0, whose headings surely have this meaning, the best first. */
export function sureColumns(headings: readonly string[], meaning: Meaning): number[] {
  return columnsIn(headings, sureHeadings[meaning])
}

/** The other columns whose headings have a word with this meaning. */
export function hintedColumns(headings: readonly string[], meaning: Meaning): number[] {
  const sure = sureColumns(headings, meaning)
  return headings.flatMap((heading, at) =>
    headingWords[meaning]?.test(wordsOf(heading)) && !sure.includes(at) ? at : [],
  )
}

/** The columns whose headings, such as `name` or `x`, have this meaning in some files. */
export function possibleColumns(headings: readonly string[], meaning: Meaning): number[] {
  return columnsIn(headings, possibleHeadings[meaning])
}

/** All columns that may have this meaning by their headings, the most likely first. */
export function likelyColumns(headings: readonly string[], meaning: Meaning): number[] {
  return [sureColumns, hintedColumns, possibleColumns].flatMap((find) => find(headings, meaning))
}

const axes: Partial<Record<PostalColumn, string>> = { lat: 'y', lon: 'x' }

/** The columns, from 0, whose headings mean this kind of value, the most likely first. */
export function columnsNamed(headings: readonly string[], column: PostalColumn): number[] {
  return [...sureColumns(headings, column), ...columnsIn(headings, axes[column])]
}

/** The `columns` option, with a synonym such as `zip` allowed as a key. */
export function statedColumns({ columns: stated = {} }: ImportOptions): Map<PostalColumn, string | number> {
  const found = new Map<PostalColumn, string | number>()
  for (const [key, value] of Object.entries(stated)) {
    const column = postalColumns.find((candidate) => columnsNamed([key], candidate).length > 0)
    if (!column)
      throw new LocativeError(
        'UNKNOWN_COLUMN',
        `"${key}" is no kind of column. Use one of: ${postalColumns.join(', ')}.`,
      )
    if (value !== undefined) found.set(column, value)
  }
  return found
}

/** The column that a user means by a heading, or -1. */
export function columnHeaded(headings: readonly string[], heading: string): number {
  const exact = headings.indexOf(heading)
  return exact >= 0 ? exact : headings.findIndex((other) => other !== '' && plain(other) === plain(heading))
}
