import { countryName, type SearchResultOf } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import type { Ctx } from '../site/visit.ts'
import { nameOf } from './origin.ts'
import { type Query, searchUrl } from './query.ts'
import { sayMissing, type Understood } from './understand.ts'

function offer(c: Ctx, { filters }: Query, place: SearchResultOf): Html {
  const { kind, label, country } = place
  const name = kind === 'country' ? label : `${nameOf(place)}, ${countryName(country)}`
  const isRegion = 'bounds' in place
  const href = searchUrl(c, { q: label, country, ...((isRegion || kind === 'town') && { as: kind }) }, filters)
  return html`<a class="chip" href="${href}">${isRegion && 'All of '}${name}</a> `
}

/** Says what the text was taken for where that is a guess, and offers the places that the page does not show. */
export function whatWasMeant(c: Ctx, query: Query, { search, others, missing }: Understood): Html {
  const isGuess = search?.origin?.place && search.origin.place.match !== 'exact'
  const guess = isGuess && `No place is called exactly “${query.text}”, so this is the closest.`
  const question = others.length > 0 && (search ? 'Or did you mean:' : 'Did you mean:')
  const lack = search && sayMissing(query, missing)
  const line =
    (guess || question) &&
    html`<p class="meant"><span>${guess} ${question}</span> ${others.map((other) => offer(c, query, other))}</p>`
  return html`${lack && html`<p class="notice">${lack}</p>`}${line}`
}
