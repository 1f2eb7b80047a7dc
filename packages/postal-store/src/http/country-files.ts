import type { PostalArea, PostalDataset, PrefixQuery } from '@locative/core'
import { postalKey } from '@locative/core/extend'
import { areaAt, infoOf } from '../dataset/areas.ts'
import { collect, type SortedRows } from '../memory/country-index.ts'
import { createSpatialIndex, type SpatialIndex } from '../memory/spatial-index.ts'
import type { FetchJson } from './fetch-json.ts'
import { type Cell, type Edition, isCellList, isRowsFile, isSortedList, type RowsFile } from './format.ts'
import { remember } from './remember.ts'

/** A file of codes that lie together, which is fetched when it is opened. */
export interface CellFile {
  readonly cell: Cell
  open(): Promise<SpatialIndex>
}

/** One edition of one country. Each file is fetched when it is first needed, and kept. */
export interface CountryFiles {
  readonly edition: Edition
  find(key: string): Promise<PostalArea | null>
  startingWith(query: PrefixQuery): Promise<PostalArea[]>
  cells(): Promise<CellFile[]>
}

type Order = 'codes' | 'names'

function datasetOf(edition: Edition, file: RowsFile): PostalDataset {
  const [lat = [], lon = []] = [file.lat, file.lon].map((column) => column.map((value) => value ?? Number.NaN))
  return { ...infoOf(edition), size: file.postalCode.length, columns: { ...file, lat, lon } }
}

/** The number of the file that would have this text, or -1 when it comes before all. */
function fileOf(starts: readonly string[], text: string): number {
  return starts.findLastIndex((start) => start <= text)
}

function filesWithPrefix(starts: readonly string[], prefix: string): number[] {
  const first = fileOf(starts, prefix)
  return starts.flatMap((start, number) => (number === first || start.startsWith(prefix) ? number : []))
}

export function openCountryFiles(edition: Edition, fetchJson: FetchJson): CountryFiles {
  const { country, folder } = edition
  const list = remember((order: Order) => fetchJson(`${folder}/${order}.json`, isSortedList))

  const sortedFile = remember(async (path: string): Promise<{ dataset: PostalDataset; sorted: SortedRows }> => {
    const file = await fetchJson(`${folder}/${path}.json`, isRowsFile)
    const texts = file.name ?? file.postalCode.map((code) => postalKey(country, code))
    return { dataset: datasetOf(edition, file), sorted: texts.map((text, row) => [text, row]) }
  })

  const openCell = remember(async (number: number) =>
    createSpatialIndex([datasetOf(edition, await fetchJson(`${folder}/cells/${number}.json`, isRowsFile))]),
  )

  const cells = remember(async (path: string): Promise<CellFile[]> => {
    const { cells } = await fetchJson(path, isCellList)
    return cells.map((cell, number) => ({ cell, open: () => openCell(number) }))
  })

  /** Adds areas by their code. One file is mostly enough, and each further round fetches twice as many. */
  async function gather(order: Order, prefix: string, areas: Map<string, PostalArea>, limit: number): Promise<void> {
    const numbers = filesWithPrefix((await list(order)).starts, prefix)
    for (let count = 1; numbers.length > 0 && areas.size < limit; count *= 2) {
      const files = await Promise.all(numbers.splice(0, count).map((number) => sortedFile(`${order}/${number}`)))
      for (const { dataset, sorted } of files) {
        const rows = new Set<number>()
        collect(sorted, prefix, rows, Number.POSITIVE_INFINITY)
        for (const row of rows) {
          if (areas.size >= limit) return
          const area = areaAt(dataset, row)
          areas.set(area.postalCode, area)
        }
      }
    }
  }

  async function mayStartName(text: string): Promise<boolean> {
    if (!/^\d/.test(text)) return text !== ''
    return (await list('codes')).nameDigits?.includes(text.charAt(0)) ?? true
  }

  return {
    edition,
    cells: () => cells(`${folder}/cells.json`),
    async find(key) {
      const number = fileOf((await list('codes')).starts, key)
      if (number < 0) return null
      const { dataset, sorted } = await sortedFile(`codes/${number}`)
      const row = sorted.findIndex(([text]) => text === key)
      return row < 0 ? null : areaAt(dataset, row)
    },
    async startingWith({ key, name, limit }) {
      const areas = new Map<string, PostalArea>()
      if (key) await gather('codes', key, areas, limit)
      if (areas.size < limit && (await mayStartName(name))) await gather('names', name, areas, limit)
      return [...areas.values()]
    },
  }
}
