import { workspaceRoot } from '@locative/test-kit/files'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import { filesIn, packages, read } from './workspace.ts'

const rules = [...read('docs/architecture.md').matchAll(/^\| `([\w*-]+)` \| ([^|]+) \|/gm)].map(([, name, allowed]) => [
  new RegExp(`^${name.replace('*', '.+')}$`),
  allowed.split(', '),
])

/** The packages that a package's built ES modules import. */
function importsOf(name) {
  const { metafile } = buildSync({
    entryPoints: filesIn(`packages/${name}/dist`, /^(?!cjs).*\.js$/),
    absWorkingDir: workspaceRoot,
    outdir: 'unused',
    format: 'esm',
    bundle: true,
    external: ['*'],
    write: false,
    metafile: true,
    logLevel: 'error',
  })
  const paths = Object.values(metafile.inputs).flatMap(({ imports }) => imports.map(({ path }) => path))
  return paths.flatMap((path) => /^(?:@[\w-]+\/)?[a-z][\w:-]*/.exec(path)?.[0] ?? [])
}

test.each(packages)('$name imports only what it may, and declares it', ({ name, manifest }) => {
  const [, allowed] = rules.find(([pattern]) => pattern.test(name))
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
  const mayImport = (imported) =>
    imported.startsWith('node:')
      ? !/^(core|country-|towns-|forms|react|modal|geocoders)/.test(name)
      : declared.includes(imported) && (!imported.startsWith('@locative/') || allowed.includes(imported.slice(10)))
  expect(importsOf(name).filter((imported) => !mayImport(imported))).toEqual([])
})

test('the scan sees static and dynamic imports', () => {
  expect(importsOf('postal-store')).toEqual(expect.arrayContaining(['@locative/core', 'node:fs', 'pg']))
})
