import { attributes, type Html, html } from '@locative/core/html'
import { renderForm } from '@locative/forms'
import { isEmbed } from '../site/sharing.ts'
import type { Ctx } from '../site/visit.ts'
import { filterFields, type Query, searchPath } from './query.ts'

function summaryOf({ filters: { distance, unit, kind, from, to, past } }: Query): string {
  const parts = [
    `${distance} ${unit === 'km' ? 'km' : 'miles'}`,
    kind && `${kind}s`,
    (from || to) && 'dates',
    past && 'past events',
  ]
  return parts.filter(Boolean).join(', ')
}

function errorOf(name: 'q' | 'what', { errors }: Query): Html | null {
  return errors[name] ? html`<p class="locative-error" id="${name}-error">${errors[name]}</p>` : null
}

function box(name: 'q' | 'what', { errors }: Query, value: string, placeholder: string): Html {
  const invalid = errors[name] && { 'aria-invalid': 'true', 'aria-describedby': `${name}-error` }
  return html`<input id="${name}" name="${name}" type="search" autocomplete="off" spellcheck="false" enterkeyhint="search"${attributes({ value, placeholder, ...invalid })}>`
}

let lastControls: { key: string; markup: Html } | undefined

/** Most searches leave the filters as they were, and rendering them is a twentieth of a page's work. */
function filterControls({ typed, errors }: Query): Html {
  const key = JSON.stringify([typed, errors])
  if (lastControls?.key !== key) lastControls = { key, markup: renderForm(filterFields, { values: typed, errors }) }
  return lastControls.markup
}

/** A box for where and one for what, and the filters under them. On a phone, and on the home page, those are folded away. */
export function searchForm(c: Ctx, query: Query): Html {
  const { text, as, point, filters, errors } = query
  const keepsPoint = point && !text
  const where = box('q', query, text, keepsPoint ? 'A point on the map' : 'Town, postal code or address')
  const what = box('what', query, filters.what, 'Name or category')
  const open = Object.keys(errors).some((name) => name !== 'q' && name !== 'what')
  return html`<form action="${searchPath(c)}" class="card search" role="search" aria-label="Nearby" novalidate>
    <div class="boxes"><locative-search src="/api/places" autosubmit><div class="locative-field"><label for="q">Where<span class="unseen">: address, postal code or town</span></label>${where}</div></locative-search>
    <div class="locative-field"><label for="what">What <span class="muted">(optional)</span></label>${what}</div><button>Search</button></div>
    ${errorOf('q', query)}${errorOf('what', query)}${as && html`<input type="hidden" name="as" value="${as}">`}
    ${keepsPoint && html`<input type="hidden" name="lat" value="${point.lat}"><input type="hidden" name="lon" value="${point.lon}">`}
    <div class="options"><details${attributes({ open })}><summary>Filters: ${summaryOf(query)}</summary><div class="filters">${filterControls(query)}<button class="quiet apply">Apply</button></div></details>
    <p class="aside"><button type="button" class="link" data-locate hidden>Use my position</button>${!isEmbed(c) && c.get('help').link('demo/searching')}</p></div><p role="status" class="muted"></p>
  </form>`
}
