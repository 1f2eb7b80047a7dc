import { join } from 'node:path'
import { locative } from './command.ts'
import { asCsv, asWorkbook, customers } from './customers.ts'
import { median, reportAlone } from './measure.ts'
import { scratch } from './scratch.ts'

const database = join(scratch, 'enrich.sqlite')
const exported = join(scratch, 'us.geojson')
locative('export', 'us', '-o', exported)
locative('import', exported, '--db', database)

const enrich = (file: string, ...more: string[]): [number, number] =>
  locative('enrich', file, '--country', 'us', '-o', join(scratch, 'clean.csv'), ...more)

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
  '250 MB',
  memory <= 250,
)
