import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import '@locative/country-us'
import { openAddressList, readTables } from '@locative/postal-store/import'
import readWorkbook from 'read-excel-file/node'
import { expect, test } from 'vitest'
import { writeList } from '../src/lists/write.ts'
import { writeWorkbook } from '../src/lists/xlsx.ts'
import { writeOut } from '../src/output.ts'
import { folder } from './run.ts'

const [input, output] = [join(folder, 'in.xlsx'), join(folder, 'out.xlsx')]
const drafts = () => readdirSync(folder).filter((name) => name.endsWith('.part'))
const sheet = (name, rows, more) => ({ name, rows: [rows.map((cells) => (cells.cells ? cells : { cells }))], ...more })
const annotation = { names: ['seen'], valuesOf: (rows) => rows.map(() => ['yes']) }

async function rewrite(sheets, listOptions, options) {
  await writeWorkbook(input, sheets)
  await writeList(await openAddressList(input, listOptions), annotation, options)
}

test('writes every sheet of a workbook that has very many', async () => {
  const sheets = Array.from({ length: 220 }, (_, at) => sheet(`S${at}`, [['zip'], [String(10_000 + at)]]))
  await rewrite(sheets, {}, { output })
  const written = await readWorkbook(output)
  expect([written.length, written.at(-1).data[1]]).toEqual([220, ['10219', 'yes']])
})

const withSecrets = () => [
  sheet('Salaries', [['name', 'pay']], { isHidden: true }),
  sheet('Shops', [['zip', 'account'], ['02114', 'secret'], { cells: ['94063', 'x'], isHidden: true }], {
    hiddenColumns: [1],
  }),
]

test('what a workbook hides stays hidden in a workbook', async () => {
  await rewrite(withSecrets(), { hidden: 'all' }, { output })
  const found = []
  for await (const { name, isHidden, hiddenColumns, batches } of readTables(output, { hidden: true })) {
    const rows = []
    for await (const batch of batches) rows.push(...batch)
    found.push([name, isHidden, [...hiddenColumns], rows.filter((row) => row.isHidden).map(({ line }) => line)])
  }
  expect(found).toEqual([
    ['Salaries', true, [], []],
    ['Shops', false, [1], [3]],
  ])
})

test('what a workbook hides is left out of CSV, unless it is asked for', async () => {
  const csv = join(folder, 'out.csv')
  await rewrite(withSecrets(), {}, { output: csv })
  expect(readFileSync(csv, 'utf8')).toBe('zip,locative_seen\n02114,yes\n')
  await rewrite(withSecrets(), { hidden: 'all' }, { output: csv, hidden: true })
  expect(readFileSync(csv, 'utf8')).toBe('zip,account,locative_seen\n02114,secret,yes\n94063,x,yes\n')
})

test('times and dates stay what they are', async () => {
  const cells = ['9:00', '36:00:05', '2024-03-05', '2024-03-05 14:30', '2024-02-30', '3:75']
  await rewrite(
    [
      sheet(
        'A',
        [
          ['zip', ...'abcdef'],
          ['02114', ...cells],
        ],
        { hasDates: true, isText: (at) => at === 0 },
      ),
    ],
    {},
    { output },
  )
  const [{ data }] = await readWorkbook(output)
  expect(data[1].slice(3, 7)).toEqual([new Date('2024-03-05Z'), expect.any(Date), '2024-02-30', '3:75'])
  for await (const row of (await openAddressList(output)).rows()) expect(row.cells).toEqual(['02114', ...cells, 'yes'])
  expect.assertions(2)
})

test('refuses more columns than a spreadsheet opens, and leaves no draft', async () => {
  await writeWorkbook(output, [sheet('A', [Array(16_384).fill('x')])])
  await expect(writeWorkbook(output, [sheet('A', [Array(16_385).fill('x')])])).rejects.toThrow(/16,384 columns/)
  expect(drafts()).toEqual([])
})

test('names a file that cannot be written', async () => {
  await expect(writeOut(join(folder, 'none/a.csv'), ['a'])).rejects.toThrow(
    /none.a\.csv cannot be written: no such file or directory\.$/,
  )
})

test.skipIf(process.platform === 'win32')('a signal removes the draft, with a message', async () => {
  const module = new URL('../dist/output.js', import.meta.url)
  const script = `import { writeOut } from '${module}'
    await writeOut('slow.csv', (async function* () { yield 'a'; console.log('begun'); await new Promise((end) => setTimeout(end, 60_000)) })())`
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], { cwd: folder })
  await once(child.stdout, 'data')
  expect(drafts()).toHaveLength(1)
  child.kill('SIGINT')
  expect([await text(child.stderr), drafts()]).toEqual([expect.stringContaining('Stopped'), []])
})
