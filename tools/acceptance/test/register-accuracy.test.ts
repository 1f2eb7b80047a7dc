import '@locative/country-be'
import '@locative/country-fr'
import '@locative/country-us'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { openDatabase } from '@locative/postal-store/connect'
import { createStreetStore } from '@locative/street-store'
import { describeWithReferenceData, referenceData, scratchFolder } from '@locative/test-kit/files'
import { beforeAll, expect, test } from 'vitest'
import {
  businessesIn,
  locatorOn,
  parisQueries,
  registers,
  surveyRegister,
  vermontShops,
} from '../../bench/src/accuracy/street-samples.ts'
import {
  mistyped,
  scoreCompleted,
  scoreFirst,
  scoreInvented,
  scoreOwn,
  scorePlaced,
  strangers,
} from '../../bench/src/accuracy/street-scores.ts'

const folder = referenceData('')

/** All of Flanders would take too long. This keeps every 20th code, and at each business's code the streets with its initial. */
function sliceOfFlanders(businesses) {
  const wanted = new Set(
    businesses.map(
      ({ location }) => `${location.postalCode} ${/\p{L}{2}/u.exec(location.street)?.[0][0].toUpperCase()}`,
    ),
  )
  const text = gunzipSync(readFileSync(referenceData(registers.flanders.file))).toString('latin1')
  const lines = [text.slice(0, text.indexOf('\n'))]
  for (const [line, initial, code] of text.matchAll(/^(?:[^,]*,){3}(.).*,(\d{4}),,\r?$/gm)) {
    if (code % 200 === 70 || wanted.has(`${code} ${initial}`)) lines.push(line)
  }
  const scratch = scratchFolder()
  writeFileSync(join(scratch, 'slice.csv'), lines.join('\n'), 'latin1')
  return [scratch, { ...registers.flanders, file: 'slice.csv' }]
}

describeWithReferenceData('accuracy on real registers', () => {
  let locator
  let flanders
  beforeAll(async () => {
    const streets = createStreetStore(await openDatabase(':memory:'))
    await streets.migrate()
    flanders = sliceOfFlanders(businessesIn(folder, 'be'))
    for (const [from, { file, country }] of [flanders, [folder, registers.vermont], [folder, registers.paris]]) {
      await streets.import(join(from, file), { country })
    }
    locator = await locatorOn(streets, folder, ['us', 'be'])
  })

  test.for([
    ['Vermont shops', () => vermontShops(folder), 79, 93],
    // The slice lacks a few streets that the whole register has.
    ['Flemish businesses', () => businessesIn(folder, 'be'), 74, 93],
    ['Parisian businesses', () => businessesIn(folder, 'fr'), 96, 98],
  ])('%s are placed', async ([, rows, houses, streets]) => {
    const { house, street, far } = await scorePlaced(locator, rows())
    expect(house.percent).toBeGreaterThanOrEqual(houses)
    expect(street.percent).toBeGreaterThanOrEqual(streets)
    expect(far.percent).toBeLessThanOrEqual(2)
  })

  test('the Paris queries give their house first, but for the four whose number the register lacks', async () => {
    expect((await scoreFirst(locator, parisQueries(folder))).percent).toBeGreaterThanOrEqual(96)
  })

  // Half a name is mostly "Rue de P" here. For over half of the addresses, more than five have that start and that number.
  test('Paris’s own addresses are completed as far as half a name tells them apart', async () => {
    const { rows } = await surveyRegister(folder, registers.paris, 500)
    expect((await scoreCompleted(locator, rows)).percent).toBeGreaterThanOrEqual(60)
  })

  test('a register’s own addresses are found and completed, and others are not', async () => {
    const survey = await surveyRegister(...flanders, 1000)
    const rows = survey.rows.filter((_, at) => at % 4 === 0)
    const { madeUp, faraway } = strangers(survey)
    expect((await scoreOwn(locator, rows)).percent).toBeGreaterThanOrEqual(99)
    expect((await scoreOwn(locator, rows, mistyped)).percent).toBeGreaterThanOrEqual(95)
    expect((await scoreCompleted(locator, rows)).percent).toBeGreaterThanOrEqual(95)
    expect((await scoreInvented(locator, [...madeUp, ...faraway])).percent).toBeLessThan(0.2)
  })
})
