import { countryName } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import { Hono } from 'hono'
import { frame, page } from '../layout/page.ts'
import { sendHtml } from '../site/compression.ts'
import type { App, Ctx, Env } from '../site/visit.ts'
import { searchForm } from './form.ts'
import { searchMapRoutes } from './map.ts'
import { findOrigin } from './origin.ts'
import { searchExamples } from './panes.ts'
import { readQuery } from './query.ts'
import { searchResults } from './results.ts'

/** Only the admin can do anything about missing postal data, so only the admin hears of it. */
async function syncNotice(c: Ctx, country: string | undefined): Promise<Html | null> {
  if (!c.get('member')?.admin || !country) return null
  const coverage = await c.var.locator.coverage(country)
  if (coverage === 'full') return null
  const lack = coverage === 'none' ? 'There is no postal data' : 'The postal data is partial'
  return html`<p class="notice">${lack} for ${countryName(country)}. <a href="/admin/data">Sync or upload it</a>. Only you see this.</p>`
}

export const searchRoutes: App = new Hono<Env>()

searchRoutes.get('/search', async (c) => {
  const query = readQuery(c)
  if (Object.keys(query.errors).length > 0) return page(c, 'Search', searchForm(c, query), 400)

  const origin = await findOrigin(c, query)
  const notice = await syncNotice(c, query.country ?? origin?.country)
  if (origin) {
    const results = await searchResults(c, { origin, filters: query.filters })
    // The form has no field for the country that a link named, so its text must find the place alone.
    const text = query.country && origin.place ? origin.place.label : query.text
    return sendHtml(c, frame(c, `Near ${origin.name}`, html`${searchForm(c, { ...query, text })}${results}${notice}`))
  }
  const unknown = `“${query.text}” was not found. Check the spelling, or try a town nearby.`
  const form = searchForm(c, query.text ? { ...query, errors: { q: unknown } } : query)
  return page(c, 'Search', html`${form}${searchExamples()}${notice}`)
})

searchRoutes.route('/', searchMapRoutes)
