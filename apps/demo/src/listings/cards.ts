import { type Html, html } from '@locative/core/html'
import { fullPlaceName } from '../addresses/names.ts'
import { shownPart } from '../addresses/public.ts'
import type { Summary } from '../site/schema.ts'
import type { Ctx } from '../site/visit.ts'
import { ownerOf } from './listing.ts'

const days = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' })

export function tags({ kind, day, member_id, category }: Summary): Html {
  const date = Number.isNaN(Date.parse(day)) ? day : days.format(new Date(day))
  const event = kind === 'event' && html`<span class="tag event">Event · ${date}</span>`
  const sort = category ? html`<span class="tag">${category}</span>` : !event && html`<span class="tag">Place</span>`
  return html`${event} ${sort} ${member_id === null && html`<span class="tag plain">Sample</span>`}`
}

export async function listingCards(c: Ctx, listings: readonly Summary[]): Promise<Html> {
  if (listings.length === 0) return html`<p class="card muted">There are no listings yet.</p>`
  const { locations, settings } = c.var
  const saved = await locations.loadMany(listings.map(({ id }) => ownerOf(id)))
  const cards = listings.map((listing, at) => {
    const main = saved[at]?.find(({ primary }) => primary)
    const town = main && fullPlaceName({ ...shownPart(main, settings.fields[listing.kind].hide), postalCode: null })
    return html`<li class="card">${tags(listing)}<p><a class="title" href="/listings/${listing.id}">${listing.title}</a></p><p class="muted">${town}</p></li>`
  })
  return html`<ul class="cards">${cards}</ul>`
}
