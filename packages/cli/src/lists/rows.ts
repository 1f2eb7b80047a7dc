import type { Table, TableRow } from '@locative/postal-store/import'
import { tell } from '../output.ts'
import { cellsUnder, type List, type Sheet, tablesOf } from './survey.ts'

/** A row below the headings. Those that are no address are empty, repeat the headings, or lie beside the table. */
export interface ListRow extends TableRow {
  isAddress: boolean
}

/** A workbook can have a forgotten cell a million rows down. */
const strayDistance = 100

const isFilled = (cell: string): boolean => cell.trim() !== ''

async function* rowsOf({ batches }: Table, sheet: Sheet, note: (text: string) => void): AsyncGenerator<ListRow[]> {
  const { headings, headingLine, columns } = sheet
  let lastLine = headingLine
  for await (const batch of batches) {
    const rows: ListRow[] = []
    for (const row of batch) {
      if (row.line <= headingLine) continue
      const cells = cellsUnder(headings, row)
      const firstFilled = cells.findIndex(isFilled)
      const isBeside = firstFilled >= headings.length
      const isStray = columns && isBeside && row.line - lastLine > strayDistance
      lastLine = row.line
      if (isStray) {
        note(`Row ${row.line} has only "${cells[firstFilled]?.slice(0, 50)}", far outside the table. It was left out.`)
        continue
      }
      const repeatsHeadings = headingLine > 0 && headings.every((heading, at) => heading === cells[at])
      rows.push({
        ...row,
        cells,
        isAddress: Boolean(columns) && (Boolean(row.fault) || (firstFilled >= 0 && !isBeside && !repeatsHeadings)),
      })
    }
    yield rows
  }
}

/** Each sheet with its rows, streamed. Only one reading of a list needs to tell what it notices. */
export async function* sheetsOf(
  list: List,
  { isQuiet = false } = {},
): AsyncGenerator<{ sheet: Sheet; batches: AsyncIterable<ListRow[]> }> {
  const note = isQuiet ? (): void => {} : tell
  let at = 0
  for await (const table of tablesOf(list, note)) {
    const sheet = list.sheets[at++]
    if (sheet) yield { sheet, batches: rowsOf(table, sheet, note) }
  }
}
