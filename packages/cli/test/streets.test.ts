import { beforeAll, expect, test } from 'vitest'
import { file, json, locative } from './run.ts'

const register = file(
  'halle.csv',
  [
    'LON,LAT,NUMBER,STREET,UNIT,CITY,DISTRICT,REGION,POSTCODE',
    '4.2372,50.7355,13,Basiliekstraat,,Halle,,,1500',
    '4.2374,50.7359,17,Basiliekstraat,,Halle,,,1500',
    '4.2376,50.7361,,Basiliekstraat,,Halle,,,1500',
    '4.3,50.7,1,Proefweg,,Proefdorp,,,1599',
  ].join('\n'),
)
const db = '--db streets.sqlite'

let imported
beforeAll(async () => {
  imported = await locative(`import-streets ${register} --country be --credit Ours ${db}`)
})

test('import-streets says what it took and skipped, and status lists the source', async () => {
  expect(imported.out).toContain('Imported 3 addresses as "halle.csv" (be, plain headings): 3 houses in 2 streets.')
  expect(imported.out).toContain('Skipped 1: no house number (line 4).')
  expect((await locative(`status ${db}`)).out).toMatch(/be +3 +2 +\S+ +halle\.csv\n[\s\S]*Ours/)
})

test('search, nearby and enrich use the streets of a database that has no postal data', async () => {
  const list = file(
    'list.csv',
    'street,zip,city\nBasiliekstr. 13,1500,Halle\nBasiliekstraat 15,1500,Halle\nMeir 1,2000,Antwerpen',
  )
  const [found, nearby, enriched] = await Promise.all([
    json(`search basiliekstraat 13 hal ${db}`),
    locative(`nearby Basiliekstraat 13 Halle --distance 30 ${db}`),
    locative(`enrich ${list} --country be ${db}`),
  ])
  expect(found[0]).toMatchObject({ kind: 'address', street: 'Basiliekstraat 13', lat: 50.7355 })
  expect([nearby.code, nearby.err]).toEqual([0, expect.stringContaining('is the house at 50.7355,4.2372')])
  const [headings, ...rows] = enriched.out.trim().split(/\r?\n/)
  expect(headings).toContain('locative_precision')
  expect(rows.map((row) => /,(address|street)(,|$)/.exec(row)?.[1])).toEqual(['address', 'street', undefined])
})

test('enrich places a list alike with one thread or two, and with or without postal data in the database', async () => {
  const list = file(
    'doors.csv',
    'straat;huisnummer;postcode;gemeente\nBasiliekstr.;13;1500;Halle\nBasiliekstraat;15;1500;Halle\nMeir;1;2000;Antwerpen',
  )
  const both = '--db both.sqlite'
  await locative(`import-streets ${register} --country be --postal-codes ${both}`)
  const enrich = (database, threads) =>
    locative(`enrich ${list} --country be ${database}`, { LOCATIVE_THREADS: threads })
  const [first, ...others] = await Promise.all([enrich(db, '1'), enrich(db, '2'), enrich(both, '2')])
  const [, house, between, outside] = first.out.trim().split(/\r?\n/)
  expect(house).toMatch(/,50\.7355,4\.2372,exact,.*,verified,.*,address$/)
  expect(between).toMatch(/,50\.7357,4\.2373,exact,.*,unchecked,.*,street$/)
  expect(outside).toMatch(/,51\.2\d*,4\.\d+,postal,/)
  for (const { code, out } of others) expect([code, out]).toEqual([0, first.out])
})

test('--postal-codes adds the codes that the bundled data lacks, and remove-streets leaves them', async () => {
  const other = '--db codes.sqlite'
  expect((await json(`import-streets ${register} --country be --postal-codes ${other}`)).postalCodes).toBeGreaterThan(0)
  const missing = await locative(`remove-streets gent.csv ${other}`)
  expect([missing.code, missing.err]).toEqual([1, expect.stringContaining('The sources are: halle.csv (be).')])
  expect(await json(`remove-streets halle.csv ${other}`)).toMatchObject([{ houses: 3 }])
  const [added, bundled] = await Promise.all([json(`lookup be 1599 ${other}`), json(`lookup be 9000 ${other}`)])
  expect([added.city, bundled.city]).toEqual(['Proefdorp', 'Gent'])
})
