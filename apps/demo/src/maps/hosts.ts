import { LocativeError } from '@locative/core'
import { type BuiltLayer, buildMap, listLayerOrigins } from '@locative/maps'
import type { MiddlewareHandler } from 'hono'
import { contentPolicy } from '../site/security.ts'
import type { State } from '../site/state.ts'
import type { Ctx, Env } from '../site/visit.ts'
import { buildOptions } from './show.ts'

/** The layers of every preset that can be built. */
export function configuredLayers(c: Ctx): BuiltLayer[] {
  return c.var.state.mapPresets.list().flatMap(({ kind, name }) => {
    const alone = kind === 'layer' ? { name } : { name, type: 'features', style: name }
    try {
      const map = kind === 'map' ? name : { layers: [alone], behaviours: {} }
      return buildMap(map, buildOptions(c)).layers
    } catch (error) {
      if (error instanceof LocativeError) return []
      throw error
    }
  })
}

const policies = new WeakMap<State, string>()

function policyOf(c: Ctx, state: State): string {
  if (c.get('member')?.admin && c.req.path.startsWith('/admin/maps/')) return contentPolicy('http: https:')
  const policy =
    policies.get(state) ?? contentPolicy([...new Set(configuredLayers(c).flatMap(listLayerOrigins))].join(' '))
  policies.set(state, policy)
  return policy
}

/** Widens the content security policy by the hosts that the admin's layers name, and by any for the editor's preview. */
export const allowMapHosts: MiddlewareHandler<Env> = async (c, next) => {
  await next()
  const state = c.get('state')
  const { headers } = c.res
  const isPage = headers.get('content-type')?.startsWith('text/html') && !headers.has('content-security-policy')
  if (isPage && state.settings.maps.enabled) headers.set('content-security-policy', policyOf(c, state))
}
