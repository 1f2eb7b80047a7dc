import { join, resolve } from 'node:path'
import { importInstalledCountries } from '@locative/cli'
import { openDatabase } from '@locative/postal-store/connect'
import { createStreetStore } from '@locative/street-store'
import { businessesIn, locatorOn, parisQueries, registers, surveyRegister, vermontShops } from './street-samples.ts'
import {
  mistyped,
  type StreetScore,
  scoreCompleted,
  scoreFirst,
  scoreInvented,
  scoreOwn,
  scorePlaced,
  strangers,
} from './street-scores.ts'

const folder = process.env.LOCATIVE_REFERENCE_DATA ?? resolve(import.meta.dirname, '../../../../../shared/data')
await importInstalledCountries([import.meta.dirname])
const db = await openDatabase(':memory:')
const streets = createStreetStore(db)
await streets.migrate()
for (const { file, country } of Object.values(registers)) await streets.import(join(folder, file), { country })
const locator = await locatorOn(
  streets,
  folder,
  Object.values(registers).map(({ country }) => country),
)

const cell = ({ percent, cases }: StreetScore): string =>
  cases > 0 ? `${percent.toFixed(percent < 1 ? 2 : 1)} % of ${cases}` : ''
const printRow = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`)

function printHeadings(...headings: string[]): void {
  console.log()
  printRow(...headings)
  printRow(...headings.map(() => '---'))
}

printHeadings('`geocode`', 'at a house', 'at least in a street', 'houses over 1 km off')
for (const [name, rows] of [
  ['Vermont shops', vermontShops(folder)],
  ['Flemish businesses', businessesIn(folder, 'be')],
  ['Parisian businesses', businessesIn(folder, 'fr')],
] as const) {
  const { house, street, far } = await scorePlaced(locator, rows)
  printRow(name, cell(house), cell(street), cell(far))
}

printHeadings(
  'register',
  'its own addresses',
  'with two letters swapped',
  'completed among five',
  'a made-up street given as a house',
  'one from 50 km away',
)
for (const register of Object.values(registers)) {
  const survey = await surveyRegister(folder, register, 2000)
  const { rows } = survey
  const { madeUp, faraway } = strangers(survey)
  const scores = [
    await scoreOwn(locator, rows),
    await scoreOwn(locator, rows, mistyped),
    await scoreCompleted(locator, rows),
    await scoreInvented(locator, madeUp),
    await scoreInvented(locator, faraway),
  ]
  printRow(register.name, ...scores.map(cell))
}

printHeadings('`search`', 'the right house first')
printRow('Paris queries', cell(await scoreFirst(locator, parisQueries(folder))))
console.log()
await db.destroy()
