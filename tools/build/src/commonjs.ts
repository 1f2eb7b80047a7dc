import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, type TransformOptions, transform } from 'esbuild'
import { isDataModule, shareDataModule } from './data-module.ts'
import { entryPoints } from './entries.ts'
import { writeFile } from './files.ts'

/** Bundles, which only `import` or a script tag loads. */
const notForRequire = /^(cjs|node|browser)\b/

async function toCommonJs(source: string, options: TransformOptions = {}): Promise<string> {
  const { code, warnings } = await transform(source, {
    ...options,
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

async function mirrorAll(pattern: RegExp): Promise<void> {
  const files = readdirSync('dist', { recursive: true, encoding: 'utf8' })
  await Promise.all(files.filter((file) => pattern.test(file) && !notForRequire.test(file)).map(mirror))
  writeFile('dist/cjs/package.json', '{ "type": "commonjs" }\n')
}

/** Mirrors `dist` in `dist/cjs`, for Jest and for TypeScript's CommonJS output. Node's own `require` takes the ES modules. */
export function writeCommonJs(): Promise<void> {
  return mirrorAll(/\.(js|d\.ts)$/)
}

/** The same in a few files, for a package of many modules, where each file's block on the disk outweighs its code. */
export async function writeCommonJsBundles(): Promise<void> {
  // esbuild shares code between entry points only in ES modules, so those are made first.
  const { outputFiles } = await build({
    entryPoints: entryPoints().map((entry) => ({ in: `dist/${entry}.js`, out: entry })),
    outdir: 'dist/cjs',
    bundle: true,
    splitting: true,
    format: 'esm',
    packages: 'external',
    charset: 'utf8',
    write: false,
  })
  const compact = { minifySyntax: true, minifyWhitespace: true, lineLimit: 200 }
  for (const { path, text } of outputFiles) writeFile(path, await toCommonJs(text, compact))
  await mirrorAll(/\.d\.ts$/)
}
