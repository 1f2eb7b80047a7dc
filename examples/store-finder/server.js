import '@locative/country-us'
import { readFileSync } from 'node:fs'
import { serve } from '@hono/node-server'
import { serveStatic } from '@hono/node-server/serve-static'
import { createLocator, directionsLink, distanceBetween } from '@locative/core'
import { html } from '@locative/core/html'
import usPostal from '@locative/country-us/postal'
import usTowns from '@locative/country-us/towns'
import { searchHandler } from '@locative/forms'
import { createMemoryStore, createTownIndex } from '@locative/postal-store'
import { Hono } from 'hono'
import { stores } from './stores.js'

const locator = createLocator({ store: createMemoryStore([usPostal]), towns: createTownIndex([usTowns]) })
const suggest = searchHandler(locator)
const page = readFileSync('index.html', 'utf8')

async function nearestStores(text) {
  const [place] = await locator.search(text, { limit: 1 })
  if (!place) return html`<p>We do not know “${text}”. Try a town or a ZIP code.</p>`
  const nearest = stores
    .map((store) => ({ store, miles: distanceBetween(place, store, 'mile').distance }))
    .sort((a, b) => a.miles - b.miles)
    .slice(0, 3)
  const items = nearest.map(
    ({ store, miles }) => html`<li>
      <h3>${store.name}</h3>
      <p>${store.city}, ${store.province} · ${Math.round(miles)} mi</p>
      <a href="${directionsLink(place, store)}">Directions</a>
    </li>`,
  )
  return html`<h2>Near ${place.label}</h2><ol>${items}</ol>`
}

const app = new Hono()
  .get('/locative.js', serveStatic({ path: 'node_modules/@locative/forms/dist/browser.js' }))
  .get('/style.css', serveStatic({ path: 'style.css' }))
  .get('/api/search', (c) => suggest(c.req.raw))
  .get('/', async (c) => {
    const text = c.req.query('q')?.trim().slice(0, 200) ?? ''
    const parts = { text: html`${text}`, results: text && (await nearestStores(text)) }
    return c.html(page.replace(/\$\((text|results)\)/g, (_, name) => parts[name]))
  })

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }, ({ port }) => {
  console.log(`Open http://127.0.0.1:${port}`)
})
