import { stat } from 'node:fs/promises'
import { join } from 'node:path'
import { serveStatic } from '@hono/node-server/serve-static'
import type { Handler } from 'hono'
import type { Env } from '../site/visit.ts'

/** Serves a PMTiles archive or a style from the folder of map files. A map reads an archive in small ranges. */
export const mapFile: Handler<Env> = async (c, next) => {
  const folder = c.var.deployment.mapFiles
  const name = c.req.param('name') ?? ''
  if (!folder || !/^\w[\w.-]*\.(pmtiles|json)$/.test(name)) return c.notFound()
  const path = join(folder, name)
  const file = await stat(path).catch(() => undefined)
  if (!file?.isFile()) return c.notFound()
  c.header('cache-control', 'public, max-age=3600, no-transform')
  // By this, a map notices that the archive was replaced between two ranges.
  c.header('etag', `"${file.size}-${file.mtimeMs}"`)
  return serveStatic({ path })(c, next)
}
