import type { PostalDataset } from '@locative/core'
import { areaAt } from '../../dataset/areas.ts'
import type { CellList, RowsFile, SortedList } from '../../http/format.ts'
import { createCountryIndex, type SortedRows } from '../../memory/country-index.ts'
import { cellsOf } from './cells.ts'

type Range = readonly [least: number, most: number]

/** The rows in a file. A form opens about five files of codes while one is typed, so those are small. */
const rowsPerFile: Record<'codes' | 'names', Range> = { codes: [20, 100], names: [200, 400] }

interface Stretch {
  readonly start: string
  readonly entries: SortedRows
}

/** The shortest start of a row's text that comes after the text before it, or nothing when the two are the same. */
function dividerAt(sorted: SortedRows, at: number): string | undefined {
  const [before, text] = [sorted[at - 1]?.[0] ?? '', sorted[at]?.[0] ?? '']
  for (let length = 1; length <= text.length; length++) if (text.slice(0, length) > before) return text.slice(0, length)
  return undefined
}

/** A file ends at the shortest divider in reach, so that a prefix seldom lies in two. Rows of one text stay together. */
function endOfFile(sorted: SortedRows, from: number, [least, most]: Range): number {
  let best: { at: number; length: number } | undefined
  for (let at = from + least; at < sorted.length; at++) {
    if (best && at > from + most) break
    const length = dividerAt(sorted, at)?.length
    if (length && (!best || length < best.length)) best = { at, length }
  }
  return best?.at ?? sorted.length
}

function stretchesOf(sorted: SortedRows, rows: Range): Stretch[] {
  const stretches: Stretch[] = []
  for (let from = 0, end = 0; from < sorted.length; from = end) {
    end = endOfFile(sorted, from, rows)
    stretches.push({ start: dividerAt(sorted, from) ?? '', entries: sorted.slice(from, end) })
  }
  return stretches
}

function rowsFile(dataset: PostalDataset, rows: readonly number[]): RowsFile {
  const areas = rows.map((row) => areaAt(dataset, row))
  return {
    postalCode: areas.map(({ postalCode }) => postalCode),
    city: areas.map(({ places }) => places[0]?.city ?? ''),
    province: areas.map(({ places }) => places[0]?.province ?? ''),
    lat: areas.map(({ lat }) => lat),
    lon: areas.map(({ lon }) => lon),
    otherPlaces: Object.fromEntries(areas.flatMap(({ places }, at) => (places[1] ? [[at, places.slice(1)]] : []))),
  }
}

const rowsOf = (entries: SortedRows): number[] => entries.map(([, row]) => row)
const startsOf = (stretches: readonly Stretch[]): string[] => stretches.map(({ start }) => start)

/** The text of each of a country's files, by its path. The rows stand in the order of the memory store's index. */
export function countryFiles(dataset: PostalDataset): Map<string, string> {
  const { licence, credit } = dataset
  const files = new Map<string, string>()
  function add(path: string, content: SortedList | CellList | RowsFile): void {
    files.set(`${path}.json`, JSON.stringify({ licence, credit, ...content }))
  }

  const index = createCountryIndex(dataset)
  const codes = stretchesOf(index.byCode(), rowsPerFile.codes)
  const initials = new Set(index.byName().map(([name]) => name.charAt(0)))
  add('codes', { starts: startsOf(codes), nameDigits: [...initials].join('').replace(/\D/g, '') })
  for (const [number, { entries }] of codes.entries()) add(`codes/${number}`, rowsFile(dataset, rowsOf(entries)))

  const names = stretchesOf(index.byName(), rowsPerFile.names)
  add('names', { starts: startsOf(names) })
  for (const [number, { entries }] of names.entries())
    add(`names/${number}`, { name: entries.map(([name]) => name), ...rowsFile(dataset, rowsOf(entries)) })

  const cells = cellsOf(dataset, rowsOf(index.byCode()))
  add('cells', { cells: cells.map(({ cell }) => cell) })
  // A search by distance gives only a code's first place.
  for (const [number, { rows }] of cells.entries())
    add(`cells/${number}`, { ...rowsFile(dataset, rows), otherPlaces: {} })
  return files
}
