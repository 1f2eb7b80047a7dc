import '@locative/country-be'
import '@locative/country-us'
import { gzipSync } from 'node:zlib'
import { LocativeError, provinceOf } from '@locative/core'
import { describeWithReferenceData, referenceData } from '@locative/test-kit/files'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readPostalFile } from '../../src/import/index.ts'
import { postalAreas } from '../../src/index.ts'
import { read, sheetRows, workbook, zip } from './files.ts'

const city = 'L’Été'
const csv = `zip,city,province,country,latitude,longitude\n02134,${city},MA,us,42.35,-71.13\n`
const geonames = `US\t02134\t${city}\tMassachusetts\tMA\t\t\t\t\t42.35\t-71.13\t4\n`
const record = JSON.stringify({
  PostalCode: 2134,
  Place: city,
  country_code: 'US',
  position: { lat: 42.35, lng: '-71.13' },
})
const xlsx = workbook({ Codes: sheetRows(csv) })

test.each([
  ['GeoNames', geonames],
  ['a zip with a readme', zip({ 'readme.txt': 'Read me', 'US.txt': geonames })],
  ['gzip', gzipSync(geonames)],
  ['UTF-16', Buffer.from(`\uFEFF${csv.replaceAll(',', '\t')}`, 'utf16le')],
  ['Windows-1252', Buffer.from(csv.replace('’', '\x92'), 'latin1')],
  [
    'a spreadsheet’s CSV',
    `\uFEFFOur codes;;\r\n;;\r\nLNG;Postal Code;Town;LAT;Country\r\n-71,13;2134;"${city}";42,35;US\r\n\r\n`,
  ],
  ['no header, longitude first', `02134,${city},MA,us,-71.13,42.35`],
  [
    'other headings',
    `PC,Name,N,E\n02134,${city},42.35,-71.13`,
    { country: 'us', columns: { zip: 'pc', city: 'Name', lat: 'N', lon: 'E' } },
  ],
  ['JSON', `{"codes": [${record}]}`],
  ['JSON Lines', `${record}\n\n${record}\n`],
  ['JSON Lines with a comment and a last comma', `// Codes\n${record.replace(/}$/, ',}')}`],
  ['a stray byte in UTF-8', Buffer.concat([Buffer.from(`${csv}# `), Buffer.of(0xe9)])],
  ['an accountant’s minus', csv.replace('-71.13', '(71.13)')],
  ['a code formatted as a number', csv.replace('02134', '"2,134"')],
  ['xlsx', xlsx],
  ['xlsx in a zip', zip({ 'codes.xlsx': xlsx })],
  [
    'a dump',
    `-- it's\nDROP TABLE x; /* ( */\nINSERT INTO \`zipcodes\` VALUES ("02134", '${city}', 'MA', '+42.35', -71.13, , NULL, 'us');`,
  ],
])('reads %s', async (_, content, options) => {
  const { datasets, report } = await read(content, options)
  expect([...postalAreas(datasets[0])]).toEqual([
    { country: 'us', postalCode: '02134', lat: 42.35, lon: -71.13, places: [{ city, province: 'MA' }] },
  ])
  expect(report.problems).toEqual([])
})

test('reports skipped rows with line and reason', async () => {
  const { report } = await read(`${csv}\nabc,A,,us,1,1\n94063,"two\nlines",,us,91,1\n94063,B,,us,1,\n94063,C,,us,0,0`)
  expect(report).toMatchObject({ read: 5, kept: 3, skipped: 2 })
  expect(report.problems.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
    '4 "abc" is no postal code of United States',
    '5 "91" is no latitude',
  ])
})

test.each([
  ['AMBIGUOUS_COLUMNS', '5000,Aarau,AG,ch,47.39,8.05'],
  ['COUNTRY_NEEDED', 'zip,city\n1000,A'],
  ['UNKNOWN_COLUMN', 'pc,city,country\n1000,A,be'],
  ['NO_POSTAL_CODES', ''],
  ['LINE_TOO_LONG', gzipSync(`zip,city\n${'x'.repeat(5e6)}`)],
  ['UNREADABLE_FILE', gzipSync(csv).subarray(0, 40)],
  ['UNREADABLE_FILE', `[${record},`],
])('refuses with %s', async (code, content) => {
  await expect(read(content)).rejects.toMatchObject({ code })
})

test('an archive that declares too much is refused before it is unpacked', async () => {
  const archive = Buffer.from(zip({ 'US.txt': geonames }))
  archive.writeUInt32LE(3e9, archive.indexOf('PK\x01\x02') + 24)
  await expect(read(archive)).rejects.toMatchObject({ code: 'FILE_TOO_LARGE' })
})

test('a dump gives back any name in either quoting, and damage gives a clear error', async () => {
  const text = fc
    .array(fc.constantFrom("'", '"', '\\', '(', ')', ',', ';', '--', '/*', '#', 'é', 'x'), { maxLength: 12 })
    .map((parts) => parts.join(''))
  const dump = (value) => `INSERT INTO zipcodes (zip, city, country) VALUES ('1000', ${value}, 'be');`
  await fc.assert(
    fc.asyncProperty(text, fc.constantFrom("'", '"'), fc.boolean(), async (name, quote, doubled) => {
      const quoted = `${quote}A${name.replaceAll('\\', '\\\\').replaceAll(quote, (doubled ? quote : '\\') + quote)}${quote}`
      expect((await read(dump(quoted))).datasets[0].columns.city).toEqual([`A${name}`])
      await read(dump(name)).catch((error) => expect(error instanceof LocativeError && !error.cause).toBe(true))
    }),
    { numRuns: 300 },
  )
})

describeWithReferenceData('real files', () => {
  test.each(['be-with-header.csv', 'be.json', 'zipcodes.be.mysql'])('%s gives Belgium', async (name) => {
    const { datasets, report } = await readPostalFile(referenceData(`user-files/${name}`))
    expect([datasets.length, datasets[0].size, report.skipped]).toEqual([1, 1146, 0])
    expect([...postalAreas(datasets[0])].filter((area) => area.places[0].province !== provinceOf(area))).toEqual([])
  })
})
