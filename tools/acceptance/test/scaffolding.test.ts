import '@locative/country-world'
import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { listCountries } from '@locative/core'
import { scratchFolder, workspaceRoot } from '@locative/test-kit/files'
import { expect, test } from 'vitest'
import { draftCountry, startingPoint } from '../../../packages/cli/src/scaffold/draft.ts'
import { packageFiles, writeFiles } from '../../../packages/cli/src/scaffold/package.ts'
import { standaloneHome } from '../../../packages/cli/src/scaffold/standalone.ts'
import { bin, run } from './workspace.ts'

const checkAll = `
import { conformanceChecks } from '@locative/core/testing'
for (const code of process.argv.slice(1)) {
  const { default: country } = await import('./dist/' + code + '/src/index.js')
  const { examples } = await import('./' + code + '/test/examples.js')
  for (const { run } of conformanceChecks(country, { examples })) {
    try { run() } catch (error) { console.log(error.message) }
  }
}
`

test('the package that is scaffolded for any country compiles and conforms', async () => {
  const folder = scratchFolder()
  const codes = listCountries().map(({ code }) => code)
  let compilerOptions
  for (const code of codes) {
    const draft = await draftCountry(startingPoint(code))
    const files = packageFiles(draft, standaloneHome(draft.country, `locative-country-${code}`))
    writeFiles(join(folder, code), files)
    compilerOptions = { ...JSON.parse(files['tsconfig.json']).compilerOptions, rootDir: '.' }
  }
  symlinkSync(join(workspaceRoot, 'node_modules'), join(folder, 'node_modules'))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['??/src'] }))
  await run(folder, bin('tsc'))
  expect(codes.length).toBeGreaterThan(240)
  expect(await run(folder, process.execPath, '--input-type=module', '--eval', checkAll, ...codes)).toBe('')
})
