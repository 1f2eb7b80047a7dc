/** One row of a file of any format. */
export interface TableRow {
  /** From 1. */
  line: number
  cells: string[]
  /** The cells' names, in formats where each row has its own. */
  names?: readonly string[]
  /** Why the row could not be read. */
  fault?: string
  /** Set for a workbook's row that is hidden, by hand or by a filter. */
  isHidden?: boolean
}

/** A table's rows, many at a time: waiting for each row by itself costs more than reading it. */
export type RowBatches = AsyncIterable<TableRow[]>

/** A sheet of a workbook, a file in an archive, or all of a plain file. */
export interface Table {
  /** The sheet's name, or the file's name in its archive. */
  name: string | undefined
  /** The cards of a vCard file come as `delimited` rows, under a row of headings. */
  format: 'delimited' | 'workbook' | 'json' | 'dump' | 'backup'
  /** Whether it is a workbook's hidden sheet. */
  isHidden?: boolean
  /** A sheet's hidden columns, from 0. They are known once its first rows are read. */
  hiddenColumns?: ReadonlySet<number>
  /** Read them, or leave them, before asking for the next table. */
  batches: RowBatches
}
