import { readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { packAll, tarballOf } from './installing.ts'
import { bin, run } from './workspace.ts'

const ours = ['core', 'country-us', 'country-world', 'towns-world', 'postal-store', 'location-store', 'forms']
const jest = join(import.meta.dirname, '../node_modules/.bin/jest')

let project
const write = (name, text) => writeFileSync(join(project, name), text)
beforeAll(async () => {
  const install = await packAll()
  project = await install('npm', [...ours.map(tarballOf), 'kysely', 'better-sqlite3'])
  write('package.json', '{}')
})

test('Jest with no configuration loads core, countries, towns, both stores and forms', async () => {
  write(
    'locative.test.js',
    `require('@locative/country-us')
    require('@locative/country-world/jp')
    const { createLocator, formatLocation, parseLocation } = require('@locative/core')
    const { locationForm } = require('@locative/forms')
    const { createLocationStore } = require('@locative/location-store')
    const { createMemoryStore, createTownIndex } = require('@locative/postal-store')
    const { openDatabase } = require('@locative/postal-store/connect')
    const { readPostalFile } = require('@locative/postal-store/import')
    const { loadCountry } = require('@locative/country-world/lazy')

    const towns = [require('@locative/country-us/towns').default, require('@locative/towns-world/jp').default]
    const store = createMemoryStore([require('@locative/country-us/postal').default])
    const locator = createLocator({ store, towns: createTownIndex(towns) })

    test('addresses', async () => {
      expect(parseLocation('1716 Elm St, Norman, OK 73069', { country: 'us' }).city).toBe('Norman')
      expect(formatLocation({ country: 'jp', province: '01' })).toContain('Hokkaido')
      expect((await loadCountry('se')).code).toBe('se')
      expect(String(locationForm({ values: { country: 'us' } }))).toContain('ZIP code')
    })
    test('search', async () => expect((await locator.search('tokyo'))[0].country).toBe('jp'))
    test('files', async () => {
      require('node:fs').writeFileSync('codes.csv', 'zip,city\\n2134,Allston')
      expect((await readPostalFile('codes.csv', { country: 'us' })).datasets[0].size).toBe(1)
    })
    test('saving', async () => {
      const db = await openDatabase('saved.sqlite')
      const locations = createLocationStore(db, { locator })
      await locations.migrate()
      const [saved] = await locations.save({ type: 'shop', id: '1' }, [{ country: 'us', postalCode: '94063' }])
      await db.destroy()
      expect(saved.lat).toBeCloseTo(37.5, 0)
    })`,
  )
  const { numPassedTests } = JSON.parse(await run(project, jest, '--json', `--cacheDirectory=${project}/.cache`))
  expect(numPassedTests).toBe(4)
})

test('TypeScript’s node16 CommonJS compiles, and runs where require cannot load ES modules', async () => {
  write(
    'program.ts',
    `import '@locative/country-us'
    import japan from '@locative/country-world/jp'
    import worldTowns from '@locative/towns-world'
    import usPostal from '@locative/country-us/postal'
    import usTowns from '@locative/country-us/towns'
    import { createLocator } from '@locative/core'
    import { locationSchema } from '@locative/forms'
    import { createLocationStore } from '@locative/location-store'
    import { createMemoryStore, createTownIndex } from '@locative/postal-store'

    const locator = createLocator({ store: createMemoryStore([usPostal]), towns: createTownIndex([...worldTowns, usTowns]) })
    locator.search('94063').then(([place]) => console.log(place?.city, japan.code, locationSchema.name, createLocationStore.name))`,
  )
  await run(project, bin('tsc'), '--strict', '--module', 'node16', 'program.ts')
  const output = await run(project, process.execPath, '--no-experimental-require-module', 'program.js')
  expect(output).toBe('Redwood City jp locationSchema createLocationStore\n')
})

test('both formats share one registry and one copy of the data', async () => {
  write(
    'mixed.mjs',
    `import { createRequire } from 'node:module'
    import { getCountry } from '@locative/core'
    import postal from '@locative/country-us/postal'
    const require = createRequire(import.meta.url)
    require('@locative/country-us')
    console.log(require('@locative/core').getCountry === getCountry, getCountry('us').name)
    console.log(require('@locative/country-us/postal').default === postal)`,
  )
  const separate = await run(project, process.execPath, '--no-experimental-require-module', 'mixed.mjs')
  expect(separate).toBe('false United States\ntrue\n')
  expect(await run(project, process.execPath, 'mixed.mjs')).toBe('true United States\ntrue\n')

  const folder = join(project, 'node_modules/@locative/country-us')
  const large = readdirSync(folder, { recursive: true }).filter((file) => statSync(join(folder, file)).size > 100_000)
  expect(large.toSorted()).toEqual(['dist/cjs/postal.data.js', 'dist/cjs/towns.data.js'])
})
