import { type CompiledQuery, type QueryExecutorProvider, sql } from 'kysely'

/** Runs a statement that has a `?` for each value, and gives its rows. */
export type Query = <Row>(text: string, values?: readonly unknown[]) => Promise<Row[]>

/** Kysely takes longer to build a statement than SQLite takes to run it, so each text is built once. */
export function createQuery(db: QueryExecutorProvider): Query {
  const statements = new Map<string, CompiledQuery>()
  function statementFor(text: string): CompiledQuery {
    const parts = text.split('?').map((part) => sql.raw(part))
    const statement = sql.join(parts, sql`${0}`).compile(db)
    statements.set(text, statement)
    return statement
  }
  return async <Row>(text: string, parameters: readonly unknown[] = []) => {
    const statement = statements.get(text) ?? statementFor(text)
    const { rows } = await db.getExecutor().executeQuery<Row>({ ...statement, parameters })
    return rows
  }
}

const listLengths = [1, 4, 16, 64]

/** The rows for a list of ids, which stands for `(…)` at the statement's end. Lists are padded to a few lengths. */
export async function queryByIds<Row>(
  query: Query,
  text: string,
  source: number,
  ids: readonly number[],
): Promise<Row[]> {
  const length = listLengths.find((fitting) => fitting >= ids.length) ?? Math.max(...listLengths)
  const values = [source]
  for (let at = 0; at < length; at++) values.push(ids[at] ?? -1)
  const rows = await query<Row>(`${text} (?${', ?'.repeat(length - 1)})`, values)
  return ids.length > length ? rows.concat(await queryByIds<Row>(query, text, source, ids.slice(length))) : rows
}
