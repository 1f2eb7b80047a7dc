import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkHelp } from '@locative/help'
import { scratchFolder, workspaceRoot } from '@locative/test-kit/files'
import { expect, test } from 'vitest'
import { helpSources } from '../../../apps/demo/src/help/routes.ts'
import { countriesPage } from '../../new-country/src/table.ts'
import { bin, examplesIn, filesIn, packages, read, run } from './workspace.ts'

test('help and guides have no broken link or index', async () => {
  expect(await checkHelp(helpSources())).toEqual([])
})

test('the table of countries is current; else run npm run docs:countries', async () => {
  expect(read('docs/countries.md')).toBe(await countriesPage())
})

test('every example type-checks, and those of the READMEs run', async () => {
  const folder = scratchFolder()
  symlinkSync(join(workspaceRoot, 'node_modules'), join(folder, 'node_modules'))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  const pages = packages.flatMap(({ name, manifest }) => [
    `packages/${name}/README.md`,
    ...(manifest.files.includes('help') ? filesIn(`packages/${name}/help`, /\.md$/) : []),
  ])
  const files = pages.flatMap((page) =>
    examplesIn(page).map((code, at) => {
      const file = `${page.replaceAll('/', '_')}${at}.ts`
      writeFileSync(join(folder, file), code)
      return file
    }),
  )
  await run(folder, bin('tsc'), '--strict', '--skipLibCheck', '--types', 'node', '--module', 'nodenext', ...files)
  for (const file of files.filter((name) => name.includes('README')))
    expect(await run(folder, process.execPath, file.replace(/ts$/, 'js'))).not.toBe('')
})
