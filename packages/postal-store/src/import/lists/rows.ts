import type { Note } from '../report.ts'
import type { Table, TableRow } from '../row.ts'
import { createAddressReader, type ListAddress } from './address.ts'
import { type AddressListOptions, type AddressSheet, cellsUnder } from './survey.ts'

/** A row below a sheet's headings. */
export interface SheetRow extends Omit<TableRow, 'names'> {
  /** `undefined` for a row that is empty, repeats the headings or lies beside the table. */
  address: ListAddress | undefined
}

/** A workbook can have a forgotten cell a million rows down. */
const strayDistance = 100

const isFilled = (cell: string): boolean => cell.trim() !== ''

export async function* rowsOfSheet(
  { batches }: Table,
  sheet: AddressSheet,
  options: AddressListOptions,
  note: Note,
): AsyncGenerator<SheetRow[]> {
  const { headings, headingLine } = sheet
  const hasAddresses = sheet.addresses.length > 0
  const readAddress = createAddressReader(sheet, options.country)
  let lastLine = headingLine
  let hidden = 0
  for await (const batch of batches) {
    const rows: SheetRow[] = []
    for (const row of batch) {
      const { line, fault, isHidden } = row
      if (line <= headingLine) continue
      const cells = cellsUnder(headings, row)
      const firstFilled = cells.findIndex(isFilled)
      const isBeside = firstFilled >= headings.length
      const isStray = hasAddresses && isBeside && line - lastLine > strayDistance
      lastLine = line
      if (isStray) {
        note(`Row ${line} has only "${cells[firstFilled]?.slice(0, 50)}", far outside the table. It was left out.`)
        continue
      }
      if (isHidden && !options.hidden) {
        hidden++
        continue
      }
      const repeatsHeadings = headingLine > 0 && headings.every((heading, at) => heading === cells[at])
      const isAddress = hasAddresses && (fault || (firstFilled >= 0 && !isBeside && !repeatsHeadings))
      const own: SheetRow = { line, cells, address: isAddress ? readAddress(cells) : undefined }
      if (fault) own.fault = fault
      if (isHidden) own.isHidden = true
      rows.push(own)
    }
    yield rows
  }
  if (hidden > 0 && hasAddresses)
    note(
      `${hidden === 1 ? '1 hidden row' : `${hidden} hidden rows`} of "${sheet.name}" ${hidden === 1 ? 'was' : 'were'} left out.`,
    )
}
