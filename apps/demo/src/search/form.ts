import { attributes, type Html, html } from '@locative/core/html'
import { renderForm } from '@locative/forms'
import type { Ctx } from '../site/visit.ts'
import { filterFields, type Query } from './query.ts'

function summaryOf({ filters: { distance, unit, kind, from, to, past } }: Query): string {
  const parts = [
    `${distance} ${unit === 'km' ? 'km' : 'miles'}`,
    kind && `${kind}s`,
    (from || to) && 'dates',
    past && 'past events',
  ]
  return parts.filter(Boolean).join(', ')
}

/** One box, and the filters under it. On a phone, and on the home page, they are folded away. */
export function searchForm(c: Ctx, query: Query): Html {
  const { text, point, typed, errors } = query
  const keepsPoint = point && !text
  const input = attributes({
    value: text,
    placeholder: keepsPoint ? 'A point on the map' : 'Town, postal code or address',
    'aria-invalid': errors.q && 'true',
    'aria-describedby': errors.q && 'q-error',
  })
  const open = Object.keys(errors).some((name) => name !== 'q')
  return html`<form action="/search" class="card search" role="search" aria-label="Nearby" novalidate>
    <div class="box"><locative-search src="/api/search" autosubmit><div class="locative-field"><label for="q" class="unseen">Address, postal code or town</label><input id="q" name="q" type="search" autocomplete="off" spellcheck="false" enterkeyhint="search"${input}></div></locative-search><button>Search</button></div>
    ${errors.q && html`<p class="locative-error" id="q-error">${errors.q}</p>`}
    ${keepsPoint && html`<input type="hidden" name="lat" value="${point.lat}"><input type="hidden" name="lon" value="${point.lon}">`}
    <div class="options"><details${attributes({ open })}><summary>Filters: ${summaryOf(query)}</summary><div class="filters">${renderForm(filterFields, { values: typed, errors })}<button class="quiet apply">Apply</button></div></details>
    <p class="aside"><button type="button" class="link" data-locate hidden>Use my position</button>${c.get('help').link('demo/searching')}</p></div><p role="status" class="muted"></p>
  </form>`
}
