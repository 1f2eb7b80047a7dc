import { describeEachDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { expect, test } from 'vitest'
import { planImport } from '../../src/import/index.ts'
import { createPostalDataset, postalAreas } from '../../src/index.ts'
import { createSqlStore } from '../../src/sql/index.ts'

const rows = Array.from({ length: 20 }, (_, at) => ({ postalCode: 100 + at, city: `Town ${at}`, lat: 1 + at, lon: 2 }))
const dataset = (places, info) => createPostalDataset({ country: 'is', ...info }, places)
const stored = dataset(rows)
const memory = { datasets: () => [stored], areas: () => postalAreas(stored) }

test.each([
  ['a few retired codes', rows.slice(2), undefined, 'full'],
  ['many codes', rows.slice(3), /3 of its 20 postal codes/, 'full'],
  ['most codes', rows.slice(19), /19 of its 20 postal codes/, 'partial'],
  ['codes, for as many others', rows.map((row) => ({ ...row, postalCode: row.postalCode + 50 })), /20 of its/, 'full'],
  ['coordinates', rows.map((row) => ({ ...row, lat: null })), /coordinates of 20 codes/, 'full'],
  ['names', rows.map((row) => ({ ...row, city: '' })), /names of 20 codes/, 'full'],
])('an import that loses %s', async (_, places, warning, coverage) => {
  const plan = await planImport(memory, dataset(places))
  expect(plan.loss?.warning).toEqual(warning && expect.stringMatching(warning))
  expect(plan.loss?.previous).toEqual(warning && stored)
  expect([plan.coverage, plan.dataset.coverage]).toEqual([coverage, coverage])
})

test('a stated coverage stands, and a merge loses nothing', async () => {
  const few = dataset([rows[0], { postalCode: 101, city: 'New' }, { postalCode: 900 }])
  expect((await planImport(memory, few, { coverage: 'full' })).coverage).toBe('full')
  expect(await planImport(memory, few, { merge: true })).toMatchObject({
    loss: null,
    coverage: 'full',
    changes: { before: 20, after: 21, added: 1, changed: 1, removed: 0, lostCoordinates: 0 },
  })
  expect((await planImport({ ...memory, datasets: () => [] }, few, { merge: true })).coverage).toBe('partial')
})

describeEachDatabase('merging', (engine) => {
  test('adds and corrects codes, also at the same time, and keeps what the file leaves empty', async () => {
    const store = createSqlStore((await scratchDatabase(engine)).connect())
    await store.migrate()
    const original = dataset([...rows, { ...rows[0], city: 'Hamlet' }], { source: 'Post', credit: 'By Post.' })
    await store.load(original)
    expect([await store.dataset('IS'), await store.dataset('no')]).toEqual([original, null])
    const fixes = [
      { postalCode: 100, city: 'Town 0', lat: 9, lon: 9 },
      { postalCode: 101, city: 'Renamed' },
      { postalCode: 900, city: 'Added' },
    ]
    await Promise.all(fixes.map((fix) => store.load(dataset([fix], { source: 'fixes.csv' }), { merge: true })))
    expect(await store.find('is', '100')).toMatchObject({ lat: 9, places: [{ city: 'Town 0' }, { city: 'Hamlet' }] })
    expect(await store.find('is', '101')).toMatchObject({ lat: 2, places: [{ city: 'Renamed' }] })
    expect(await store.datasets()).toMatchObject([{ size: 21, source: 'Post; fixes.csv', credit: 'By Post.' }])
  })
})
