import type { CountryCode } from '@locative/core'
import type { StreetSource } from '../sql/sources.ts'

/** What a column of a file with plain headings can hold. */
export type StreetColumn = 'number' | 'street' | 'city' | 'postalCode' | 'province' | 'lat' | 'lon'

/** How far an import is. */
export interface StreetImportProgress {
  /** The file is read and sorted first, and then written to the database. */
  readonly step: 'reading' | 'writing'
  /** The rows that are read so far. */
  readonly rows: number
  /** How much of this step is done, from 0 to 1. */
  readonly done: number
}

/** Options of a street store's `import`. */
export interface StreetImportOptions {
  /** Import its package first: that has the national register's layout, and the rules for postal codes. */
  country: CountryCode
  /** The source's name. The default is the file's name, without `.gz` or `.zip`. */
  source?: string | undefined
  /** The default is the national register's, as for `credit`. */
  licence?: string | undefined
  credit?: string | undefined
  /** The day of the data, as `YYYY-MM-DD`. The default is the day that the file was last changed. */
  date?: string | undefined
  /** The headings of the columns that are not recognized. */
  columns?: Partial<Record<StreetColumn, string>> | undefined
  /** The file's encoding, if it cannot be worked out. */
  encoding?: string | undefined
  /** The import waits for a promise that it returns. */
  onProgress?: ((progress: StreetImportProgress) => unknown) | undefined
  /** Stops the import, and leaves the old data. */
  signal?: AbortSignal | undefined
}

/** The rows that were left out for one reason. */
export interface SkippedAddresses {
  readonly reason: string
  readonly count: number
  /** The lines of the first few. */
  readonly lines: readonly number[]
}

/** What an import did. */
export interface StreetImportResult {
  readonly source: StreetSource
  /** The source of the same name whose place it took. */
  readonly replaced: StreetSource | null
  /** The rows that were taken. */
  readonly addresses: number
  /** The commonest reason first. */
  readonly skipped: readonly SkippedAddresses[]
  /** What the reader worked out by itself, and what it passed over. */
  readonly notes: readonly string[]
}
