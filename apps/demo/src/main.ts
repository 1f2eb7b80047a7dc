import { serve } from '@hono/node-server'
import { issueSetupToken } from './accounts/setup.ts'
import { createApp } from './app.ts'
import { openSite } from './open.ts'
import { type Environment, readEnvironment, siteUrl } from './site/environment.ts'

function fail(error: unknown): never {
  console.error(`The demo cannot start: ${error instanceof Error ? error.message : error}`)
  process.exit(1)
}

const environment: Environment = await Promise.resolve().then(readEnvironment).catch(fail)
const site = await openSite(environment.databaseUrl, console.log, environment.timeout).catch(fail)
const token = await issueSetupToken(site.db).catch(fail)
const app = createApp(site, environment)

// Node gives a request five minutes to arrive, which is too little for a large register.
const serverOptions = { requestTimeout: 1_800_000 }
const server = serve(
  { fetch: app.fetch, hostname: environment.host, port: environment.port, serverOptions },
  ({ port }) => {
    const url = siteUrl({ ...environment, port })
    console.log(`The Locative demo is running at ${url}`)
    if (token) console.log(`Create the admin with this one-time link: ${url}/setup?token=${token}`)
  },
)
server.on('error', (error: NodeJS.ErrnoException) =>
  fail(error.code === 'EADDRINUSE' ? `port ${environment.port} is taken. Set PORT to another.` : error),
)

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => {
    server.close(() => void site.db.destroy())
    // Requests get ten seconds to end. A browser's idle connections do not hold the process up.
    setInterval(() => 'closeIdleConnections' in server && server.closeIdleConnections(), 100).unref()
    setTimeout(() => 'closeAllConnections' in server && server.closeAllConnections(), 10_000).unref()
  })
}
