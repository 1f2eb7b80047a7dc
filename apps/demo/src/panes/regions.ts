import { type Html, html } from '@locative/core/html'
import type { SavedLocation } from '@locative/location-store'
import { buildPanes, type PaneContexts, renderPanes } from '@locative/panes'
import type { Listing } from '../site/schema.ts'
import type { Ctx } from '../site/visit.ts'
import './text.ts'

declare module '@locative/panes' {
  interface PaneContexts {
    visit?: Ctx
    listing?: Listing
    /** A listing's locations, the main one first. */
    locations?: SavedLocation[]
    /** The id of a listing's author. */
    author?: string | null
  }
}

export const regions = {
  home: { title: 'Home page', contexts: ['visit'] },
  sidebar: { title: 'Listing sidebar', contexts: ['visit', 'listing', 'locations', 'author'] },
}
export type Region = keyof typeof regions

export async function region(c: Ctx, name: Region, contexts: PaneContexts = {}): Promise<Html> {
  const admin = c.var.member?.admin ?? false
  const panes = renderPanes(await buildPanes(c.var.settings.panes[name], { contexts: { ...contexts, visit: c } }), {
    admin,
  })
  return html`<div class="region">${panes}${admin && html`<p class="muted"><a href="/admin/panes">Arrange these panes</a></p>`}</div>`
}
