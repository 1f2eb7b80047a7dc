import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { file, folder, json, locative } from './run.ts'

const read = (path) => readFileSync(join(folder, path), 'utf8')
const load = async (path) => (await import(pathToFileURL(join(folder, path)).href)).default
const geoNames = (...rows) => rows.map((row) => `${row.replaceAll('|', '\t')}\t4\n`).join('')

const sweden = file(
  'SE.txt',
  geoNames(
    'SE|114 55|Stockholm|Stockholm|AB|||||59.3|18.1',
    'SE|123 45|Farsta|Stockholm|AB|||||59.2|18.1',
    'SE|411 01|Göteborg|Västra Götaland|O|||||57.7|12',
    'SE|411 01|Gränsby|Halland|N|||||57.7|12',
  ),
)
const brazil = file('BR.txt', geoNames('BR|40000-000|Salvador|Bahia|05|||||-12.9|-38.5'))

describe('new-country', () => {
  test('reads provinces, their codes and the bounds from the data', async () => {
    expect(await json(`new-country se --data ${sweden}`)).toMatchObject({ folder: 'locative-country-se' })
    expect(read('locative-country-se/src/provinces.ts')).toContain("{ code: 'O', name: 'Västra Götaland' }")
    expect(read('locative-country-se/src/postal-ranges.ts')).toMatch(
      /AB: '11455-12345',\s+O: '41101',\s+},\s+{\s+N: '41101'/,
    )
    expect(read('locative-country-se/src/sweden.ts')).toMatch(
      /geonames: {},\s+bounds: \[{ south: 57.5, west: 11.8, north: 59.5/,
    )
    expect(read('locative-country-se/data/SE.txt')).toBe(read(sweden))
  })

  test('calls a source partial that lacks the examples', async () => {
    await json(`new-country br brazil --package-name @shop/locative-country-br --data ${brazil}`)
    expect(read('brazil/src/brazil.ts')).toMatch(/lacks the examples 40301-110.*\n.*geonames: { coverage: 'partial' }/)
    expect(JSON.parse(read('brazil/package.json')).name).toBe('@shop/locative-country-br')
  })

  test('drops a withdrawn example that a large file lacks, and leaves scattered codes to the data', async () => {
    const row = (at) => `DK|${8200 + at}|By|Region ${at % 2}|8${at % 2}|||||56|10`
    const denmark = file('DK.txt', geoNames(...Array.from({ length: 500 }, (_, at) => row(at))))
    const { files } = await json(`new-country dk denmark --data ${denmark}`)
    expect(read('denmark/src/denmark.ts')).toMatch(/examples: \['8660'\][\s\S]*geonames: {},/)
    expect(files).not.toContain('src/postal-ranges.ts')
    expect(await json(`build-data ${denmark}`)).toMatchObject({ coverage: 'full' })
  })

  test('gives a country with no postal codes no postal data', async () => {
    await json('new-country ao angola')
    expect(Object.keys(JSON.parse(read('angola/package.json')).exports)).toEqual(['.', './package.json'])
  })

  test('takes a code of your own with a name', async () => {
    await json('new-country xq own --name Atlantis')
    expect(read('own/src/atlantis.ts')).toContain("code: 'xq'")
  })

  test.each([
    ['xx refused', 2, /"xx" is no ISO 3166-1 code.*--name/],
    ['se refused --package-name sweden', 2, /like locative-country-se/],
    ['se refused --data absent.txt', 1, /absent\.txt/],
    [`no refused --data ${sweden}`, 1, /the country is se, not no/],
  ])('%s is refused, and leaves nothing', async (line, code, message) => {
    expect(await locative(`new-country ${line}`)).toMatchObject({ code, err: expect.stringMatching(message) })
    expect(existsSync(join(folder, 'refused'))).toBe(false)
  })

  test('never writes into a folder that has files', async () => {
    mkdirSync(join(folder, 'mine'))
    file('mine/README.md', 'My work')
    expect(await locative('new-country se mine')).toMatchObject({
      code: 1,
      err: expect.stringMatching(/exists already/),
    })
    expect(read('mine/README.md')).toBe('My work')
  })
})

describe('build-data', () => {
  test('writes a module and its types from GeoNames', async () => {
    expect(await json(`build-data ${sweden} -o out/se.mjs`)).toMatchObject({
      country: 'se',
      codes: 3,
      coverage: 'full',
    })
    expect(await load('out/se.mjs')).toMatchObject({
      licence: 'CC BY 4.0',
      columns: { city: ['Göteborg', 'Farsta', 'Stockholm'] },
    })
    expect(read('out/se.d.mts')).toContain('PostalDataset')
  })

  test('takes a spreadsheet’s CSV, and calls it partial since it lacks known codes', async () => {
    const csv = file('codes.csv', Buffer.from('Postcode;City;Lat;Lon\r\n41101;Göteborg;57,7;12,0\r\n', 'latin1'))
    const { out } = await locative(`build-data ${csv} --country se -o csv.mjs`)
    expect(out).toMatch(/lacks 114 55.*, so it is marked partial[\s\S]*add --licence and --credit/)
    expect(await load('csv.mjs')).toMatchObject({
      coverage: 'partial',
      columns: { postalCode: ['411 01'], lat: [57.7] },
    })
    expect(await json(`build-data ${csv} --country se --coverage full`)).toMatchObject({ coverage: 'full' })
  })

  test('fetches into a folder, and reads that folder again without its notes', async () => {
    process.env.GEONAMES_MIRROR = folder
    expect(await json('build-data fetched --country se --fetch')).toMatchObject({ codes: 3 })
    file('fetched/readme.txt', 'This is no data.')
    expect(await json('build-data fetched')).toMatchObject({ codes: 3, report: { skipped: 0 } })
  })

  test('prefers an archive to the older text file beside it', async () => {
    mkdirSync(join(folder, 'both'))
    file('both/SE.txt', geoNames('SE|999 99|Gammal|||||||60|18'))
    // Files are told apart by their content, so text will do for the archive.
    file('both/SE.zip', read(sweden))
    expect(await json('build-data both')).toMatchObject({ codes: 3 })
  })

  test('writes an empty module only when that is allowed', async () => {
    mkdirSync(join(folder, 'empty'))
    expect(await locative('build-data empty --country se')).toMatchObject({
      code: 1,
      err: expect.stringMatching(/no postal file/),
    })
    expect(await json('build-data absent --country se --allow-empty')).toMatchObject({ codes: 0, coverage: 'none' })
  })

  test.each([
    [`${sweden} ${brazil} -o kept.js`, /has br, se\. Add --country/],
    [`${sweden} -o kept.json`, /must end in \.js or \.mjs/],
    [`${sweden} --fetch --country se -o kept.js`, /name one folder/],
  ])('%s is wrong usage, and keeps the old module', async (line, message) => {
    file('kept.js', 'old')
    expect(await locative(`build-data ${line}`)).toMatchObject({ code: 2, err: expect.stringMatching(message) })
    expect(read('kept.js')).toBe('old')
  })
})
