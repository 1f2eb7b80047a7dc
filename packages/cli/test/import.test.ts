import { execFile, spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { file, folder, json, locative } from './run.ts'

const codes = file(
  'be.csv',
  'postcode,plaats,lat,lon\n4000,Glain,50.65,5.54\n4000,Liège,50.63,5.57\n9000,Gent,51.05,3.72\n2000,Antwerpen,51.22,4.4\n1049,,,',
)
const one = file('one.csv', 'zip,city\n3000,Leuven')

test('a script that shrinks a country is warned, and the backup restores it whole', async () => {
  await locative(`import ${codes} --country be --credit Post --db data/a.sqlite`)
  const before = await locative('export --json --db data/a.sqlite')
  const shrunk = await locative(`import ${one} --country be --db data/a.sqlite`)
  expect(shrunk).toMatchObject({ code: 0, out: expect.stringContaining('be: 1 postal codes (partial)') })
  expect(shrunk.err).toMatch(/Warning: .*4 of its 4 postal codes.*--merge/s)
  await locative(`${/locative (import data\S+)/.exec(shrunk.err)[1]} --db data/a.sqlite`)
  expect(await locative('export --json --db data/a.sqlite')).toEqual(before)
})

test('a merge keeps the other codes, and a backup that fails stops the import', async () => {
  await locative(`import ${codes} --country be --db b.sqlite`)
  expect((await locative(`import ${one} --country be --db b.sqlite --backup-folder ${one}`)).err).toMatch(
    /cannot be saved/,
  )
  expect((await json(`import ${one} --country be --merge --db b.sqlite`)).countries).toEqual([
    { country: 'be', codes: 5, coverage: 'full' },
  ])
})

test('an export as CSV imports to the same data', async () => {
  await locative('export ca -o ca.csv')
  await locative('import ca.csv --db c.sqlite')
  const lines = async (line) => (await locative(line)).out.split('\n').sort()
  expect(await lines('export --db c.sqlite')).toEqual(await lines('export ca'))
})

test('a dry run shows columns, rows and changes, and creates nothing', async () => {
  const { out } = await locative(`import ${codes} --country be --dry-run --db dry.sqlite`)
  expect(out).toMatch(/postal code = postcode, place = plaats.*be +4000 +Glain +WLG +50.65.*4 added/s)
  expect(existsSync(join(folder, 'dry.sqlite'))).toBe(false)
})

// util-linux's `script` gives the command a terminal.
const hasScript = /util-linux/.test(String(spawnSync('script', ['--version']).stdout))

test('a terminal is asked first, and "no" changes nothing', async ({ skip }) => {
  skip(!hasScript, 'util-linux’s script is not installed')
  await locative(`import ${codes} --country be --db asked/d.sqlite`)
  const line = `"${process.execPath}" "${join(import.meta.dirname, '../bin.js')}" import ${one} --country be --db asked/d.sqlite`
  const answer = (text) =>
    new Promise((resolve) => {
      const { stdin, stdout } = execFile('script', ['-qec', line, '/dev/null'], { cwd: folder }, (_, out) =>
        resolve(out),
      )
      stdout.on('data', (shown) => shown.includes('[y/N]') && stdin.write(`${text}\n`))
    })
  const backups = () => readdirSync(join(folder, 'asked')).filter((name) => name.endsWith('.geojson'))
  expect([await answer('n'), backups()]).toEqual([expect.stringContaining('Nothing was changed'), []])
  expect([await answer('y'), backups().length]).toEqual([expect.stringContaining('be: 1 postal codes'), 1])
})
