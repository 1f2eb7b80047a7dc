import './panes.ts'
import { mapProxyHandler } from '@locative/maps'
import { mapOfflineHandler } from '@locative/maps/offline'
import { Hono } from 'hono'
import type { App, Ctx, Env } from '../site/visit.ts'
import { adminRoutes } from './admin/routes.ts'
import { builder } from './builder.ts'
import { mapFile } from './files.ts'
import { configuredLayers } from './hosts.ts'

function proxy(c: Ctx): Promise<Response> {
  const sources = configuredLayers(c).flatMap(({ options }) => {
    const { url }: { url?: string } = options
    return url?.startsWith('/maps/proxy?') ? (new URL(url, c.req.url).searchParams.get('url') ?? []) : []
  })
  return mapProxyHandler({ sources })(c.req.raw)
}

export const mapRoutes: App = new Hono<Env>()

mapRoutes.use('/maps/*', async (c, next) => (c.var.settings.maps.enabled ? next() : c.notFound()))
mapRoutes.get('/maps/offline', (c) => mapOfflineHandler({ store: c.var.state.postal.store })(c.req.raw))
mapRoutes.get('/maps/files/:name', mapFile)
mapRoutes.get('/maps/proxy', proxy)
mapRoutes.on(['GET', 'POST'], '/maps/builder', builder)
mapRoutes.route('/', adminRoutes)
