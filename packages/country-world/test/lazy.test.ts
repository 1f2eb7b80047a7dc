import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { getCountry, listCountries, overrideCountry, registerCountry } from '@locative/core'
import { countries, loadCountry } from '@locative/country-world/lazy'
import { describeInBrowser, openPage } from '@locative/test-kit/browser'
import { scratchFolder, workspaceRoot } from '@locative/test-kit/files'
import { serve } from '@locative/test-kit/server'
import * as esbuild from 'esbuild'
import * as vite from 'vite'
import { beforeAll, describe, expect, test } from 'vitest'
import webpack from 'webpack'

test('lists every country by name, and registers only the one that is loaded', async () => {
  expect(countries).toHaveLength(252)
  expect(countries.slice(0, 3).map(({ name }) => name)).toEqual(['Afghanistan', 'Åland Islands', 'Albania'])
  expect(listCountries()).toEqual([])
  overrideCountry('jp', { required: ['name'] })
  const [japan, again] = await Promise.all([loadCountry(' JP '), loadCountry('jp')])
  expect(japan).toMatchObject({ code: 'jp', required: ['name'] })
  expect(again).toBe(japan)
  expect(listCountries()).toEqual([{ code: 'jp', name: 'Japan' }])
  expect((await loadCountry('UK')).code).toBe('gb')
  for (const name of ['Sverige', 'SWE']) expect((await loadCountry(name)).code).toBe('se')
  expect((await loadCountry('Holland')).code).toBe('nl')
})

test('a country that is already registered is kept', async () => {
  registerCountry({ code: 'is', name: 'Own Iceland' })
  expect(await loadCountry('is')).toBe(getCountry('is'))
  expect(getCountry('is').name).toBe('Own Iceland')
})

test.each(['xx', '', '../baseline', 'constructor', undefined])('%j is no country', async (code) => {
  await expect(loadCountry(code)).rejects.toMatchObject({ code: 'INVALID_COUNTRY' })
})

const application = `import { formatLocation } from '@locative/core'
import { countries, loadCountry } from '@locative/country-world/lazy'
globalThis.show = (country, province) =>
  loadCountry(country).then(() => countries.length + ' ' + formatLocation({ country, province }), ({ code }) => code)`

/** The countries whose rules are in some scripts. */
const countriesIn = (scripts) =>
  [...scripts.join().matchAll(/\bcode"?: ?["'`]([a-z]{2})["'`],\s*"?name"?: ?["'`][^"'`]+["'`],/g)].map(
    ([, code]) => code,
  )

/** Each bundles an entry file as `main.js` and its chunks, with no setting for Locative's sake. */
const bundlers = {
  esbuild: (entry, outdir) =>
    esbuild.build({ entryPoints: [entry], outdir, bundle: true, splitting: true, format: 'esm', minify: true }),
  Vite: (input, outDir) =>
    vite.build({
      configFile: false,
      root: join(outDir, '..'),
      logLevel: 'error',
      build: { outDir, assetsDir: '', rollupOptions: { input, output: { entryFileNames: 'main.js' } } },
    }),
  async webpack(entry, path) {
    // Minifying 250 chunks takes long, and changes nothing about how they are split.
    const options = { mode: 'production', entry, output: { path, publicPath: '/' }, optimization: { minimize: false } }
    const stats = await promisify(webpack)(options)
    expect(stats.compilation.errors).toEqual([])
  },
}

describe.each(Object.keys(bundlers))('bundled by %s', (bundler) => {
  let files
  beforeAll(async () => {
    const root = scratchFolder()
    mkdirSync(join(root, 'node_modules/@locative'), { recursive: true })
    for (const name of ['core', 'country-world'])
      symlinkSync(join(workspaceRoot, 'packages', name), join(root, 'node_modules/@locative', name))
    writeFileSync(join(root, 'main.js'), application)
    const out = join(root, 'out')
    await bundlers[bundler](join(root, 'main.js'), out)
    files = new Map(readdirSync(out).map((name) => [`/${name}`, readFileSync(join(out, name), 'utf8')]))
  })

  test('each country is in a file of its own', () => {
    const holders = ['Hokkaido', 'Queensland', 'Guangdong'].map((word) =>
      [...files.keys()].filter((name) => files.get(name).includes(word)),
    )
    expect(holders.map(({ length }) => length)).toEqual([1, 1, 1])
    expect(new Set([...holders.flat(), '/main.js']).size).toBe(4)
    expect(files.size).toBeGreaterThan(252)
  })

  describeInBrowser('in a page', () => {
    test('only the chosen country is downloaded, and a failed download says so', async () => {
      const sent = []
      const origin = await serve((request) => {
        const { pathname } = new URL(request.url)
        const script = files.get(pathname)
        if (script === undefined) {
          const page = '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>'
          return new Response(page, { headers: { 'content-type': 'text/html' } })
        }
        if (script.includes('Queensland')) return new Response('', { status: 503 })
        sent.push(script)
        return new Response(script, { headers: { 'content-type': 'text/javascript; charset=utf-8' } })
      })
      const { page } = await openPage()
      await page.goto(origin)
      await page.waitForFunction(() => globalThis.show)
      const atFirst = sent.length
      expect(countriesIn(sent)).toEqual([])
      expect(await page.evaluate(() => globalThis.show('jp', '北海道'))).toBe('252 Hokkaido\nJapan')
      // Core comes in as many files as the bundler likes. A country adds its own, and the code that all baselines share.
      expect(sent.length - atFirst).toBeLessThanOrEqual(2)
      expect(countriesIn(sent)).toEqual(['jp'])
      expect(await page.evaluate(() => globalThis.show('au'))).toBe('COUNTRY_NOT_LOADED')
    })
  })
})
