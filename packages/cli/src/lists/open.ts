import {
  type AddressList,
  type AddressListOptions,
  describeAddressColumns,
  openAddressList,
} from '@locative/postal-store/import'
import { tell } from '../output.ts'

/** The options of a command that reads a list and writes it again. */
export interface ListOptions extends Omit<AddressListOptions, 'hidden'> {
  output?: string | undefined
  json?: boolean | undefined
  /** Whether to read and write what a workbook hides. */
  hidden?: boolean | undefined
}

export const isWorkbook = (output: string | undefined): boolean => /\.xlsx$/i.test(output ?? '')

/** Opens a list, and says which columns will be used. Hidden rows are kept if every output can hide them again. */
export async function openList(file: string, options: ListOptions, outputs = [options.output]): Promise<AddressList> {
  const keptRows = outputs.every(isWorkbook) ? 'rows' : undefined
  const onNote = (text: string): void =>
    tell(/hidden rows? of/.test(text) ? `${text} Add --hidden to keep them.` : text)
  const list = await openAddressList(file, { ...options, hidden: options.hidden ? 'all' : keptRows, onNote })
  for (const line of describeAddressColumns(list)) tell(line)
  return list
}
