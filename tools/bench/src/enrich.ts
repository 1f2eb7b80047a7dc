import { join } from 'node:path'
import { locative, locativeOf } from './command.ts'
import { asCsv, asWorkbook, customers } from './customers.ts'
import { median, report, reportAlone } from './measure.ts'
import { releasedCheckout, releasedCommit } from './released.ts'
import { scratch } from './scratch.ts'

const database = join(scratch, 'enrich.sqlite')
const exported = join(scratch, 'us.geojson')
locative('export', 'us', '-o', exported)
locative('import', exported, '--db', database)

const enrich = (file: string, ...more: string[]): [number, number] =>
  locative('enrich', file, '--country', 'us', '-o', join(scratch, 'clean.csv'), ...more)

const long = asCsv('enrich-long', customers(200_000))
const released = releasedCheckout()
const pairs = [1, 2, 3].map(() => ({
  ours: enrich(long),
  before: locativeOf(released, 'enrich', long, '--country', 'us', '-o', join(scratch, 'before.csv')),
}))
const seconds = [median(pairs.map(({ ours }) => ours[0])) / 1000, median(pairs.map(({ before }) => before[0])) / 1000]
const peak = Math.max(...pairs.map(({ ours }) => ours[1]))
report('`locative enrich` of 200,000 CSV rows', seconds, 's', releasedCommit, 2)
reportAlone('`locative enrich` of 200,000 CSV rows, peak memory', `${peak.toFixed(0)} MB`, '350 MB', peak <= 350)

const list = asCsv('enrich', customers(50_000))
const rounds = [1, 2, 3].map(() => ({ bundled: enrich(list)[0], sqlite: enrich(list, '--db', database)[0] }))
const bundled = median(rounds.map((round) => round.bundled)) / 1000
const sqlite = median(rounds.map((round) => round.sqlite)) / 1000
reportAlone(
  '`locative enrich` of 50,000 rows with `--db` on SQLite',
  `${sqlite.toFixed(1)} s beside ${bundled.toFixed(1)} s on bundled data: ${((100 * bundled) / sqlite).toFixed(0)} % of its speed`,
  '80 %',
  bundled / sqlite >= 0.8,
)

const [time, memory] = enrich(asWorkbook('enrich', customers(200_000)))
reportAlone(
  '`locative enrich` of 200,000 xlsx rows',
  `${memory.toFixed(0)} MB, ${(time / 1000).toFixed(1)} s`,
  '350 MB',
  memory <= 350,
)
