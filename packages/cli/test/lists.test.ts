import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import readWorkbook from 'read-excel-file/node'
import { beforeAll, describe, expect, test } from 'vitest'
import { writeWorkbook } from '../src/lists/xlsx.ts'
import { file, folder, locative } from './run.ts'

/** The rows that a command writes, without the prefix of the added columns, and with what it told as `err`. */
async function rowsOf(line) {
  const { code, err } = await locative(`${line} --json -o rows.jsonl`)
  expect(code, err).toBe(0)
  const lines = readFileSync(join(folder, 'rows.jsonl'), 'utf8').trimEnd().split('\n')
  return Object.defineProperty(
    lines.map((row) => JSON.parse(row.replaceAll('"locative_', '"'))),
    'err',
    { value: err },
  )
}

async function workbook(name, sheets) {
  await writeWorkbook(
    join(folder, name),
    Object.entries(sheets).map(([name, rows]) => ({ name, rows: [rows.map((cells) => ({ cells }))] })),
  )
  return name
}

describe('enrich', () => {
  const near = (value) => expect.closeTo(value, 0)
  const cases = [
    [
      'a right address',
      '5 Elm St Apt 2;Redwood City;California;94063',
      {
        status: 'verified',
        valid: 'true',
        province: 'CA',
        street_name: 'Elm St',
        house_number: '5',
        unit: 'Apt 2',
        time_zone: 'America/Los_Angeles',
      },
    ],
    ['a town that has the code in another name', ';Mt. Vernon;IL;62864', { status: 'verified', city: 'Mt. Vernon' }],
    ['a town across its code’s border', ';Dulles;VA;20041', { status: 'verified' }],
    ['a real town that resembles the right one', ';North Hero;VT;05486', { city: 'North Hero' }],
    ['a row of very many cells', `;;;94063${';'.repeat(100_000)}`, { status: 'verified' }],
    ['a town in capitals', ';PALO ALTO;;94301', { status: 'verified', city: 'Palo Alto' }],
    ['a town in its other language', ';Brussel;;1000;België', { city: 'Brussel', country: 'be', latitude: near(50.8) }],
    [
      'a town with no code',
      ';Tucson',
      { status: 'verified', province: 'AZ', latitude: near(32.2), time_zone: 'America/Phoenix' },
    ],
    ['one of many namesakes', ';Springfield', { status: 'unchecked', valid: 'false', latitude: null }],
    ['a town that does not exist', ';Qqqzzz;CA', { status: 'wrong', valid: 'false' }],
    [
      'a ZIP+4 that lost its zero',
      ';Hartford;;61031234',
      { status: 'corrected', postal_code: '06103-1234', province: 'CT', latitude: near(41.8) },
    ],
    ['the same with its hyphen', ';;;6103-1234', { status: 'corrected', postal_code: '06103-1234' }],
    [
      'a code that lost a digit',
      ';Redwood City;;9406',
      { status: 'wrong', postal_code: '9406', province: 'CA', latitude: near(37.5) },
    ],
    ['a code that is none', ';;;94', { status: 'wrong', province: null, latitude: null }],
    ['a Mexican code that lost its zero', ';;;3100;MX', { postal_code: '03100', province: 'CMX', valid: 'false' }],
    ['a misspelled town', ';Sacremento;CA;95814', { status: 'corrected', city: 'Sacramento' }],
    [
      'another town',
      ';Dallas;TX;94063',
      { status: 'wrong', city: 'Dallas', reason: expect.stringMatching(/State.*City|City.*State/) },
    ],
    ['a territory', ';Ponce;;00716;Puerto Rico', { country: 'pr', latitude: near(18) }],
    ['a country with no data', ';;;600;Islande', { country: 'is', status: 'unchecked', valid: 'false' }],
    ['an unknown country', ';;;94063;Atlantis', { status: 'wrong', valid: 'false', latitude: null }],
    ['nothing', ';;;;;;;note', { status: 'unchecked', valid: 'false', issues: 'The row has no address.' }],
    ['a database’s empty values', 'NULL;;;94063;;\\N;\\N', { status: 'verified', street: null, source: 'postal' }],
    ['its own coordinates', ';;;94063;;37,49;-122,2', { status: 'verified', latitude: 37.49, source: 'user' }],
    ['swapped coordinates', ';;;94063;;-122.2;37.49', { status: 'corrected', latitude: 37.49 }],
    [
      'a whole address as the street',
      '5 Elm St, Palo Alto, CA 94301;;;94301',
      { street: '5 Elm St', city: 'Palo Alto' },
    ],
    ['a very long cell', `${'x '.repeat(600_000)};;;94063`, { status: 'wrong' }],
    [
      'an unclosed quotation mark',
      '"5 Elm St;;;94063',
      { status: 'wrong', reason: expect.stringContaining('quotation mark') },
    ],
    ['the row after that', ';;;10001', { status: 'verified', city: 'New York' }],
  ]
  let rows
  beforeAll(async () => {
    const list = file(
      'cases.csv',
      ['Street;City;State;Zip;Country;Lat;Lon;Note', ...cases.map(([, row]) => row)].join('\n'),
    )
    rows = await rowsOf(`enrich ${list} --country us`)
  })

  test.each(cases.map(([name, , expected], at) => [name, at, expected]))('judges %s', (_, at, expected) => {
    expect(rows[at]).toMatchObject(expected)
  })

  test('names the columns, and counts each status and the rows with no position', () => {
    const count = (status) => `${rows.filter((row) => row.status === status).length} ${status}`
    const unplaced = rows.filter(({ latitude }) => latitude === null).length
    expect(rows.err).toMatch(/Columns: street = Street, postalCode = Zip.*Not used: Note/)
    expect(rows.err).toContain(
      `${['verified', 'corrected', 'unchecked', 'wrong'].map(count).join(', ')}; ${unplaced} with no position`,
    )
  })

  test('reads whole addresses, and goes on after one that is too long', async () => {
    const lines = [
      'formatted_address',
      'word '.repeat(600),
      '"9 Oak Rd, Suite 4, Bangor, ME 04401, USA"',
      '"12 Pine Circle Mobile, AL 36602"',
    ]
    expect(await rowsOf(`enrich ${file('whole.csv', lines.join('\n'))} --country us`)).toMatchObject([
      { status: 'wrong' },
      { street: '9 Oak Rd', additional: 'Suite 4', city: 'Bangor' },
      { street: '12 Pine Circle', city: 'Mobile', status: 'verified' },
    ])
  })

  test('joins a house number to its street, and works from a database', async () => {
    const list = file(
      'nl.csv',
      `Straat;Nr;Postcode;Gemeente\n${'Veldstraat;12;9000;Gent\nMeir;1;3000;Leuven\n'.repeat(2)}`,
    )
    await locative(
      `import ${file('be.csv', 'zip,city,lat,lon\n9000,Gent,51.05,3.72\n2000,Antwerpen,51.22,4.4')} --country be --db a.sqlite`,
    )
    const [first, second] = await rowsOf(`enrich ${list} --country be --db a.sqlite`)
    expect([first, second]).toMatchObject([
      { street: 'Veldstraat 12', status: 'verified', latitude: 51.05 },
      { status: 'wrong' },
    ])
  })

  test('reads every sheet with addresses, and writes a workbook with codes as text', async () => {
    const book = await workbook('in.xlsx', {
      Notes: [['Address list'], ['zip', 'The postal code'], ['city', 'The town']],
      West: [
        ['name', 'zip', 'orders'],
        ['=A1 & <b>', 94063, 3],
      ],
      East: [
        ['zip', 'name'],
        [2134, 'B'],
      ],
    })
    const [heading, west, east] = (await locative(`enrich ${book} --country us`)).out.split('\n')
    expect([heading, west, east]).toEqual(
      [/^name,zip,orders,.*,locative_sheet$/, /^'=A1 & <b>,94063,3,us,.*,West$/, /^B,2134,,us,,02134,.*,East$/].map(
        (line) => expect.stringMatching(line),
      ),
    )
    await locative(`enrich ${book} --country us -o out.xlsx`)
    const sheets = await readWorkbook(join(folder, 'out.xlsx'))
    expect(sheets.map(({ sheet }) => sheet)).toEqual(['Notes', 'West', 'East'])
    expect(sheets[1].data[1].slice(0, 3)).toEqual(['=A1 & <b>', '94063', 3])
    expect(sheets[2].data[1].slice(4, 8)).toEqual(['02134', 'Allston', 'MA', near(42.4)])
    expect(await rowsOf(`enrich ${book} --country us --sheet East`)).toMatchObject([{ name: 'B' }])
  })

  test('leaves out a stray cell far outside the table, and says so', async () => {
    const book = await workbook('stray.xlsx', { A: [['zip'], [94063], ...Array(500).fill([]), [...Array(400), 'x']] })
    const { out, err } = await locative(`enrich ${book} --country us`)
    expect([out.trimEnd().split('\n').length, err]).toEqual([2, expect.stringContaining('Row 503 has only "x"')])
  })
})

describe('dedupe', () => {
  const list = file(
    'twice.csv',
    [
      'id,street,city,zip',
      'a,12 N Elm Street Apt 4,Boston,02114',
      'b,14 N Elm St,Boston,02114',
      'c,12 North Elm St. #4,BOSTON,2114',
      'd,12 N Elm St Apt 5,Boston,02114',
      'e,90 Cambridge St,Boston,',
      'f,90 Cambrige St,Boston,02114',
      'g,,Boston,02114',
      'h,,Boston,02114',
      'i,90 Cambridge St,,94063',
      'j,14 N Elm St,Boston,02114',
    ].join('\n'),
  )
  const groups = async (options) =>
    (await rowsOf(`dedupe ${list} --country us${options}`))
      .map(({ id, group, verdict }) => `${id}${group} ${verdict}`)
      .join()

  test('keeps every row, with its group and verdict', async () => {
    expect(await groups('')).toBe(
      'a1 same,b2 same,c1 same,d3 different,e4 likely,f4 likely,g5 null,h6 null,i7 different,j2 same',
    )
  })

  test('can keep one row of each group, and group only what is the same', async () => {
    expect(await groups(' --unique --strict')).toBe(
      'a1 same,b2 same,d3 different,e4 different,f5 different,g6 null,h7 null,i8 different',
    )
  })

  test('says how many rows it left out, and writes them to a file', async () => {
    const { err } = await locative(`dedupe ${list} --country us --unique -o kept.csv --left-out repeats.csv`)
    const ids = (name) =>
      readFileSync(join(folder, name), 'utf8')
        .match(/^\w(?=,)/gm)
        .join('')
    expect([ids('kept.csv'), ids('repeats.csv')]).toEqual(['abdeghi', 'cfj'])
    expect(err).toContain('3 rows were left out: 2 the same, 1 likely.')
    expect((await locative(`dedupe ${list} --unique --left-out ${list}`)).code).toBe(2)
  })

  test('finds repeats among many units of one building and many streets of one town', async () => {
    const name = (at) =>
      [...at.toString(7).padStart(4, '0')]
        .map((digit) => ['bar', 'kel', 'mon', 'tis', 'wug', 'dof', 'zyp'][digit])
        .join('')
    const first = Array.from({ length: 600 }, (_, at) => (at % 2 ? `1 Main St Apt ${at}` : `1 ${name(at)} Road`))
    const again = first.map((street) => street.replace('Apt ', '#').replace(' Road', ''))
    const text = [
      'street,city,zip',
      ...first.map((street) => `${street},Boston,02114`),
      ...again.map((street) => `${street},Boston,`),
    ]
    const rows = await rowsOf(`dedupe ${file('many.csv', text.join('\n'))} --country us`)
    expect(rows.map(({ group }) => group)).toEqual([...first.keys(), ...first.keys()].map((at) => at + 1))
  })
})
