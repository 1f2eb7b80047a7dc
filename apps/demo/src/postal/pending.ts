import { randomUUID } from 'node:crypto'
import { promisify } from 'node:util'
import { deserialize, serialize } from 'node:v8'
import { gunzip, gzip } from 'node:zlib'
import type { Database } from '../site/schema.ts'
import type { PlannedCountry } from './jobs.ts'

// An import that waits for an answer is kept in the database, since the answer may reach another instance.

const partLength = 1_000_000
export const keptFor = 86_400_000

export async function forgetOldImports(db: Database): Promise<void> {
  await db
    .deleteFrom('demo_imports')
    .where('created', '<', Date.now() - keptFor)
    .execute()
}

export async function keepPending(db: Database, countries: readonly PlannedCountry[]): Promise<string> {
  const [id, created] = [randomUUID(), Date.now()]
  const text = (await promisify(gzip)(serialize(countries))).toString('base64')
  await forgetOldImports(db)
  for (let part = 0; part * partLength < text.length; part++) {
    const content = text.slice(part * partLength, (part + 1) * partLength)
    await db.insertInto('demo_imports').values({ id, part, content, created }).execute()
  }
  return id
}

/** Gives a waiting import to the first who asks for it, so that a double click loads it once. */
export async function takePending(db: Database, id: string): Promise<PlannedCountry[] | undefined> {
  if (!/^[\w-]+$/.test(id)) return undefined
  const parts = await db
    .selectFrom('demo_imports')
    .select('content')
    .where('id', '=', id)
    .where('created', '>=', Date.now() - keptFor)
    .orderBy('part')
    .execute()
  const { numDeletedRows } = await db.deleteFrom('demo_imports').where('id', '=', id).executeTakeFirst()
  if (parts.length === 0 || numDeletedRows === 0n) return undefined
  return deserialize(await promisify(gunzip)(Buffer.from(parts.map(({ content }) => content).join(''), 'base64')))
}
