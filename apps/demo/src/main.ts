import { join, resolve } from 'node:path'
import { serve } from '@hono/node-server'
import { issueSetupToken } from './accounts/setup.ts'
import { createApp } from './app.ts'
import { openSite } from './open.ts'

const { PORT = '3000', HOST = '127.0.0.1', DATABASE_URL, PUBLIC_URL, TRUST_PROXY, MAP_FILES } = process.env
const { DATABASE_TIMEOUT } = process.env

function fail(error: unknown): never {
  console.error(`The demo cannot start: ${error instanceof Error ? error.message : error}`)
  process.exit(1)
}

if (!/^\d+$/.test(PORT) || Number(PORT) > 65535) fail(`PORT must be a number up to 65535, but it is "${PORT}".`)
const timeout = Number(DATABASE_TIMEOUT || 10) * 1000
if (!(timeout > 0)) fail(`DATABASE_TIMEOUT must be a number of seconds, more than 0, but it is "${DATABASE_TIMEOUT}".`)
const dataFolder = resolve(import.meta.dirname, '../../../.data')
const site = await openSite(DATABASE_URL || join(dataFolder, 'demo.sqlite'), console.log, timeout).catch(fail)
const token = await issueSetupToken(site.db).catch(fail)
const app = createApp(site, {
  publicUrl: PUBLIC_URL,
  trustProxy: Boolean(TRUST_PROXY),
  mapFiles: MAP_FILES || join(dataFolder, 'maps'),
})

const server = serve({ fetch: app.fetch, hostname: HOST, port: Number(PORT) }, ({ port }) => {
  const url = PUBLIC_URL?.replace(/\/$/, '') ?? `http://${HOST}:${port}`
  console.log(`The Locative demo is running at ${url}`)
  if (token) console.log(`Create the admin with this one-time link: ${url}/setup?token=${token}`)
})
server.on('error', (error: NodeJS.ErrnoException) =>
  fail(error.code === 'EADDRINUSE' ? `port ${PORT} is taken. Set PORT to another.` : error),
)

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => {
    server.close(() => void site.db.destroy())
    // Requests get ten seconds to end. A browser's idle connections do not hold the process up.
    setInterval(() => 'closeIdleConnections' in server && server.closeIdleConnections(), 100).unref()
    setTimeout(() => 'closeAllConnections' in server && server.closeAllConnections(), 10_000).unref()
  })
}
