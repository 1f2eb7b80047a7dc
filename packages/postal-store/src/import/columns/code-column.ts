import { LocativeError, type PostalStore } from '@locative/core'
import { fitOf, typedCode } from '../code.ts'
import { hintedColumns, possibleColumns, sureColumns, wordsOf } from './headings.ts'
import { isPlaceOf, knownAreas } from './reference.ts'
import { type Cells, filledRows, freeOf, type Sample, withValues } from './sample.ts'
import { otherNumbers } from './vocabulary.ts'

/** A column that may hold the codes, or two neighbours that each hold a part of them. */
interface Candidate {
  columns: [number] | [number, number]
  /** The shares of the rows whose value is a code, and whose value is one with no zero put back. */
  fitting: number
  exact: number
}

function candidateOf(sample: Sample, columns: Candidate['columns']): Candidate {
  const fits = sample.rows.map((row) => {
    const { code, rules } = sample.countryOf(row)
    return fitOf(code, rules, typedCode(row, columns))
  })
  const share = (...kinds: string[]): number => fits.filter((fit) => kinds.includes(fit)).length / fits.length
  return { columns, fitting: share('exact', 'padded'), exact: share('exact') }
}

/** Portugal's file has 1000 and 001 in two columns. */
function withSecondPart(sample: Sample, column: number): Candidate {
  const alone = candidateOf(sample, [column])
  const hasParts = (row: Cells): boolean =>
    /^\w{3,}$/.test(row[column] ?? '') && /^\w{2,3}$/.test(row[column + 1] ?? '')
  const isParted = sample.rows.filter(hasParts).length > sample.rows.length * 0.9
  if (alone.fitting >= 0.5 || !sample.free.has(column + 1) || !isParted) return alone
  const joined = candidateOf(sample, [column, column + 1])
  return joined.exact > 0.9 ? joined : alone
}

/** 1, 2, 3 and so on, which become codes when zeros are put in front. */
function isRowNumber({ rows }: Sample, column: number): boolean {
  const first = Number(rows[0]?.[column])
  return rows.length >= 10 && first <= 1 && rows.every((row, at) => Number(row[column]) === first + at)
}

/** Leaves out the columns that fit clearly worse than the best, and those that repeat another. */
function bestFitting(sample: Sample, candidates: readonly Candidate[]): Candidate[] {
  const best = Math.max(...candidates.map(({ exact }) => exact))
  const good = candidates.filter(({ exact }) => exact >= best / 2)
  const values = good.map(({ columns }) =>
    sample.rows.map((row) => typedCode(row, columns).replace(/[ -]/g, '')).join(),
  )
  return good.filter((_, at) => values.indexOf(values[at] ?? '') === at)
}

/** From 0 to 2: one for the share of the codes that are known, and one for the share that have their known place. */
async function agreement(
  sample: Sample,
  { columns }: Candidate,
  reference: PostalStore | undefined,
): Promise<number | undefined> {
  const found = await knownAreas(reference, sample, columns)
  if (found.length === 0) return undefined
  const known = found.filter(({ area }) => area)
  const named = known.filter(({ row, area }) => row.some((cell) => isPlaceOf(area, cell)))
  return (known.length + named.length) / found.length
}

function noColumn(sample: Sample, doubtful?: Candidate): LocativeError {
  const headings = sample.headings.filter(Boolean)
  const among = headings.length > 0 ? ` among: ${headings.join(', ')}` : '. The file has no header'
  const doubt = doubtful ? `Nothing confirms that ${withValues(sample, doubtful.columns[0])} has postal codes. ` : ''
  return new LocativeError('UNKNOWN_COLUMN', `No column for postalCode${among}. ${doubt}Name it in "columns".`)
}

function ambiguous(sample: Sample, candidates: readonly Candidate[]): LocativeError {
  const listed = candidates.map(({ columns }) => withValues(sample, columns[0])).join('; ')
  return new LocativeError(
    'AMBIGUOUS_COLUMNS',
    `Several columns could be the postal code: ${listed}. Name one as postalCode in "columns".`,
  )
}

/** Few values in other columns happen to look like `00-950` or `K1A 0B1`. */
function isDistinctive(sample: Sample, { columns, exact }: Candidate): boolean {
  const hasShape = (row: Cells): boolean => Boolean(sample.countryOf(row).rules) && /\D/.test(typedCode(row, columns))
  return exact > 0.9 && filledRows(sample, columns[0]).every(hasShape)
}

async function decide(
  sample: Sample,
  candidates: readonly Candidate[],
  reference: PostalStore | undefined,
  needsProof: boolean,
): Promise<number[]> {
  const scored = []
  for (const candidate of candidates) scored.push({ candidate, score: await agreement(sample, candidate, reference) })
  const [first, second] = scored.sort((a, b) => (b.score ?? 0) - (a.score ?? 0))
  if (!first) throw noColumn(sample)
  const { candidate, score } = first
  if (second) {
    if (score !== undefined && score >= 0.5 && score - (second.score ?? 0) >= 0.3) return candidate.columns
    throw ambiguous(sample, candidates)
  }
  // A few rows may well be new codes. Many that are nearly all unknown are some other number.
  const isContradicted = score !== undefined && score < 0.4 && sample.rows.length >= 20
  const isProven = (score ?? 0) >= 0.9 || isDistinctive(sample, candidate)
  if (isProven || !(needsProof || isContradicted)) return candidate.columns
  throw noColumn(sample, candidate)
}

/**
 * The column of postal codes: by a sure heading; else by a heading that hints at it; else by the country's rules alone.
 * Known data decides between columns that are still equal. With `needsProof`, the rules alone are not enough.
 */
export async function chooseCodeColumns(
  sample: Sample,
  reference: PostalStore | undefined,
  needsProof: boolean,
): Promise<number[]> {
  const { headings } = sample
  const fitting = (columns: readonly number[]): Candidate[] =>
    freeOf(sample, columns)
      .filter((column) => !isRowNumber(sample, column))
      .map((column) => withSecondPart(sample, column))
      .filter((candidate) => candidate.fitting >= 0.5)

  const sure = freeOf(sample, sureColumns(headings, 'postalCode'))
  if (sure.length > 0) return fitting(sure)[0]?.columns ?? sure.slice(0, 1)

  const hinted = fitting(hintedColumns(headings, 'postalCode'))
  if (hinted.length > 0) return decide(sample, bestFitting(sample, hinted), reference, false)

  // A heading such as "code" is enough, unless there is data to check it by.
  const possible = fitting(possibleColumns(headings, 'postalCode'))
  const [only] = possible
  if (only && possible.length === 1 && (await agreement(sample, only, reference)) === undefined) return only.columns

  const unnamed = fitting([...sample.free].filter((column) => !otherNumbers.test(wordsOf(headings[column] ?? ''))))
  const likely = bestFitting(sample, [...possible, ...unnamed])
  if (likely.length > 0) return decide(sample, likely, reference, needsProof && !only)

  // What is left has a heading such as "INSEE" or "id".
  return decide(sample, bestFitting(sample, fitting([...sample.free])), reference, true)
}
