import { LocativeError } from '@locative/core'
import type { Note } from '../report.ts'
import type { ListAddress } from './address.ts'
import { rowsOfSheet, type SheetRow } from './rows.ts'
import { type AddressListOptions, type AddressSheet, surveySheets, tablesOfList } from './survey.ts'

/** A row of a list, with its address as it was typed. */
export interface AddressRow extends SheetRow {
  sheet: AddressSheet
  address: ListAddress
}

/** A file of addresses. Its rows are streamed, and can be read more than once. */
export interface AddressList {
  sheets: AddressSheet[]
  /** The rows that should have an address, of all sheets. */
  rows(): AsyncIterable<AddressRow>
  /** Every sheet with all rows below its headings, many at a time: for writing the file again. */
  batches(): AsyncIterable<{ sheet: AddressSheet; batches: AsyncIterable<SheetRow[]> }>
}

/**
 * Opens a list of addresses in CSV, xlsx, JSON or vCard, and finds its columns as `locative enrich` does. `onNote` is
 * told once of each thing that was worked out or left out, while the rows are read.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { describeAddressColumns, openAddressList } from '@locative/postal-store/import'
 *
 * const list = await openAddressList('stores.xlsx', { country: 'us' })
 * console.log(describeAddressColumns(list))
 * for await (const { line, address } of list.rows()) console.log(line, address.location.city)
 * ```
 */
export async function openAddressList(
  path: string,
  options: AddressListOptions & { onNote?: Note | undefined } = {},
): Promise<AddressList> {
  const sheets = await surveySheets(path, options)
  const told = new Set<string>()
  function note(text: string): void {
    if (!told.has(text)) options.onNote?.(text)
    told.add(text)
  }

  const list: AddressList = {
    sheets,
    async *batches() {
      let at = 0
      for await (const table of tablesOfList(path, options, note)) {
        const sheet = sheets[at++]
        if (sheet) yield { sheet, batches: rowsOfSheet(table, sheet, options, note) }
      }
    },
    async *rows() {
      for await (const { sheet, batches } of list.batches()) {
        if (sheet.addresses.length === 0) continue
        for await (const rows of batches)
          for (const { address, ...row } of rows) if (address) yield { ...row, sheet, address }
      }
    },
  }
  return list
}

const rowsJudged = 100

/** Whether a file lists stores, customers or other addresses, rather than postal codes: most of its rows have a house in a street. */
export async function isAddressList(path: string, options: AddressListOptions = {}): Promise<boolean> {
  const lines: string[] = []
  try {
    for await (const { address } of (await openAddressList(path, options)).rows())
      if (lines.push(address.text ?? address.location.street ?? '') === rowsJudged) break
  } catch (error) {
    if (!(error instanceof LocativeError)) throw error
  }
  return lines.filter((line) => /\d/.test(line) && /\p{L}/u.test(line)).length * 2 > lines.length
}
