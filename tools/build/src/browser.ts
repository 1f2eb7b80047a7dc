import { existsSync, readdirSync } from 'node:fs'
import { build } from 'esbuild'

/** One script for a dedicated country, or one for each country of the baseline. */
function scripts(): { in: string; out: string }[] {
  if (!existsSync('dist/countries')) return [{ in: 'dist/index.js', out: 'browser' }]
  return readdirSync('dist/countries')
    .filter((file) => file.endsWith('.js'))
    .map((file) => ({ in: `dist/countries/${file}`, out: `browser/${file.slice(0, -'.js'.length)}` }))
}

/** Makes scripts that register a country with no bundler. Each has its own few lines of core, and all share one registry. */
export async function writeBrowserBuilds(): Promise<void> {
  await build({ entryPoints: scripts(), outdir: 'dist', bundle: true, minify: true, format: 'iife', target: 'es2022' })
}
