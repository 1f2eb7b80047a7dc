import { join, resolve } from 'node:path'
import { importInstalledCountries } from '@locative/cli'
import { readPairs, scorePairs } from './pair-scores.ts'

const folder = process.env.LOCATIVE_REFERENCE_DATA ?? resolve(import.meta.dirname, '../../../../../shared/data')
await importInstalledCountries([import.meta.dirname])

const [samples, measure] = ['pairs', 'measure/pairs'].map((name) =>
  scorePairs(readPairs(join(folder, `addresses/${name}.jsonl`))),
)

const rows = [
  ['schools', 'true pairs found, schools', '86 %'],
  ['fuel', 'true pairs found, filling stations', '65 %'],
  ['othersMatched', 'other sites called `likely` or `same`', 'under 0.6 %'],
  ['othersSame', 'other sites called `same`', 'at most 0.03 %'],
] as const

console.log('| `matchLocations` | samples | held out | target |\n| --- | --- | --- | --- |')
for (const [score, name, target] of rows)
  console.log(`| ${name} | ${samples?.[score].toFixed(2)} % | ${measure?.[score].toFixed(2)} % | ${target} |`)
