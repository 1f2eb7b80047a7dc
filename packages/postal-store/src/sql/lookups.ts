// A planner that has no statistics, as after a bulk load, or that thinks one scan cheaper than a few hundred lookups,
// reads a whole table for each batch. Work that goes through a table in batches then takes the square of its size.
// These leave it no such choice.
import { type QueryExecutorProvider, type RawBuilder, sql } from 'kysely'
import { dialectOf } from './dialects/detect.ts'

/** An inner join that looks up a table's rows for each row before it. `on` must compare an indexed column. */
export function joinEach(
  db: QueryExecutorProvider,
  { table, as, on }: { table: string; as: string; on: RawBuilder<unknown> },
): RawBuilder<unknown> {
  return dialectOf(db).joinEach(sql.id(table), sql.id(as), on)
}

/** A subquery for the rows that have one of these keys, at least one, in an indexed column of type `key`. */
export function selectEach(
  db: QueryExecutorProvider,
  { table, column, keys }: { table: string; column: string; keys: readonly string[] },
): RawBuilder<unknown> {
  return sql`(${dialectOf(db).selectEach(sql.id(table), sql.id(column), [...new Set(keys)])})`
}
