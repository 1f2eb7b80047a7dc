import { countryName } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import { Hono } from 'hono'
import { frame } from '../layout/page.ts'
import { sendHtml, sendJson } from '../site/compression.ts'
import { isEmbed } from '../site/sharing.ts'
import type { App, Ctx, Env } from '../site/visit.ts'
import { embedded } from './embed.ts'
import type { Search } from './find.ts'
import { searchForm } from './form.ts'
import { mapDataRoutes } from './map-data.ts'
import { whatWasMeant } from './meant.ts'
import { searchExamples } from './panes.ts'
import { preferences, searchPlaces } from './places.ts'
import { type Query, readQuery } from './query.ts'
import { searchResults } from './results.ts'
import { sayMissing, sayUnknown, understand } from './understand.ts'

const mostSuggestions = 8

/** Only the admin can do anything about missing postal data, so only the admin hears how. */
async function syncNotice(c: Ctx, country: string | undefined): Promise<Html | null> {
  if (!c.get('member')?.admin || !country) return null
  const coverage = await c.var.locator.coverage(country)
  if (coverage === 'full') return null
  const lack = coverage === 'none' ? 'There is no postal data' : 'The postal data is partial'
  return html`<p class="notice">${lack} for ${countryName(country)}. <a href="/admin/data">Sync or upload it</a>. Only you see this.</p>`
}

function send(c: Ctx, title: string, content: Html, status: 200 | 400 = 200): Response {
  return sendHtml(c, (isEmbed(c) ? embedded : frame)(c, title, content), status)
}

function formAlone(c: Ctx, query: Query, below: Html | null, status: 200 | 400 = 200): Response {
  const examples = status === 200 && !isEmbed(c) && searchExamples()
  return send(c, 'Search', html`<h1>Search</h1>${searchForm(c, query)}${below}${examples}`, status)
}

function titleOf({ origin, filters }: Search): string {
  const where = origin && `${origin.region ? 'In' : 'Near'} ${origin.name}`
  return [filters.what, where].filter(Boolean).join(' · ') || 'All listings'
}

/** The form that leads to the same results again. It has no field for the country, so its text must find the place alone. */
function asUnderstood(query: Query, { origin, filters }: Search): Query {
  if (!origin) return { ...query, text: '', filters }
  return query.country && origin.place ? { ...query, text: origin.place.label } : query
}

async function finder(c: Ctx): Promise<Response> {
  const query = readQuery(c)
  if (Object.keys(query.errors).length > 0) return formAlone(c, query, null, 400)
  const isUnasked = !isEmbed(c) && !query.text && !query.point && !query.filters.what && !c.req.query('distance')
  if (isUnasked) return formAlone(c, query, await syncNotice(c, query.country))

  const understood = await understand(c, query)
  const { search, missing } = understood
  const lacking = missing.length === 1 ? missing[0]?.country : undefined
  const notice = await syncNotice(c, query.country ?? lacking ?? search?.origin?.country)
  const remarks = whatWasMeant(c, query, understood)
  if (search) {
    const results = await searchResults(c, search, remarks)
    return send(c, titleOf(search), html`${searchForm(c, asUnderstood(query, search))}${results}${notice}`)
  }
  // A good code is no fault of the visitor's, so the box is not marked as wrong.
  const lack = sayMissing(query, missing)
  if (lack) return formAlone(c, query, html`<p class="notice">${lack}</p>${remarks}${notice}`)
  return formAlone(c, { ...query, errors: { q: sayUnknown(query, understood) } }, notice)
}

export const searchRoutes: App = new Hono<Env>()

searchRoutes.get('/search', finder)
searchRoutes.get('/embed', finder)

// Unlike `/api/search`, it suggests all that the box understands: countries, provinces and streets too.
searchRoutes.get('/api/places', async (c) => {
  const options = { ...preferences(c), limit: mostSuggestions }
  return sendJson(c, await searchPlaces(c, c.req.query('q') ?? '', options))
})

searchRoutes.route('/', mapDataRoutes)
