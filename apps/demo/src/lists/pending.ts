import { randomUUID } from 'node:crypto'
import { exclusively } from '@locative/postal-store/sql'
import { forgetOldImports, keptFor } from '../postal/pending.ts'
import type { Database } from '../site/schema.ts'
import type { ColumnUse } from './columns.ts'
import { type Entry, type Standing, standingOf } from './entry.ts'

// A list under review is kept in the database, since the admin's next request may reach another instance. Part 0 is its
// summary, and the rows follow in parts that are small enough to rewrite for one row.

const rowsPerPart = 100

/** What is known of a list without reading its rows. */
export interface Summary {
  name: string
  sheets: { name: string | undefined; columns: ColumnUse[] }[]
  notes: string[]
  /** How many listings its rows matched when it was read. */
  updates: number
  /** Each row's, in order. */
  standings: Standing[]
}

/** The dot keeps these apart from the ids of postal imports. */
const keyOf = (id: string): string => `list.${id}`
const partOf = (at: number): number => Math.floor(at / rowsPerPart) + 1

async function readPart<Content>(db: Database, id: string, part: number): Promise<Content | undefined> {
  const row = await db
    .selectFrom('demo_imports')
    .select('content')
    .where('id', '=', keyOf(id))
    .where('part', '=', part)
    .where('created', '>=', Date.now() - keptFor)
    .executeTakeFirst()
  return row && JSON.parse(row.content)
}

async function rewritePart(db: Database, id: string, part: number, content: Summary | Entry[]): Promise<void> {
  const update = db.updateTable('demo_imports').set({ content: JSON.stringify(content) })
  await update.where('id', '=', keyOf(id)).where('part', '=', part).execute()
}

export async function keepList(
  db: Database,
  entries: readonly Entry[],
  about: Omit<Summary, 'standings'>,
): Promise<string> {
  const [id, created] = [randomUUID(), Date.now()]
  const insert = (part: number, content: Summary | Entry[]): Promise<unknown> =>
    db
      .insertInto('demo_imports')
      .values({ id: keyOf(id), part, content: JSON.stringify(content), created })
      .execute()
  await forgetOldImports(db)
  for (let at = 0; at < entries.length; at += rowsPerPart) await insert(partOf(at), entries.slice(at, at + rowsPerPart))
  await insert(0, { ...about, standings: entries.map(standingOf) })
  return id
}

export const readSummary = (db: Database, id: string): Promise<Summary | undefined> => readPart(db, id, 0)

/** The rows at these places, counted from 0. */
export async function readEntries(db: Database, id: string, places: readonly number[]): Promise<Map<number, Entry>> {
  const found = new Map<number, Entry>()
  for (const part of new Set(places.map(partOf))) {
    const entries = (await readPart<Entry[]>(db, id, part)) ?? []
    for (const at of places) {
      const entry = partOf(at) === part && entries[at % rowsPerPart]
      if (entry) found.set(at, entry)
    }
  }
  return found
}

export async function* allEntries(db: Database, id: string): AsyncGenerator<Entry[]> {
  for (let part = 1; ; part++) {
    const entries = await readPart<Entry[]>(db, id, part)
    if (!entries) return
    yield entries
  }
}

export function changeEntry(
  database: Database,
  id: string,
  at: number,
  change: (entry: Entry) => Entry,
): Promise<void> {
  return exclusively(database, 'demo_imports', async (db) => {
    const [summary, entries] = [await readSummary(db, id), await readPart<Entry[]>(db, id, partOf(at))]
    const old = entries?.[at % rowsPerPart]
    if (!summary || !entries || !old) return
    const entry = change(old)
    await rewritePart(db, id, partOf(at), entries.with(at % rowsPerPart, entry))
    await rewritePart(db, id, 0, { ...summary, standings: summary.standings.with(at, standingOf(entry)) })
  })
}

export async function dropList(db: Database, id: string): Promise<void> {
  await db.deleteFrom('demo_imports').where('id', '=', keyOf(id)).execute()
}
