import { type Html, html } from '@locative/core/html'
import type { Ctx } from '../site/visit.ts'
import { navLinks } from './page.ts'

export function adminTabs(c: Ctx): Html {
  const links = {
    '/admin': 'General',
    '/admin/site': 'Your site',
    '/admin/listings': 'Listings',
    '/admin/members': 'Members',
    '/admin/country': 'Links and geocoders',
    '/admin/services': 'Services',
    '/admin/fields': 'Fields',
    '/admin/panes': 'Panes',
    '/admin/maps': 'Maps',
    '/admin/data': 'Postal data',
    '/admin/streets': 'Streets',
  }
  return html`<nav class="tabs" aria-label="Admin">${navLinks(c, links)}${c.var.help.link('demo/admin')}</nav>`
}
