import { existsSync, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { type Help, type HelpSource, loadHelp } from '@locative/help'
import { Hono } from 'hono'
import { frame } from '../layout/page.ts'
import type { App, Env } from '../site/visit.ts'

/** The demo's own help, the guides, and every package's topics. */
export function helpSources(): HelpSource[] {
  const root = resolve(import.meta.dirname, '../../../..')
  const packages = readdirSync(join(root, 'packages')).map((name) => join(root, 'packages', name))
  return [
    join(root, 'apps/demo'),
    { path: join(root, 'docs'), name: 'guides' },
    ...packages.filter((folder) => existsSync(join(folder, 'help'))),
  ]
}

export function loadSiteHelp(): Promise<Help> {
  return loadHelp({ packages: helpSources() })
}

export const helpRoutes: App = new Hono<Env>()

helpRoutes.get('/help/*', (c) =>
  c.var.help.handle(c.req.raw, { layout: ({ title, content }) => frame(c, title, content) }),
)
