import { lstatSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { describeInBrowser, openPage } from '@locative/test-kit/browser'
import { workspaceRoot } from '@locative/test-kit/files'
import { buildSync } from 'esbuild'
import { publint } from 'publint'
import { build, preview } from 'vite'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { packAll, tarballOf } from './installing.ts'
import { promisedOutput } from './manual.ts'
import { bin, entryPoints, examplesIn, packages, run } from './workspace.ts'

const [example] = examplesIn('README.md')
const promised = promisedOutput(example).split('\n').filter(Boolean)
const three = ['core', 'country-us', 'postal-store']
const node = (project, ...parameters) => run(project, process.execPath, ...parameters)

let install
beforeAll(async () => {
  install = await packAll()
})

describe.each(['npm', 'pnpm'])('installed with %s', (manager) => {
  test('the README’s example compiles and runs, also through require, and Belgium is absent', async () => {
    const project = await install(manager, three.map(tarballOf))
    writeFileSync(join(project, 'example.ts'), example)
    await run(project, bin('tsc'), '--strict', '--module', 'nodenext', 'example.ts')
    const output = await node(project, 'example.js')
    expect(output.trim().split('\n')).toEqual(promised)
    expect(readdirSync(join(project, 'node_modules/@locative'))).toEqual(three)

    const required = example
      .replace(/^import ('.*')/gm, 'require($1)')
      .replace(/^import (\w+) from/gm, 'import { default: $1 } from')
      .replace(/^import (.*) from (.*)/gm, 'const $1 = require($2)')
    writeFileSync(join(project, 'example.cjs'), `(async () => {${required}})()`)
    expect(await node(project, 'example.cjs')).toBe(output)

    const belgian = "console.warn = console.log; require('@locative/core').formatLocation({ country: 'be' })"
    expect(await node(project, '--input-type=commonjs', '-e', belgian)).toContain('Import @locative/country-world/be')
  })

  test('the command finds the installed country, and names a missing driver', async () => {
    const names = ['cli', 'core', 'country-us'].map(tarballOf)
    const locative = (project, line) => run(project, join(project, 'node_modules/.bin/locative'), ...line.split(' '))
    const plain = await install(manager, names)
    expect(await locative(plain, 'lookup us 94063-1234')).toContain('Redwood City')
    await expect(locative(plain, 'lookup be 1000')).rejects.toThrow('Install @locative/country-world')
    await expect(locative(plain, 'import a.csv --db a.sqlite')).rejects.toThrow('npm install better-sqlite3')

    const withDriver = await install(manager, [...names, 'better-sqlite3'])
    writeFileSync(join(withDriver, 'a.csv'), 'zip,city,country\n2134,Allston,us')
    await locative(withDriver, 'import a.csv --db a.sqlite')
    expect(await locative(withDriver, 'lookup us 02134 --db a.sqlite')).toContain('Allston')
  })
})

test('the README’s install, with its towns and file readers, is under 6.5 MB', async () => {
  const folder = join(await install('npm', three.map(tarballOf)), 'node_modules')
  const entries = readdirSync(folder, { recursive: true }).map((path) => lstatSync(join(folder, path)))
  const bytes = entries.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0)
  expect(bytes).toBeLessThan(6.5e6)
})

describeInBrowser('built by Vite', () => {
  test('the README’s example runs in a browser', async () => {
    const root = await install('npm', three.map(tarballOf))
    writeFileSync(join(root, 'example.ts'), example)
    writeFileSync(
      join(root, 'index.html'),
      '<link rel="icon" href="data:,"><script type="module" src="/example.ts"></script>',
    )
    await build({ root, logLevel: 'error' })
    const server = await preview({ root, preview: { host: '127.0.0.1', port: 0 } })
    onTestFinished(() => server.close())
    const { page, problems } = await openPage()
    const logged = []
    page.on('console', (message) => logged.push(message.text()))
    await page.goto(server.resolvedUrls.local[0])
    await expect.poll(() => logged, { timeout: 20_000 }).toEqual(promised)
    expect(problems).toEqual([])
  })
})

test('a bundler keeps the registration, and leaves data and other countries out', async () => {
  const bundle = (contents) =>
    buildSync({ stdin: { contents, resolveDir: workspaceRoot }, bundle: true, minify: true, write: false })
      .outputFiles[0].text
  const code = bundle(
    "import '@locative/country-us'; import { getCountry } from '@locative/core'; console.log(getCountry('us').name)",
  )
  expect(await node(workspaceRoot, '-e', code)).toBe('United States\n')
  expect(code).not.toContain('Sacramento')
  expect(bundle(example.replaceAll('await ', ''))).toContain('Sacramento')
  const japan = bundle("import '@locative/country-world/jp'")
  expect([japan.includes('Hokkaido'), japan.includes('Queensland')]).toEqual([true, false])
})

describe.each(packages)('$name', ({ name, manifest }) => {
  test('loads with only what it declares, and has its licence', async () => {
    const optional = ['kysely', 'ol', 'zod'].filter((peer) => manifest.peerDependenciesMeta?.[peer])
    const project = await install('pnpm', [tarballOf(name), ...optional])
    const imports = entryPoints(manifest).map(({ specifier }) => `import '${specifier}'\n`)
    writeFileSync(join(project, 'all.js'), `${imports.join('')}console.log('loaded')`)
    expect(await node(project, 'all.js')).toBe('loaded\n')
    expect(readFileSync(join(project, 'node_modules', manifest.name, 'LICENSE'), 'utf8')).toContain('MIT')
  })

  test('passes publint and are-the-types-wrong', async () => {
    const tarball = new Uint8Array(readFileSync(tarballOf(name))).buffer
    expect((await publint({ pack: { tarball }, level: 'warning' })).messages).toEqual([])
    const checked = createPackageFromTarballData(new Uint8Array(tarball))
    const { problems } = await checkPackage(checked, { excludeEntrypoints: ['style.css'] })
    const unsupported = JSON.stringify(manifest.exports).includes('"require"') ? ['node10'] : ['node10', 'node16-cjs']
    // It takes a list as the default export for `module.exports` itself. commonjs.test.ts compiles and runs that import.
    const isExcused = ({ kind }) => name === 'towns-world' && kind === 'MissingExportEquals'
    expect(problems.filter((found) => !unsupported.includes(found.resolutionKind) && !isExcused(found))).toEqual([])
  })
})
