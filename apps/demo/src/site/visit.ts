import type { HttpBindings } from '@hono/node-server'
import type { FullLocator } from '@locative/core'
import type { Help } from '@locative/help'
import type { Context, Hono, MiddlewareHandler } from 'hono'
import { outlastLeases } from './lease.ts'
import type { Database, Locations } from './schema.ts'
import type { Settings } from './settings.ts'
import { isEmbed, isListingsApi } from './sharing.ts'
import type { Site } from './site.ts'
import type { State } from './state.ts'

export interface Deployment {
  /** The address that visitors use, where a proxy stands in front. */
  publicUrl?: string | undefined
  /** Takes the client's address from the last `X-Forwarded-For` entry. */
  trustProxy?: boolean | undefined
  /** A folder of map files to serve, such as PMTiles archives. */
  mapFiles?: string | undefined
}

/** What every route knows of a request. */
interface Visit {
  site: Site
  deployment: Deployment
  state: State
  db: Database
  settings: Settings
  locator: FullLocator
  locations: Locations
  help: Help
  member: { id: string; name: string; admin: boolean } | undefined
  client: string
  /** The site's origin, as visitors see it. */
  origin: string
}

export interface Env {
  Bindings: Partial<HttpBindings>
  Variables: Visit
}
export type App = Hono<Env>
export type Ctx = Context<Env>

export const isWrite = ({ req }: Context): boolean => req.method !== 'GET' && req.method !== 'HEAD'

async function memberOf(c: Ctx, { auth }: Site, { adminId }: Settings): Promise<Visit['member']> {
  const session = await auth.api.getSession({ headers: c.req.raw.headers })
  if (!session) return undefined
  const { id, name } = session.user
  return { id, name, admin: id === adminId }
}

export function startVisit(site: Site, deployment: Deployment): MiddlewareHandler<Env> {
  const { publicUrl, trustProxy } = deployment
  return async (c, next) => {
    const state = await site.state()
    const forwarded = trustProxy ? c.req.header('x-forwarded-for')?.split(',').at(-1)?.trim() : undefined
    c.set('site', site)
    c.set('deployment', deployment)
    c.set('state', state)
    c.set('db', site.db)
    c.set('settings', state.settings)
    c.set('locator', state.locator)
    c.set('locations', state.locations)
    c.set('help', site.help)
    c.set('client', forwarded ?? c.env?.incoming?.socket.remoteAddress ?? '')
    c.set('origin', new URL(publicUrl ?? c.req.url).origin)
    const hasSession = c.req.header('cookie') && !isEmbed(c) && !isListingsApi(c)
    if (hasSession) c.set('member', await memberOf(c, site, state.settings))
    if (isWrite(c)) await site.writable
    await next()
    if (isWrite(c) && c.res.status < 400) await outlastLeases()
    if (!c.res.headers.has('cache-control')) c.res.headers.set('cache-control', 'private, no-cache')
  }
}
