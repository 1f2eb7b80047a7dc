/** `key` is text of up to 190 characters that can be indexed, and compares character by character on every database. */
export type ColumnType = 'key' | 'text' | 'integer' | 'double'

/** A table, in terms that all three databases share. A type that ends in `?` may be null. */
export interface TableDefinition {
  readonly name: string
  readonly columns: Readonly<Record<string, ColumnType | `${ColumnType}?`>>
  readonly primaryKey: readonly string[]
  /** Column lists, by the ending of the index's name. */
  readonly indexes?: Readonly<Record<string, readonly string[]>>
}

/** A column to add to a table that exists. It is null in the rows that are there. */
export interface ColumnDefinition {
  readonly table: string
  readonly name: string
  readonly type: ColumnType
}

/** Values by the name of their column. */
export type ColumnValues = Readonly<Record<string, string | number>>
