import { statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import '@locative/country-be'
import '@locative/country-fr'
import { createLocator, type FullLocator } from '@locative/core'
import { openDatabase } from '@locative/postal-store/connect'
import { createStreetStore } from '@locative/street-store'
import Database from 'better-sqlite3'
import { type Kysely, sql } from 'kysely'
import {
  locationOf,
  type Register,
  type RegisterRow,
  registers,
  surveyRegister,
  unfinished,
} from './accuracy/street-samples.ts'
import { locative } from './command.ts'
import { inNewProcess, median, report, reportAlone, root, worldFile } from './measure.ts'
import { scratch } from './scratch.ts'

const folder = dirname(dirname(worldFile))
const driver = createRequire(join(root, 'packages/postal-store/package.json')).resolve('better-sqlite3')
const { flanders, paris } = registers

/** The peer: SQLite's full-text index over one line for each address, filled in one transaction. */
const fullTextScript = (database: string): string => `
  const { createReadStream } = await import('node:fs')
  const { createGunzip } = await import('node:zlib')
  const { default: Database } = await import(${JSON.stringify(driver)})
  const db = new Database(${JSON.stringify(database)})
  db.exec('create virtual table addresses using fts5(line, lat unindexed, lon unindexed); begin')
  const insert = db.prepare('insert into addresses values (?, ?, ?)')
  let rest = ''
  for await (const piece of createReadStream(${JSON.stringify(join(folder, flanders.file))}).pipe(createGunzip()).setEncoding('utf8')) {
    const lines = (rest + piece).split('\\n')
    rest = lines.pop()
    for (const line of lines) {
      const [lon, lat, number, street, , city, , , code] = line.split(',')
      insert.run(street + ' ' + number + ' ' + code + ' ' + city, Number(lat), Number(lon))
    }
  }
  db.exec('commit')
  db.close()`

function importInto(url: string, { file, country }: Register): [milliseconds: number, megabytes: number] {
  return locative('import-streets', join(folder, file), '--country', country, '--db', url)
}

type Ask = (row: RegisterRow) => unknown

const sampleSize = 6000
const roundSize = 1000

/** Median microseconds for an address. Each round has other addresses, so no answer is asked for twice. */
async function timeOn(rows: readonly RegisterRow[], ask: Ask, size = roundSize): Promise<number> {
  const rounds = sampleSize / roundSize
  const times: number[] = []
  for (let round = 0; round < rounds; round++) {
    // A prime step takes the rows out of the register's order.
    const some = Array.from({ length: size }, (_, at) => rows[((round * size + at) * 7919) % rows.length] ?? []).flat()
    const start = performance.now()
    for (const row of some) await ask(row)
    times.push(((performance.now() - start) * 1000) / size)
  }
  return median(times)
}

const questions = {
  geocode:
    (locator: FullLocator): Ask =>
    (row) =>
      locator.geocode(locationOf(row)),
  complete:
    (locator: FullLocator): Ask =>
    (row) =>
      locator.search(unfinished(row), { kinds: ['address', 'street'], limit: 5 }),
  reverse:
    (locator: FullLocator): Ask =>
    ({ lat, lon }) =>
      locator.reverse({ lat: lat + 0.0001, lon }),
}

/** Each kind of question starts on a new store, with nothing in memory. */
async function timeQuestions(
  url: string,
  rows: readonly RegisterRow[],
  size = roundSize,
): Promise<Record<keyof typeof questions, number>> {
  const db = await openDatabase(url)
  const time = (question: keyof typeof questions): Promise<number> =>
    timeOn(rows, questions[question](createLocator({ streets: createStreetStore(db) })), size)
  try {
    return { geocode: await time('geocode'), complete: await time('complete'), reverse: await time('reverse') }
  } finally {
    await db.destroy()
  }
}

async function timeFullText(
  file: string,
  rows: readonly RegisterRow[],
): Promise<{ geocode: number; complete: number }> {
  const db = new Database(file)
  const select = db.prepare('select line, lat, lon from addresses where addresses match ? order by rank limit ?')
  const words = (text: string): string[] => (text.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => `"${word}"`)
  const whole: Ask = ({ street, number, postalCode, city }) =>
    select.all(words(`${street} ${number} ${postalCode} ${city}`).join(' '), 1)
  const started: Ask = (row) =>
    select.all(
      words(unfinished(row))
        .map((word, at) => (at > 0 ? `${word}*` : word))
        .join(' '),
      5,
    )
  try {
    return { geocode: await timeOn(rows, whole, 100), complete: await timeOn(rows, started, 100) }
  } finally {
    db.close()
  }
}

async function onPostgres(url: string, rows: readonly RegisterRow[]): Promise<void> {
  const name = `locative_bench_streets_${process.pid}`
  const server: Kysely<unknown> = await openDatabase(url)
  await sql`create database ${sql.id(name)}`.execute(server)
  try {
    const database = new URL(name, url).href
    reportAlone(
      '`import-streets` of Flanders, PostgreSQL',
      `${(importInto(database, flanders)[0] / 1000).toFixed(1)} s`,
    )
    for (const [question, time] of Object.entries(await timeQuestions(database, rows, 300))) {
      reportAlone(`${question} in Flanders, PostgreSQL`, `${time.toFixed(0)} µs`)
    }
  } finally {
    await sql`drop database ${sql.id(name)}`.execute(server)
    await server.destroy()
  }
}

const files = {
  flanders: join(scratch, 'flanders.sqlite'),
  paris: join(scratch, 'paris.sqlite'),
  peer: join(scratch, 'fts5.sqlite'),
}
const [importTime, memory] = importInto(files.flanders, flanders)
const [peerTime] = inNewProcess(fullTextScript(files.peer))
const { rows, count } = await surveyRegister(folder, flanders, sampleSize)
const bytes = statSync(files.flanders).size / count
report('`import-streets` of Flanders, SQLite', [importTime / 1000, peerTime / 1000], 's', 'FTS5', 1)
reportAlone('the same, peak memory', `${memory.toFixed(0)} MB`, '300 MB', memory <= 300)
reportAlone('the same, size', `${bytes.toFixed(1)} bytes an address`, '45 bytes', bytes <= 45)

const ours = await timeQuestions(files.flanders, rows)
const peer = await timeFullText(files.peer, rows)
report('geocode in Flanders, SQLite', [ours.geocode, peer.geocode], 'µs', 'FTS5', 20)
report('complete in Flanders, SQLite', [ours.complete, peer.complete], 'µs', 'FTS5', 5)
reportAlone('reverse in Flanders, SQLite', `${ours.reverse.toFixed(0)} µs`)

importInto(files.paris, paris)
const inParis = await timeQuestions(files.paris, (await surveyRegister(folder, paris, sampleSize)).rows)
for (const question of ['geocode', 'complete', 'reverse'] as const) {
  const growth = ours[question] / inParis[question]
  const times = `${inParis[question].toFixed(0)} µs, and ${growth.toFixed(2)} times that in Flanders`
  reportAlone(`${question} in Paris, SQLite`, times, 'at most 2', growth <= 2)
}

if (process.env.TEST_POSTGRES_URL) await onPostgres(process.env.TEST_POSTGRES_URL, rows)
