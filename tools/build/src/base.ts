import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { posix, sep } from 'node:path'
import { buildSync } from 'esbuild'
import { writeFile } from './files.ts'

const base = 'dist/base.js'
/** What nearly every function of core stands on. */
const roots = ['dist/address/normalize.js', 'dist/country/names.js', 'dist/language/translate.js']

function bundle(files: readonly string[]): { code: string; modules: string[] } {
  const contents = files.map((file) => `export * from './${file}'\n`).join('')
  const stdin = { contents, resolveDir: '.' }
  const { outputFiles, metafile } = buildSync({
    stdin,
    bundle: true,
    format: 'esm',
    charset: 'utf8',
    metafile: true,
    write: false,
  })
  return {
    code: outputFiles[0]?.text ?? '',
    modules: Object.keys(metafile.inputs).filter((file) => file !== '<stdin>'),
  }
}

function redirectImports(file: string, joined: readonly string[]): void {
  const folder = posix.dirname(file)
  const source = readFileSync(file, 'utf8').replace(/ from '(\.[^']+)'/g, (whole, path: string) =>
    joined.includes(posix.join(folder, path)) ? ` from './${posix.relative(folder, base)}'` : whole,
  )
  writeFile(file, source)
}

/**
 * Joins core's smallest modules in one file. Where esbuild does not split code, it wraps each module that an `import()`
 * can reach in a function of its own, and a page that only validates would pay for all those wrappers.
 */
export async function joinBase(): Promise<void> {
  const { modules } = bundle(roots)
  writeFile(base, bundle(modules).code)
  for (const file of modules) rmSync(file)
  const others = readdirSync('dist', { recursive: true, encoding: 'utf8' })
    .map((file) => `dist/${file.replaceAll(sep, '/')}`)
    .filter((file) => file.endsWith('.js') && !/^dist\/(cjs|node)\//.test(file))
  for (const file of others) redirectImports(file, modules)
}
