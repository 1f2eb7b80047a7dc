import { countryName } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import type { StreetSource } from '@locative/street-store'
import { table } from '../layout/table.ts'

/** The registers with their credit, and for the admin with what can be done to each. */
export function streetTable(sources: readonly StreetSource[], action?: (source: StreetSource) => Html): Html {
  const rows = sources.map((source) => [
    source.name,
    countryName(source.country),
    source.houses.toLocaleString('en'),
    html`<span class="whole">${source.date}</span>`,
    source.credit || source.licence || 'none given',
    ...(action ? [action(source)] : []),
  ])
  return table(['Source', 'Country', 'Houses', 'Date', 'Credit', ...(action ? ['Action'] : [])], rows)
}
