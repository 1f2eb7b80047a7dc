import { html } from '@locative/core/html'
import { Hono } from 'hono'
import { frame } from '../layout/page.ts'
import { region } from '../panes/regions.ts'
import { sendHtml } from '../site/compression.ts'
import type { App, Env } from '../site/visit.ts'
import './panes.ts'

export const homeRoutes: App = new Hono<Env>()

homeRoutes.get('/', async (c) => {
  const content = html`<div class="hero"><h1>What is near here?</h1>
    <p class="lead">Find places and events around any town in the world, however you spell it.</p></div>${await region(c, 'home')}`
  return sendHtml(c, frame(c, 'What is near here', content))
})
