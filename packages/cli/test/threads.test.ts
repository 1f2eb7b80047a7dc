import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { describeEachDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { expect, test } from 'vitest'
import { file, folder, locative } from './run.ts'

const [one, two] = [{ LOCATIVE_THREADS: '1' }, { LOCATIVE_THREADS: '2' }]

test('enrich writes the same bytes with a second thread', async () => {
  const towns = [
    'Boston,02114,US',
    'Gent,9000,BE',
    'Dallas,94063,US',
    'Ponce,716,PR',
    'Lund,222 22,SE',
    ',09012,US',
    ',,',
  ]
  const rows = Array.from({ length: 4000 }, (_, at) =>
    at % 3 ? `${at} Elm St,${towns[at % towns.length]}` : `"${at} Oak Rd, Apt ${at % 9}",,${10_001 + (at % 300)},US`,
  )
  const list = file('long.csv', ['street,city,zip,country', '"open,,,US', ...rows].join('\n'))
  const [alone, shared] = await Promise.all([
    locative(`enrich ${list} -o one.csv`, one),
    locative(`enrich ${list} -o two.csv`, two),
  ])
  expect(alone).toMatchObject({ code: 0, err: expect.stringContaining('4001 rows') })
  expect(shared).toEqual(alone)
  expect(readFileSync(join(folder, 'two.csv')).equals(readFileSync(join(folder, 'one.csv')))).toBe(true)
})

/** So many rows of a country that they fill several pieces of a file. */
const rowsOf = (country, from = 1000) =>
  Array.from({ length: 3000 }, (_, at) => `${country},${from + at},A place with a long name ${at % 7}\n`).join('')

test.each([
  ['sorted', rowsOf('be') + rowsOf('at'), 3000],
  ['unsorted', rowsOf('be') + rowsOf('at') + rowsOf('be', 5000), 6000],
])('import stores the same with a second thread, from a file that is %s', async (name, rows, belgian) => {
  const codes = file(`${name}.csv`, `country,zip,city\n${rows}`)
  const run = async (db, env) => [
    await locative(`import ${codes} --db ${db}`, env),
    await locative(`export --db ${db}`),
  ]
  const [alone, shared] = await Promise.all([run(`${name}-1.sqlite`, one), run(`${name}-2.sqlite`, two)])
  expect(alone[0].out).toContain(`be: ${belgian} postal codes`)
  expect(shared).toEqual(alone)
})

describeEachDatabase('an import with a second thread', (engine) => {
  test('stores nothing of a file that is cut off, although its first country was whole', async () => {
    const { url, connect } = await scratchDatabase(engine)
    const packed = gzipSync(`country,zip,city\n${rowsOf('be')}${rowsOf('at').repeat(20)}`)
    const cut = await locative(`import ${file('cut.gz', packed.subarray(0, -100))} --db ${url}`, two)
    expect(cut).toMatchObject({ code: 1, err: expect.stringContaining('cut.gz cannot be read') })
    const codes = () => connect().selectFrom('locative_postal_areas').select('code_key').execute()
    expect(await codes()).toHaveLength(0)
    const { out } = await locative(`import ${file('whole.gz', packed)} --db ${url} --json`, two)
    expect(JSON.parse(out).countries.map(({ codes }) => codes)).toEqual([3000, 3000])
    expect(await codes()).toHaveLength(6000)
  })
})
