import { join } from 'node:path'
import { scratchFolder } from '@locative/test-kit/files'
import { sql } from 'kysely'
import { expect, onTestFinished, test } from 'vitest'
import { openDatabase } from '../dist/connect/index.js'

test('a statement that SQLite runs again sees new values and a changed table', async () => {
  const db = await openDatabase(join(scratchFolder(), 'test.sqlite'))
  onTestFinished(() => db.destroy())
  const all = async () => (await sql`select * from notes`.execute(db)).rows
  await sql`create table notes (a integer)`.execute(db)
  for (const a of [1, 2]) await sql`insert into notes (a) values (${a})`.execute(db)
  expect(await all()).toEqual([{ a: 1 }, { a: 2 }])
  await sql`alter table notes add column b text default 'new'`.execute(db)
  expect((await all())[0]).toEqual({ a: 1, b: 'new' })
})
