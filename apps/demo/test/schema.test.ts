import { applyMigrations } from '@locative/postal-store/sql'
import { describeEachDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { expect, test } from 'vitest'
import { changedSince, changeListings } from '../dist/listings/changes.js'
import { migrations } from '../dist/site/schema.js'

const row = (id, more) => ({ id, kind: 'place', title: id, description: '', day: '', created: 0, ...more })

describeEachDatabase('the schema', (engine) => {
  test('released listings are kept, an outside id is unique where it is set, and a large change is recorded', async () => {
    const db = (await scratchDatabase(engine)).connect()
    const insert = (...rows) => db.insertInto('demo_listings').values(rows).execute()
    await applyMigrations(db, migrations.slice(0, 3))
    await insert(row('old'), row('older'))
    await applyMigrations(db, migrations)

    await insert(row('a', { outside_id: 'S1' }), row('b', { outside_id: 's1' }))
    await expect(insert(row('c', { outside_id: 'S1' }))).rejects.toThrow(/unique|duplicate/i)
    const old = await db.selectFrom('demo_listings').selectAll().where('id', '=', 'old').executeTakeFirst()
    expect(old).toMatchObject({ title: 'old', category: null, phone: null, website: null, outside_id: null })

    const ids = Array.from({ length: 2500 }, (_, at) => `${at}`)
    await changeListings(db, [], (_, record) => record([...ids, '7']))
    expect(await changedSince(db, 0)).toHaveLength(2500)
  })
})
