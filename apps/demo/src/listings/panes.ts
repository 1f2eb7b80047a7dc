import { metresPer } from '@locative/core/extend'
import { html } from '@locative/core/html'
import { registerPaneType } from '@locative/panes'
import { addressCard } from '../addresses/show.ts'
import { listingCards } from './cards.ts'
import { catalogueOf } from './follow.ts'
import { summaryColumns, todayAt } from './listing.ts'

const category = { title: 'Listings', weight: -2 }
const count = { type: 'number', label: 'How many', integer: true, min: 1, max: 30, default: 6, required: true } as const

registerPaneType({
  name: 'latest',
  title: 'Latest listings',
  description: 'The newest places and coming events.',
  category,
  requiredContexts: ['visit'],
  editForm: { title: 'Latest listings', fields: { count } },
  async render({ config, contexts: { visit } }) {
    if (!visit) return null
    const rows = await visit.var.db
      .selectFrom('demo_listings')
      .select(summaryColumns)
      // An event stays for as long as its day lasts anywhere.
      .where((row) => row.or([row('kind', '=', 'place'), row('day', '>=', todayAt(-180))]))
      .orderBy('created', 'desc')
      .limit(Number(config.count))
      .execute()
    return { title: 'Latest listings', content: await listingCards(visit, rows) }
  },
})

registerPaneType({
  name: 'address',
  title: 'Address card',
  description: 'The listing’s addresses, with map links.',
  category,
  requiredContexts: ['visit', 'listing', 'locations'],
  addForm: false,
  render({ contexts: { visit, listing, locations = [] } }) {
    if (!visit || !listing) return null
    const { hide } = visit.var.settings.fields[listing.kind]
    const cards = locations.map((location) => addressCard(visit, location, hide))
    return { content: html`<div class="locative-form">${cards}</div>` }
  },
})

registerPaneType({
  name: 'nearby',
  title: 'Nearby listings',
  description: 'Other listings around this one.',
  category,
  requiredContexts: ['visit', 'listing'],
  editForm: [
    {
      title: 'Nearby listings',
      fields: { distance: { type: 'number', label: 'Distance', min: 1, default: 50, required: true } },
    },
    { title: 'Nearby listings', fields: { count } },
  ],
  async render({ config, contexts: { visit, listing } }) {
    if (!visit || !listing) return null
    const { catalogue } = await catalogueOf(visit.var.site)
    const centre = catalogue.pointOf(listing.id)
    if (!centre) return null
    const most = Number(config.count)
    const others = catalogue
      .find({ kind: '', from: todayAt(centre.lon), to: '' })
      .within(centre, Number(config.distance) * metresPer(visit.var.settings.unit))
      .nearest(centre, most + 1)
      .map(({ spot }) => spot.listing)
      .filter(({ id }) => id !== listing.id)
      .slice(0, most)
    return others.length > 0 ? { title: 'Nearby', content: await listingCards(visit, others) } : null
  },
})
