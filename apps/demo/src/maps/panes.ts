import type { Html } from '@locative/core/html'
import { type PaneContent, registerPaneType } from '@locative/panes'
import { authorMap, listingMap, showMap } from './show.ts'

const category = { title: 'Maps', weight: -1 }
const pane = (content: Html | null | undefined, title?: string): PaneContent | null =>
  content ? { title, content } : null

registerPaneType({
  name: 'location-map',
  title: 'Location map',
  description: 'Where the listing is.',
  category,
  requiredContexts: ['visit', 'listing', 'locations'],
  addForm: false,
  render: async ({ contexts: { visit, listing, locations = [] } }) =>
    pane(visit && listing && (await listingMap(visit, locations, visit.var.settings.fields[listing.kind].hide))),
})

registerPaneType({
  name: 'author-map',
  title: 'Author map',
  description: 'The town of the listing’s author.',
  category,
  requiredContexts: ['visit', 'author'],
  addForm: false,
  render: async ({ contexts: { visit, author } }) =>
    pane(visit && author ? await authorMap(visit, author) : null, 'The author’s town'),
})

registerPaneType({
  name: 'map',
  title: 'Map',
  category,
  requiredContexts: ['visit'],
  addForm: false,
  subtypes: ({ visit }) =>
    visit?.var.state.mapPresets
      .list('map')
      .map(({ name, title }) => ({ name, title: `Map: ${title}`, description: 'A saved map.' })) ?? [],
  render: ({ subtype, contexts: { visit } }) => pane(visit && showMap(visit, subtype)),
})
