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
