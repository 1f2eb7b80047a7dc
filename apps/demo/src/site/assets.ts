import { readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Handler } from 'hono'
import { getMimeType } from 'hono/utils/mime'
import { accepts } from './compression.ts'
import { themeStyles } from './theme.ts'

/** What the build wrote. Each file's name holds a hash of its content. */
export interface AssetManifest {
  script: string
  styles: string
  files: string[]
  /** The files that also exist with the endings `.br` and `.gzip`. */
  compressed: string[]
}

const folder = join(import.meta.dirname, '../../dist/public')
const manifest: AssetManifest = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'))
const plainNames = new Map([
  ['site.js', manifest.script],
  ['site.css', manifest.styles],
])

export const assetUrls = { script: `/assets/${manifest.script}`, styles: `/assets/${manifest.styles}` }

const forAYear = 'public, max-age=31536000, immutable'

/** The content security policy allows no inline styles, so a colour has a style sheet of its own. */
export const themeUrl = (colour: string): string => `/assets/theme-${colour.slice(1)}.css`

/** Serves a built file. A hashed name is cached for a year, and a plain one is asked for each time. */
export const serveAsset: Handler = async (c) => {
  const asked = c.req.path.slice('/assets/'.length)
  const theme = /^theme-([\da-f]{6})\.css$/.exec(asked)?.[1]
  if (theme) return c.body(themeStyles(`#${theme}`), 200, { 'content-type': 'text/css', 'cache-control': forAYear })
  const name = plainNames.get(asked) ?? asked
  if (!manifest.files.includes(name)) return c.text('There is no such file.', 404)
  const offered = manifest.compressed.includes(name) ? (['br', 'gzip'] as const) : []
  const encoding = offered.find((candidate) => accepts(c, candidate))
  return c.body(await readFile(join(folder, encoding ? `${name}.${encoding}` : name)), 200, {
    'content-type': getMimeType(name) ?? 'application/octet-stream',
    'cache-control': name === asked ? forAYear : 'no-cache',
    vary: 'accept-encoding',
    ...(encoding && { 'content-encoding': encoding }),
  })
}
