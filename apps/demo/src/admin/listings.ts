import { formatLocation } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import { modalForm } from '@locative/modal'
import { Hono } from 'hono'
import { counted } from '../layout/counted.ts'
import { page, titled } from '../layout/page.ts'
import { paging } from '../layout/paging.ts'
import { table } from '../layout/table.ts'
import { adminTabs } from '../layout/tabs.ts'
import { tags } from '../listings/cards.ts'
import { ownerOf } from '../listings/listing.ts'
import { removeListings } from '../listings/remove.ts'
import type { Listing } from '../site/schema.ts'
import type { App, Ctx, Env } from '../site/visit.ts'
import { anyContains, searchBox, soughtText } from './search.ts'

const home = '/admin/listings'

function soughtListings(c: Ctx) {
  const text = soughtText(c)
  const all = c.var.db.selectFrom('demo_listings')
  return text ? all.where(anyContains(['title', 'category', 'outside_id'], text)) : all
}

function removeUrl(c: Ctx, id?: string): string {
  return `${home}/remove?${new URLSearchParams({ q: soughtText(c), ...(id ? { id } : { all: '' }) })}`
}

async function listingTable(c: Ctx, listings: readonly Listing[]): Promise<Html> {
  if (listings.length === 0) return html`<p class="card muted">There is no such listing.</p>`
  const saved = await c.var.locations.loadMany(listings.map(({ id }) => ownerOf(id)))
  const rows = listings.map((listing, at) => {
    const { id, title, outside_id } = listing
    const [main] = saved[at] ?? []
    const unplaced = !main?.source && html` <span class="tag event">No position</span>`
    return [
      html`<a class="title" href="/listings/${id}">${title}</a>`,
      html`<span>${tags(listing)}</span>`,
      html`<span>${main && formatLocation(main, { style: 'single' })}${unplaced}</span>`,
      outside_id,
      html`<span class="actions"><a href="/listings/${id}/edit" aria-label="Edit ${title}">Edit</a> <a href="${removeUrl(c, id)}" aria-label="Remove ${title}" data-modal>Remove</a></span>`,
    ]
  })
  return table(['Title', 'Kind', 'Address', 'Your id', 'Action'], rows)
}

export const listingAdminRoutes: App = new Hono<Env>()

listingAdminRoutes.get(home, async (c) => {
  const found = soughtListings(c)
  const total = Number((await found.select(({ fn }) => fn.countAll().as('total')).executeTakeFirstOrThrow()).total)
  const { offset, limit, links } = paging(c, total, 50, ['Newer', 'Older'])
  const listings = await found
    .selectAll()
    .orderBy('created', 'desc')
    .orderBy('id')
    .limit(limit)
    .offset(offset)
    .execute()
  const removeAll = total > 1 && html` <a href="${removeUrl(c)}" data-modal>Remove them all</a>`
  return page(
    c,
    'Listings',
    html`${adminTabs(c)}<div class="toolbar"><div class="locative-actions"><a class="button" href="${home}/import">Import a spreadsheet</a><a class="button quiet" href="${home}/export">Export all</a></div>${searchBox(c, 'Title, category or id')}</div>
    <p class="muted">${counted(total, 'listing')}${soughtText(c) && ' found'}.${removeAll}</p>${await listingTable(c, listings)}${links}`,
  )
})

listingAdminRoutes.on(['GET', 'POST'], `${home}/remove`, async (c) => {
  const id = /^[\w-]+$/.exec(c.req.query('id') ?? '')?.[0] ?? ''
  const found = c.req.query('all') === undefined ? soughtListings(c).where('id', '=', id) : soughtListings(c)
  const listings = await found.select(['id', 'title']).execute()
  const list = `${home}?${new URLSearchParams({ q: soughtText(c) })}`
  if (listings.length === 0) return c.redirect(list, 303)
  return modalForm(c.req.raw, {
    title: listings.length === 1 ? `Remove “${listings[0]?.title}”?` : `Remove ${counted(listings.length, 'listing')}?`,
    before: html`<p>This cannot be undone. An <a href="${home}/export">export</a> keeps a copy.</p>`,
    fields: {},
    submitText: 'Remove',
    cancel: list,
    layout: (shown) => titled(c, shown.title, shown.content),
    async submit() {
      await removeListings(
        c.var.site,
        listings.map((listing) => listing.id),
      )
      return { location: list }
    },
  })
})
