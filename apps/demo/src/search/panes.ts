import { getCountry } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import { registerPaneType } from '@locative/panes'
import { catalogueOf } from '../listings/follow.ts'
import { general } from '../panes/text.ts'
import { areasOf, creditsFor } from './areas.ts'
import { findListings } from './find.ts'
import { searchForm } from './form.ts'
import { searchMap } from './map.ts'
import { findOrigin } from './origin.ts'
import { readQuery, searchUrl } from './query.ts'
import { areaRows, listingRows, reachOf } from './rows.ts'

const examples = [
  ['/search?q=', 'san fransisco', 'a misspelled town'],
  ['/address?text=', '1716 Elm St Norman ok 73069', 'a messy address'],
  ['/search?q=', 'springfield il', 'a town and its state'],
  ['/search?q=', '東京', 'another script'],
  ['/search?q=', 'Belgium', 'a country'],
] as const

export function searchExamples(): Html {
  const links = examples.map(
    ([path, text, kind]) =>
      html`<li><a class="chip" href="${path}${encodeURIComponent(text)}">${text} <span>${kind}</span></a></li>`,
  )
  return html`<ul class="try" aria-label="Examples to try">${links}</ul>`
}

registerPaneType({
  name: 'search',
  title: 'Proximity search',
  description: 'The search box, with examples to try.',
  category: general,
  requiredContexts: ['visit'],
  render: ({ contexts: { visit } }) =>
    visit ? { content: html`${searchForm(visit, readQuery(visit))}${searchExamples()}` } : null,
})

const previewRows = 5

registerPaneType({
  name: 'example',
  title: 'Example search',
  description: 'The nearest listings and postal codes around a place that you choose, with their map.',
  category: general,
  requiredContexts: ['visit'],
  editForm: {
    title: 'Example search',
    fields: {
      country: {
        type: 'text',
        label: 'Country code',
        required: true,
        validate: (code) => (getCountry(code) ? undefined : 'Give a two-letter code such as us.'),
      },
      place: { type: 'text', label: 'Postal code or town', required: true },
      distance: { type: 'number', label: 'Distance', min: 1, default: 15, required: true },
    },
  },
  adminSummary: ({ config }) => `Around ${config?.place}`,
  async render({ config, contexts: { visit } }) {
    const [country, text] = [String(config.country).toLowerCase(), String(config.place)]
    const origin = visit && (await findOrigin(visit, { text, country, as: undefined, point: null }))
    if (!visit || !origin) return null
    const { unit } = visit.var.settings
    const filters = { what: '', distance: Number(config.distance), unit, kind: '', from: '', to: '', past: false }
    const search = { origin, filters }
    const { catalogue } = await catalogueOf(visit.var.site)
    const hits = findListings(catalogue, search).part(0, previewRows)
    // Until there are listings, the postal codes show what a search does.
    const areas = hits.length > 0 ? [] : await areasOf(visit, search, previewRows)
    const list = { hits, offset: 0 }
    const map = searchMap(visit, 'example', search, { ...list, areas })
    return {
      title: `${reachOf(search)} ${origin.name}`,
      content: html`<div class="preview"><div class="card"><ol class="results">${listingRows(visit, search, list, false)}${areaRows(visit, search, areas, false)}</ol>
        <a class="button quiet" href="${searchUrl(visit, { country, q: text }, filters)}">See all results</a></div>${map}</div>${await creditsFor(visit, origin, areas)}`,
    }
  },
})
