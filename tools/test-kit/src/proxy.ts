import { once } from 'node:events'
import { connect, createServer, type Socket } from 'node:net'
import { afterAll } from 'vitest'

/** A network between a client and a database, which a test can break. */
export interface DatabaseProxy {
  /** The database's URL by way of the proxy. */
  readonly url: string
  /** Closes the open connections, at both ends. */
  cut(): void
  /** Makes the open connections swallow everything for good. Neither end learns of it, even when the other closes. */
  swallow(): void
  /** Swallows the open connections and all new ones, until `reconnect`. */
  disconnect(): void
  /** Lets new connections through again. */
  reconnect(): void
}

interface Link {
  ends: Socket[]
  isSilent: boolean
}

const closers: (() => void)[] = []
afterAll(() => {
  for (const close of closers) close()
})

function forward(link: Link, from: Socket, to: Socket): void {
  from.on('data', (data) => link.isSilent || to.write(data))
  from.on('end', () => link.isSilent || to.end())
  from.on('error', () => link.isSilent || to.destroy())
}

/** Stands in front of a `postgres://` or `mysql://` URL, on a free loopback port, until the test file ends. */
export async function proxyDatabase(databaseUrl: string): Promise<DatabaseProxy> {
  const url = new URL(databaseUrl)
  const target = { host: url.hostname, port: Number(url.port || (url.protocol.startsWith('postgres') ? 5432 : 3306)) }
  const socketOptions = { allowHalfOpen: true, noDelay: true }
  const links: Link[] = []
  let isDown = false

  const server = createServer(socketOptions, (client) => {
    if (isDown) {
      links.push({ ends: [client.on('error', () => {}).resume()], isSilent: true })
      return
    }
    const database = connect({ ...target, ...socketOptions })
    const link = { ends: [client, database], isSilent: false }
    links.push(link)
    forward(link, client, database)
    forward(link, database, client)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const address = server.address()
  if (address === null || typeof address === 'string') throw new Error('The proxy has no port.')
  url.host = `127.0.0.1:${address.port}`

  function cut(): void {
    for (const end of links.splice(0).flatMap(({ ends }) => ends)) end.destroy()
  }
  function swallow(): void {
    for (const link of links) link.isSilent = true
  }
  closers.push(cut, () => server.close())
  return {
    url: url.href,
    cut,
    swallow,
    disconnect() {
      swallow()
      isDown = true
    },
    reconnect() {
      isDown = false
    },
  }
}
