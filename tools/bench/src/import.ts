import { createRequire } from 'node:module'
import { join } from 'node:path'
import { locative, locativeOf } from './command.ts'
import { inNewProcess, median, report, reportAlone, root, worldFile } from './measure.ts'
import { releasedCheckout, releasedCommit } from './released.ts'
import { scratch } from './scratch.ts'

const driver = createRequire(join(root, 'packages/postal-store/package.json')).resolve('better-sqlite3')

/** It splits the lines and inserts them into a table with three indexes, in one transaction. */
const bareScript = (database: string): string => `
  const { readFileSync } = await import('node:fs')
  const { gunzipSync } = await import('node:zlib')
  const { default: Database } = await import(${JSON.stringify(driver)})
  const db = new Database(${JSON.stringify(database)})
  db.exec(\`create table places (country, code, city, name1, code1, name2, code2, name3, code3, lat real, lon real, accuracy);
    create index by_code on places (country, code);
    create index by_city on places (country, city);
    create index by_position on places (lat, lon)\`)
  const insert = db.prepare('insert into places values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)')
  db.transaction(() => {
    for (const line of gunzipSync(readFileSync(${JSON.stringify(worldFile)})).toString().trimEnd().split('\\n')) {
      insert.run(line.split('\\t'))
    }
  })()
  db.close()`

const released = releasedCheckout()
const rounds = [1, 2, 3].map((round) => ({
  ours: locative('import', worldFile, '--db', join(scratch, `import-${round}.sqlite`)),
  before: locativeOf(released, 'import', worldFile, '--db', join(scratch, `before-${round}.sqlite`)),
  bare: inNewProcess(bareScript(join(scratch, `bare-${round}.sqlite`))),
}))
const ours = median(rounds.map((round) => round.ours[0])) / 1000
const bare = median(rounds.map((round) => round.bare[0])) / 1000
const memory = Math.max(...rounds.map((round) => round.ours[1]))

const work = '`locative import` of 516,935 rows into SQLite'
const times = `${ours.toFixed(1)} s beside a bare script's ${bare.toFixed(1)} s: ${(ours / bare).toFixed(2)}×`
reportAlone(work, times, 'within 1.8×', ours / bare <= 1.8)
report(work, [ours, median(rounds.map((round) => round.before[0])) / 1000], 's', releasedCommit, 1)
reportAlone(`${work}, peak memory`, `${memory.toFixed(0)} MB`, '350 MB', memory <= 350)
