import { basename } from 'node:path'
import { gzipSync } from 'node:zlib'
import { workspaceRoot } from '@locative/test-kit/files'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'

test('core and Belgium format and validate, in every language, in under 8 kB gzipped', () => {
  const contents = "import '@locative/country-be'; export { formatLocation, validateLocation } from '@locative/core'"
  const stdin = { contents, resolveDir: workspaceRoot }
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles
  expect(bundle.text).toContain('obbligatorio')
  expect(gzipSync(bundle.contents).length).toBeLessThan(8000)
})

test('a locator that only looks up and measures loads under 20 kB gzipped, and the rest when it is used', () => {
  const contents = `import { createLocator } from '@locative/core'
    export const { lookup, nearby } = createLocator({ store: globalThis.store })`
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: workspaceRoot },
    absWorkingDir: workspaceRoot,
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    outdir: 'out',
    write: false,
    metafile: true,
  })
  const atFirst = new Set(['out/stdin.js'])
  for (const name of atFirst) {
    for (const { path, kind } of metafile.outputs[name].imports) if (kind === 'import-statement') atFirst.add(path)
  }
  const isFirst = ({ path }) => atFirst.has(`out/${basename(path)}`)
  const size = (files) => files.reduce((sum, { contents }) => sum + gzipSync(contents).length, 0)
  expect(size(outputFiles.filter(isFirst))).toBeLessThan(20_000)
  expect(outputFiles.filter(({ text }) => text.includes('boulevard')).some(isFirst)).toBe(false)
  expect(outputFiles.some(({ text }) => text.includes('boulevard'))).toBe(true)
})
