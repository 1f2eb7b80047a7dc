import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkHelp } from '@locative/help'
import { scratchFolder, workspaceRoot } from '@locative/test-kit/files'
import { beforeAll, describe, expect, test } from 'vitest'
import { helpSources } from '../../../apps/demo/src/help/routes.ts'
import { countriesPage } from '../../new-country/src/table.ts'
import { commentExamples, helpExamples, promisedOutput, runningExamples } from './manual.ts'
import { bin, filesIn, packages, read, run } from './workspace.ts'

test('help and guides have no broken link or index', async () => {
  expect(await checkHelp(helpSources())).toEqual([])
})

test('the table of countries is current; else run npm run docs:countries', async () => {
  expect(read('docs/countries.md')).toBe(await countriesPage())
})

test('the table of errors has the codes that the sources have', () => {
  const sources = packages
    .flatMap(({ name }) => filesIn(`packages/${name}`, /^src\/.*\.tsx?$/))
    .map((file) => read(file))
  const thrown = [...sources.join('').matchAll(/(?:LocativeError\(|errorResponse\(\s*\d+,)\s*'([A-Z_]+)'/g)]
  const composed = ['FAILED', 'UNKNOWN_MAP', 'UNKNOWN_STYLE']
  const listed = [...read('packages/core/help/errors.md').matchAll(/^\| `([A-Z_]+)` \|/gm)].map(([, code]) => code)
  expect(listed.toSorted()).toEqual([...new Set([...thrown.map(([, code]) => code), ...composed])].toSorted())
})

describe('examples', () => {
  const folder = scratchFolder()
  const fileOf = ({ name }, extension) => `${name.replace(/\W+/g, '_')}.${extension}`
  const oneLine = (text) => text.replace(/\s+/g, ' ').trim()

  // Those in TSX are checked in installed-forms.test.ts, where React is installed.
  beforeAll(async () => {
    symlinkSync(join(workspaceRoot, 'node_modules'), join(folder, 'node_modules'))
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
    const all = [...runningExamples, ...helpExamples, ...commentExamples.filter(({ language }) => language === 'ts')]
    for (const example of all) writeFileSync(join(folder, fileOf(example, 'ts')), example.code)
    const files = all.map((example) => fileOf(example, 'ts'))
    await run(folder, bin('tsc'), '--strict', '--skipLibCheck', '--types', 'node', '--module', 'nodenext', ...files)
  })

  test.each(runningExamples)('$name prints what it says', async (example) => {
    const output = await run(folder, process.execPath, fileOf(example, 'js'))
    expect(output).not.toBe('')
    expect(oneLine(output)).toBe(oneLine(promisedOutput(example.code)))
  })

  test.each([
    ['npx tsx start.mts', (code) => code],
    ['node start.mjs', (code) => code.replace('(request: Request): Promise<Response>', '(request)')],
  ])('getting started runs with `%s` in a project as npm init makes it', async (command, adapt) => {
    expect(read('docs/getting-started.md')).toContain(command)
    const { code } = runningExamples.find(({ name }) => name === 'docs/getting-started.md')
    const [program, ...parameters] = command.split(' ')
    const project = scratchFolder()
    symlinkSync(join(workspaceRoot, 'node_modules'), join(project, 'node_modules'))
    writeFileSync(join(project, 'package.json'), '{ "name": "start", "type": "commonjs" }')
    writeFileSync(join(project, parameters.at(-1)), adapt(code))
    const offline = program === 'npx' ? ['--offline'] : []
    expect(oneLine(await run(project, program, ...offline, ...parameters))).toBe(oneLine(promisedOutput(code)))
  })

  test('the main exports have one', () => {
    const main = `formatLocation validateLocation normalizeLocation parseLocation splitStreet matchLocations locationKey
      createLocator distanceBetween mapLinks defineCountry createMemoryStore createTownIndex createSqlStore readPostalFile
      createLocationStore locationForm parseLocationForm locationSchema addressHandler searchHandler useAddressForm
      AddressFields usePlaceSearch PlaceSearch nominatim renderMap modalWizard paneForm loadHelp`.split(/\s+/)
    expect(main.filter((name) => !commentExamples.some(({ documents }) => documents === name))).toEqual([])
  })
})
