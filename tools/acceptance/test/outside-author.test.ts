import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@locative/test-kit/files'
import { expect, test } from 'vitest'
import { packAll, tarballOf } from './installing.ts'
import { serveRegistry } from './registry.ts'
import { run } from './workspace.ts'

const rows = [
  'SE\t114 55\tStockholm\tStockholm\tAB\t\t\t\t\t59.335\t18.085\t4',
  'SE\t123 45\tFarsta\tStockholm\tAB\t\t\t\t\t59.243\t18.093\t4',
  'SE\t411 01\tGöteborg\tVästra Götaland\tO\t\t\t\t\t57.707\t11.967\t4',
]

const search = `
import 'locative-country-se'
import { createLocator, provinceOf } from '@locative/core'
import { createMemoryStore } from '@locative/postal-store'
import postal from 'locative-country-se/postal'

const locator = createLocator({ store: createMemoryStore([postal]) })
const [place] = await locator.search('11455')
const near = await locator.nearby(place, { distance: 20 })
console.log(JSON.stringify([place.city, near.map(({ city }) => city), provinceOf({ country: 'se', postalCode: '41101' })]))
`

test('an outside author makes, tests and packs a country, and a user searches with it', async () => {
  const install = await packAll()
  const registry = await serveRegistry(tarballOf)
  const cache = scratchFolder()
  const npm = (folder, ...words) =>
    run(folder, 'npm', `--registry=${registry}`, `--cache=${cache}`, '--no-audit', '--no-update-notifier', ...words)
  const user = await install('npm', ['@locative/cli', '@locative/core', '@locative/postal-store'])
  const locative = (folder, ...words) => run(folder, join(user, 'node_modules/.bin/locative'), ...words)

  const author = scratchFolder()
  const folder = join(author, 'locative-country-se')
  writeFileSync(join(author, 'SE.txt'), rows.join('\n'))
  await locative(author, 'new-country', 'se', '--data', 'SE.txt')
  await npm(folder, 'install')
  expect(await npm(folder, 'test')).toMatch(/has the coverage that it claims[\s\S]*fail 0/)
  await npm(folder, 'pack', '--ignore-scripts')

  await npm(user, 'install', join(folder, 'locative-country-se-0.1.0.tgz'))
  const installed = (path) => readFileSync(join(user, 'node_modules/locative-country-se', path), 'utf8')
  expect(JSON.parse(installed('package.json')).license).toBe('MIT AND CC-BY-4.0 AND Unicode-3.0')
  expect(installed('NOTICE.txt')).toMatch(/Google[\s\S]*UNICODE LICENSE V3/)
  expect(installed('dist/postal.NOTICE.txt')).toContain('Postal data from GeoNames')
  const found = await run(user, process.execPath, '--input-type=module', '--eval', search)
  expect(JSON.parse(found)).toEqual(['Stockholm', ['Stockholm', 'Farsta'], 'O'])
  expect(await locative(user, 'lookup', 'se', '41101')).toContain('Göteborg')

  const [, example, printed] = /```ts\n(.*\/\/ (.*?))\n```/s.exec(readFileSync(join(folder, 'README.md'), 'utf8'))
  expect(await run(user, process.execPath, '--input-type=module', '--eval', example)).toBe(`${printed}\n`)
}, 300_000)
