import { html } from '@locative/core/html'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { homeTown } from '../addresses/home.ts'
import { page } from '../layout/page.ts'
import { withMaps } from '../maps/show.ts'
import { region } from '../panes/regions.ts'
import type { App, Env } from '../site/visit.ts'
import { tags } from './cards.ts'
import { contactLinks } from './contact.ts'
import { listingPath, mayEdit } from './listing.ts'
import './panes.ts'
import { readStored } from './save.ts'

export function noSuchListing(): HTTPException {
  return new HTTPException(404, { message: 'There is no such listing. It may have been deleted.' })
}

export const listingRoutes: App = new Hono<Env>()

listingRoutes.get(listingPath, async (c) => {
  const stored = await readStored(c, c.req.param('id') ?? '')
  if (!stored) throw noSuchListing()
  const { listing, locations } = stored
  const { id, title, description } = listing
  const author = await c.var.db
    .selectFrom('demo_members')
    .select(['id', 'name'])
    .where('id', '=', listing.member_id ?? '')
    .executeTakeFirst()
  const town = author && (await homeTown(c, author.id))
  const actions =
    mayEdit(c, listing) &&
    html`<p class="locative-actions"><a class="button" href="/listings/${id}/edit">Edit</a><a class="button quiet" href="/listings/${id}/delete" data-modal>Delete</a></p>`
  return page(
    c,
    title,
    html`<p>${tags(listing)}</p><div class="columns listing">
    <div class="card"><div class="prose">${withMaps(c, description)}</div>${(listing.phone || listing.website) && html`<p class="actions">${contactLinks(listing)}</p>`}${author && html`<p class="muted">Posted by <a href="/members/${author.id}">${author.name}</a>${town && ` of ${town}`}</p>`}${actions}</div>
    ${await region(c, 'sidebar', { listing, locations, author: listing.member_id })}</div>`,
  )
})
