import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createLocator } from '@locative/core'
import { transact } from '@locative/postal-store/sql'
import { describeEachDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { rowsRead } from '@locative/test-kit/plans'
import { sql } from 'kysely'
import { beforeAll, expect, test } from 'vitest'
import { createStreetStore } from '../src/index.ts'
import { belgium, csv, emptyStore, file, locatorWith, vermont } from './registers.ts'

const tables = ['sources', 'areas', 'terms', 'names', 'houses']
const dorp = (lat) => csv([`1,Dorp,Lede,9340,${lat},4`])
const latOfDorp = async (locator) =>
  (await locator.geocode({ country: 'be', street: 'Dorp 1', postalCode: '9340' }))?.lat

async function answersOf(locator) {
  const answers = []
  for (const text of [
    'kerk 1',
    'KERKSTRAAT 1 ant',
    'zand',
    '10 main der',
    'statoinsstraat 2',
    'é😀 1',
    '%_ 1',
    'a\0b',
  ]) {
    for (const near of [undefined, { lat: 51.2, lon: 4.4 }])
      answers.push(await locator.search(text, { kinds: ['address', 'street'], near }))
  }
  for (const street of ['Basiliekstr 13', 'Basiliekstraat 17', 'Bergstraat 1'])
    answers.push(await locator.geocode({ country: 'be', street, city: 'Halle' }))
  return [...answers, await locator.reverse({ lat: 50.7322, lon: 4.23 })]
}

const odd = [...belgium, '1,É😀 straat,Gént,9000,51.06,3.73', `1,${'lang'.repeat(49)},Gent,9000,51.06,3.73`]
const expected = await answersOf((await locatorWith({ be: odd, us: vermont })).locator)

describeEachDatabase('a street store', (engine) => {
  let database
  let db
  let streets
  let locator
  beforeAll(async () => {
    database = await scratchDatabase(engine)
    db = database.connect()
    expect(await createStreetStore(db).sources()).toEqual([])
    streets = await emptyStore(db)
    await streets.migrate()
    locator = createLocator({ streets })
  })

  async function storedSources() {
    const ids = new Set()
    for (const table of tables) {
      const { rows } =
        await sql`select distinct ${sql.id(table === 'sources' ? 'id' : 'source')} as id from ${sql.id(`locative_street_${table}`)}`.execute(
          db,
        )
      for (const { id } of rows) ids.add(id)
    }
    return ids.size
  }

  test('gives the same answers as any other', async () => {
    await streets.import(file('be.csv', csv(odd)), { country: 'be' })
    await streets.import(file('us.csv', csv(vermont)), { country: 'us', licence: 'CC0', date: '2026-01-02' })
    expect(await answersOf(locator)).toEqual(expected)
    expect((await streets.sources())[1]).toMatchObject({
      country: 'us',
      name: 'us.csv',
      licence: 'CC0',
      date: '2026-01-02',
      streets: 5,
      houses: 10,
    })
  })

  test('replaces one source, which another instance sees at once, and keeps the rest', async () => {
    const other = createLocator({ streets: createStreetStore(database.connect()) })
    expect(await latOfDorp(other)).toBeUndefined()
    expect((await streets.import(file('lede.csv', dorp(51)), { country: 'be' })).replaced).toBeNull()
    expect(await latOfDorp(other)).toBe(51)
    expect((await streets.import(file('lede.csv', dorp(51.1)), { country: 'be' })).replaced).toMatchObject({
      houses: 1,
    })
    expect(await latOfDorp(other)).toBe(51.1)
    expect(await other.geocode({ country: 'be', street: 'Zand 1', city: 'Gent' })).toMatchObject({
      precision: 'address',
    })
    expect(await storedSources()).toBe(3)
  })

  test('answers from the old data during an import, and after one that is stopped', async () => {
    const stop = new AbortController()
    const seen = new Set()
    async function onProgress({ step }) {
      seen.add(await latOfDorp(createLocator({ streets: createStreetStore(db) })))
      if (step === 'writing') stop.abort()
    }
    const stopped = streets.import(file('lede.csv', dorp(51.2)), { country: 'be', onProgress, signal: stop.signal })
    await expect(stopped).rejects.toMatchObject({ name: 'AbortError' })
    expect([...seen, await latOfDorp(locator), await storedSources()]).toEqual([51.1, 51.1, 3])
  })

  test('keeps the old data when an import is killed, and clears up at the next', async () => {
    const script = `
      const { openDatabase } = await import('@locative/postal-store/connect')
      const { createStreetStore } = await import('@locative/street-store')
      const onProgress = ({ step }) => step === 'writing' && process.kill(process.pid, 'SIGKILL')
      await createStreetStore(await openDatabase(process.argv[1])).import(process.argv[2], { country: 'be', onProgress })`
    const child = spawn(
      process.execPath,
      ['--input-type=module', '-e', script, database.url, file('lede.csv', dorp(51.3))],
      { cwd: import.meta.dirname },
    )
    expect(await once(child, 'exit')).toEqual([null, 'SIGKILL'])
    expect([await latOfDorp(locator), (await streets.sources()).length, await storedSources()]).toEqual([51.1, 3, 4])
    await streets.import(file('lede.csv', dorp(51.3)), { country: 'be' })
    expect([await latOfDorp(locator), await storedSources()]).toEqual([51.3, 3])
  })

  test('lets the first of two imports of one source win', async () => {
    const rival = () => streets.import(file('rival.csv', dorp(51.4)), { country: 'be', source: 'lede.csv' })
    const slow = streets.import(file('lede.csv', dorp(51)), {
      country: 'be',
      onProgress: ({ step }) => step === 'writing' && rival(),
    })
    await expect(slow).rejects.toMatchObject({ code: 'IMPORT_OVERTAKEN' })
    expect([await latOfDorp(locator), await storedSources()]).toEqual([51.4, 3])
  })

  test('runs a reading again if its source is replaced halfway', async () => {
    let runs = 0
    const house = await createStreetStore(db).read(async (view) => {
      const areas = await view.areas({ country: 'be', code: '9340', limit: 1 })
      if (runs++ === 0) await streets.import(file('lede.csv', dorp(51.45)), { country: 'be' })
      const [list] = await view.streets(areas)
      return (await view.houses([list.nameAt(0).street]))[0].at(0)
    })
    expect([runs, house.lat]).toEqual([2, 51.45])
  })

  test('answers inside a transaction that holds the connection', async () => {
    expect(await db.transaction().execute((transaction) => transact(transaction, () => latOfDorp(locator)))).toBe(51.45)
  })

  test('removes a source', async () => {
    expect(await streets.remove('lede.csv', { country: 'fr' })).toEqual([])
    expect(await streets.remove('downloads/lede.csv.gz')).toMatchObject([{ name: 'lede.csv' }])
    expect([await latOfDorp(locator), await storedSources()]).toEqual([undefined, 2])
  })

  test.skipIf(engine === 'sqlite')('reads few rows for a question, right after an import', async () => {
    const rows = Array.from({ length: 3000 }, (_, at) => `1,Weg${at}x,Dorp${at}x,${3000 + at},${50 + at / 3000},5`)
    await streets.import(file('many.csv', csv(rows)), { country: 'be' })
    const count = await rowsRead(engine, db, async (transaction) => {
      const fresh = createLocator({ streets: createStreetStore(transaction) })
      expect(await fresh.geocode({ country: 'be', street: 'Weg70x 1', postalCode: '3070' })).toMatchObject({
        precision: 'address',
      })
      expect(await fresh.search('weg170x 1 dorp17', { kinds: ['address'] })).toHaveLength(1)
    })
    expect(count).toBeLessThan(2000)
  })
})
