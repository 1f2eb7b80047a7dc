import { readdirSync, rmSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import { entryPoints } from './entries.ts'
import { writeFile } from './files.ts'

/** Replaces the declaration of every module with a few files that hold what the entry points export. */
export async function bundleDeclarations(): Promise<void> {
  const bundle = await rollup({
    input: Object.fromEntries(entryPoints().map((entry) => [entry, `dist/${entry}.d.ts`])),
    external: (id, importer) => importer !== undefined && !id.startsWith('.') && !isAbsolute(id),
    plugins: [dts()],
  })
  const { output } = await bundle.generate({ entryFileNames: '[name].d.ts', chunkFileNames: 'types-[hash].d.ts' })
  const files = readdirSync('dist', { recursive: true, encoding: 'utf8' })
  for (const file of files.filter((name) => name.endsWith('.d.ts'))) rmSync(join('dist', file))
  for (const chunk of output) if (chunk.type === 'chunk') writeFile(join('dist', chunk.fileName), chunk.code)
}
