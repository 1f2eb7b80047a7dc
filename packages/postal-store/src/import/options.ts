import type { PostalStore } from '@locative/core'
import type { DatasetDescription } from '../dataset/create.ts'

/** What a column of a postal file can hold. */
export type PostalColumn = 'postalCode' | 'city' | 'province' | 'country' | 'lat' | 'lon'

/** Options of `readPostalFile` and `streamPostalFile`. Source, licence, date, coverage and credit describe the data. */
export interface ImportOptions extends Omit<DatasetDescription, 'country'> {
  /** The country of a file that names none. From a file that names several, only this one is kept. */
  country?: string | undefined
  /** Columns by their heading, or by their number from 1. `zip`, `latitude` and the other synonyms work as keys too. */
  columns?: Readonly<Partial<Record<PostalColumn | (string & {}), string | number>>> | undefined
  /** For a file that is neither Unicode nor in a usual code page of its country, such as `iso-8859-15`. */
  encoding?: string | undefined
  /** The only sheet, or file in an archive, to read: by its name, or by its number from 1. */
  sheet?: string | number | undefined
  /** Postal data that is already known. It decides which column has the codes where headings and rules do not. */
  reference?: PostalStore | undefined
  /** Is told the number of rows read so far, now and then. */
  onProgress?: ((rows: number) => void) | undefined
}
