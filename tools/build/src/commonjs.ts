import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transform } from 'esbuild'
import { isDataModule, shareDataModule } from './data-module.ts'
import { writeFile } from './files.ts'

/** Bundles, which only `import` or a script tag loads. */
const notForRequire = /^(cjs|node|browser)\b/

async function toCommonJs(source: string): Promise<string> {
  const { code, warnings } = await transform(source, {
    format: 'cjs',
    charset: 'utf8',
    // Jest has no `import()` without a flag.
    supported: { 'dynamic-import': false },
    logOverride: { 'empty-import-meta': 'error' },
  })
  for (const { text } of warnings) console.warn(text)
  return code
}

async function mirror(file: string): Promise<void> {
  const source = readFileSync(join('dist', file), 'utf8')
  const copy = join('dist/cjs', file)
  if (file.endsWith('.d.ts')) writeFile(copy, source)
  else if (isDataModule(source)) shareDataModule(file, source)
  else writeFile(copy, await toCommonJs(source))
}

/** Mirrors `dist` in `dist/cjs`, for Jest and for TypeScript's CommonJS output. Node's own `require` takes the ES modules. */
export async function writeCommonJs(): Promise<void> {
  const files = readdirSync('dist', { recursive: true, encoding: 'utf8' })
  await Promise.all(files.filter((file) => /\.(js|d\.ts)$/.test(file) && !notForRequire.test(file)).map(mirror))
  writeFile('dist/cjs/package.json', '{ "type": "commonjs" }\n')
}
