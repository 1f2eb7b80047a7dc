import { once } from 'node:events'
import { serve } from '@hono/node-server'
import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'

/** Serves a folder on this computer, as a static host would. Gives its URL. */
export async function preview(root) {
  const { fetch } = new Hono().use(serveStatic({ root }))
  const server = serve({ fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) })
  await once(server, 'listening').catch((error) => {
    throw new Error(`The site cannot be shown (${error.message}). Set PORT to another port.`)
  })
  return `http://127.0.0.1:${server.address().port}`
}
