import '@locative/country-us'
import { gzipSync } from 'node:zlib'
import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readDelimited } from '../../src/import/formats/delimited.ts'
import { readTables } from '../../src/import/index.ts'
import { file, read, sheetRows, summary, workbook, zip } from './files.ts'

async function rowsOf(batches) {
  const all = []
  for await (const rows of batches) all.push(...rows)
  return all
}

async function tablesOf(content, options) {
  const tables = []
  for await (const { batches } of readTables(file(content), options)) tables.push(await rowsOf(batches))
  return tables
}

const cellsOf = async (content, options) => (await tablesOf(content, options))[0].map(({ cells }) => cells)

test('splits CSV as csv-parse does, wherever the pieces end', async () => {
  const cell = fc.string({ unit: fc.constantFrom('a', 'é', '"', ',', '\n', ' ', '\\'), maxLength: 6 })
  const quoted = (text) => (/[",\n ]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(cell, cell), { minLength: 1 }),
      fc.integer({ min: 1, max: 9 }),
      async (rows, size) => {
        const csv = rows.map((row) => row.map(quoted).join()).join('\n')
        const pieces = csv.match(new RegExp(`.{1,${size}}`, 'gs'))
        expect((await rowsOf(readDelimited(pieces, 'a,b', false))).map(({ cells }) => cells)).toEqual(parse(csv))
      },
    ),
    { numRuns: 1000 },
  )
})

test.each([
  ['"Big" Al,"x"', ['"Big" Al', 'x']],
  ['"Joe "JJ" Smith, Jr",x', ['Joe "JJ" Smith, Jr', 'x']],
  ['"The \\"Old\\" Mill",x', ['The "Old" Mill', 'x']],
  ['12" Pizza, "a, b" ', ['12" Pizza', 'a, b']],
])('keeps the stray quotation marks of %s', async (line, cells) => {
  expect(await cellsOf(`a,b\n${line}\nc,d`)).toEqual([['a', 'b'], cells, ['c', 'd']])
})

test('an unclosed quotation mark spoils only its row, or is an error', async () => {
  const csv = 'a,b\n"open,1\nnext,2\n"Smith, J",3\n"last,4'
  const [rows] = await tablesOf(csv, { tolerant: true })
  expect(rows.map(({ line, cells, fault }) => [line, cells[1], Boolean(fault)])).toEqual([
    [1, 'b', false],
    [2, '1', true],
    [3, '2', false],
    [4, '3', false],
    [5, '4', true],
  ])
  await expect(tablesOf(csv)).rejects.toThrow(/line 2 is not closed/)
})

test('a semicolon in every row is not the separator of a file with commas', async () => {
  expect((await cellsOf('name,tags,zip\nA,x;y,1\nB,x;z,2'))[1]).toEqual(['A', 'x;y', '1'])
})

test('finds a legacy encoding whose first accent comes late', async () => {
  const rows = await cellsOf(Buffer.from(`${'a,b\n'.repeat(50_000)}Liège,b`, 'latin1'))
  expect(rows.at(-1)).toEqual(['Liège', 'b'])
})

test('reads a workbook’s cells as they are shown', async () => {
  const parts = {
    'xl/sharedStrings.xml':
      '<x:sst><x:si><x:r><x:t>東</x:t></x:r><x:r><x:t>京 &amp;_x000A_</x:t></x:r><x:rPh><x:t>トウ</x:t></x:rPh></x:si></x:sst>',
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000\\-0000"/></numFmts><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>',
  }
  const cells =
    '<c t="s"><v>0</v></c><c r="C2" s="1"><v>45292</v></c><c s="2"><v>21143251</v></c><c><f>A1</f><v>0.10000000000000001</v></c><c t="b"><v>1</v></c><c r="XFD2" s="1"/>'
  expect(await cellsOf(workbook({ A: `<row r="2">${cells}</row>` }, parts))).toEqual([
    [],
    ['東京 &\n', '', '2024-01-01', '02114-3251', '0.1', 'true'],
  ])
})

test('a stray cell far away adds one short row', async () => {
  const [rows] = await tablesOf(
    workbook({ A: `${sheetRows('zip,city')}<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>` }),
  )
  expect(rows.slice(1)).toEqual([{ line: 1048576, cells: ['', '', '1'] }])
})

test('reads every sheet that has codes, or the one that is named', async () => {
  const book = workbook({
    Notes: sheetRows('Read me'),
    West: sheetRows('zip,city\n94063,A'),
    East: sheetRows('town,zip\nB,2134'),
  })
  expect(summary(await read(book, { country: 'us' }))).toEqual(['02134 | B MA', '94063 | A CA'])
  for (const sheet of ['east', 3]) expect(summary(await read(book, { country: 'us', sheet }))).toEqual(['02134 | B MA'])
  await expect(read(book, { sheet: 'North' })).rejects.toThrow(/sheets are: Notes, West, East/)
})

test.each(['~', '^', ':', '#', '*', '!', '¦', '§', '\x01', '\x1f', '~|~', '||', '::'])(
  'splits at %j',
  async (separator) => {
    const rows = [
      ['Name', 'Address', 'Note', 'Postcode'],
      ['Clinic', '1 Mill Lane, Leeds', '', 'LS1 4AP'],
      ['Shop', `"2 High St${separator} rear"`, 'a;b', 'OX1 4AP'],
    ]
    const cells = await cellsOf(rows.map((row) => row.join(separator)).join('\n'))
    expect(cells).toEqual(rows.map((row) => row.map((cell) => cell.replaceAll('"', ''))))
  },
)

test.each([
  ['Clinics, March\n\nName~Zip\nA~1\nB~2', ['B', '2']],
  ['zip lat lon\n94063 37.5 -122.2\n02114 42.4 -71.1', ['02114', '42.4', '-71.1']],
  ['a||c|d\n1||3|4\n5||7|8', ['5', '', '7', '8']],
  ['Postal code\nLS1 4AP\nOX1 4AP', ['OX1 4AP']],
  ['address\n1/2 Main St\n3/4 High St\n5/6 Elm St', ['5/6 Elm St']],
  ['mail,zip,note\na@x.org,1\nb@x.org,2,c\nc@x.org,3\nd@x.org,4,e,f', ['d@x.org', '4', 'e', 'f']],
  ['name,hours\nA,9~17\nB,9~18', ['B', '9~18']],
])('takes only a mark that splits all of %j alike', async (text, last) => {
  expect((await cellsOf(text)).at(-1)).toEqual(last)
})

test('leaves out a hidden sheet with a note, unless it is asked for', async () => {
  const book = workbook({ Hidden: sheetRows('zip,city\n2134,Old'), Current: sheetRows('zip,city\n94063,New') })
  const result = await read(book, { country: 'us' })
  expect([summary(result), result.report.notes]).toEqual([
    ['94063 | New CA'],
    [expect.stringContaining('"Hidden" is hidden')],
  ])
  expect(summary(await read(book, { country: 'us', sheet: 1 }))).toEqual(['94063 | New CA'])
  expect(summary(await read(book, { country: 'us', sheet: 'hidden' }))).toEqual(['02134 | Old MA'])
  expect(await tablesOf(book, { hidden: true })).toHaveLength(2)
})

test.each([
  [20, 0.375, '9:00'],
  [21, 0.3751736111, '9:00:15'],
  [46, 1.5, '36:00'],
  [22, 45356.60416666667, '2024-03-05 14:30'],
  [20, 45356.375, '2024-03-05 09:00'],
  ['[h]:mm', 400, '9600:00'],
  ['[$-409]h:mm\\ AM/PM', 0.75, '18:00'],
  ['mmm', 45292, '2024-01-01'],
  ['0.0&quot; h&quot;', 1.5, '1.5'],
])('reads the format %s with %d as %s', async (format, stored, shown) => {
  const isBuiltIn = typeof format === 'number'
  const own = isBuiltIn ? '' : `<numFmt numFmtId="164" formatCode="${format}"/>`
  const styles = `<styleSheet>${own}<cellXfs><xf numFmtId="${isBuiltIn ? format : 164}"/></cellXfs></styleSheet>`
  expect(await cellsOf(workbook({ A: `<row><c><v>${stored}</v></c></row>` }, { 'xl/styles.xml': styles }))).toEqual([
    [shown],
  ])
})

test('reads a cell once that has both a value and a text', async () => {
  const row = '<row><c t="inlineStr"><v>Gent</v><is><t>Gent</t></is></c><c t="inlineStr"><v>Mol</v></c></row>'
  expect(await cellsOf(workbook({ A: row }))).toEqual([['Gent', 'Mol']])
})

test('finds a workbook’s parts by their links, in any letter case', async () => {
  const link = (kind, target) => `<Relationship Id="${kind}" Type="r/${kind}" Target="${target}"/>`
  const parts = {
    '_rels/.rels': `<Relationships>${link('officeDocument', '/book/main.xml')}</Relationships>`,
    'Book/Main.xml': '<workbook><sheet name="A" r:id="worksheet"/></workbook>',
    'Book/_rels/main.xml.rels': `<Relationships>${link('worksheet', 'a.xml')}${link('sharedStrings', 'texts.xml')}</Relationships>`,
    'Book/A.xml': '<worksheet><row><c t="s"><v>0</v></c></row></worksheet>',
    'Book/Texts.xml': Buffer.from('\uFEFF<sst><si><t>Liège</t></si></sst>', 'utf16le'),
  }
  expect(await cellsOf(zip(parts))).toEqual([['Liège']])
  await expect(cellsOf(zip({ ...parts, 'Book/Main.xml': '<document/>' }))).rejects.toThrow(/no sheet/)
})

test('tells how far it has read, and holds to the stated limit', async () => {
  const packed = gzipSync('a,b\n'.repeat(100))
  const told = []
  await tablesOf(packed, { onProgress: (...sizes) => told.push(sizes) })
  expect(told).toEqual([[packed.length, packed.length]])
  await expect(tablesOf(packed, { largest: 399 })).rejects.toMatchObject({ code: 'FILE_TOO_LARGE' })
})
