import { countryName, type PostalDatasetInfo } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import { Hono } from 'hono'
import { page } from '../layout/page.ts'
import { table } from '../layout/table.ts'
import type { Site } from '../site/site.ts'
import type { App, Env } from '../site/visit.ts'
import { streetTable } from '../streets/table.ts'

const whole = (text: string): Html => html`<span class="whole">${text}</span>`

export function postalTable(datasets: readonly PostalDatasetInfo[], linkTo?: (country: string) => Html): Html {
  const byName = datasets.toSorted((a, b) => countryName(a.country).localeCompare(countryName(b.country), 'en'))
  const rows = byName.map(({ country, size, coverage, date, credit, source, licence }) => [
    countryName(country),
    size.toLocaleString('en'),
    coverage,
    whole(date || 'unknown'),
    credit || [source, licence].filter(Boolean).join(', ') || 'none given',
    ...(linkTo ? [linkTo(country)] : []),
  ])
  return table(['Country', 'Codes', 'Coverage', 'Date', 'Credit', ...(linkTo ? ['Backup'] : [])], rows)
}

/** One row for each source, since most countries' towns share one. */
function townTable(sets: Site['townSets']): Html {
  const groups = new Map<string, { countries: string[]; size: number; date: string; credit: string }>()
  for (const { country, size, date, credit } of sets.filter((set) => set.size > 0)) {
    const group = groups.get(date + credit) ?? { countries: [], size: 0, date, credit }
    group.countries.push(country)
    group.size += size
    groups.set(date + credit, group)
  }
  const rows = [...groups.values()].map(({ countries, size, date, credit }) => [
    countries.length > 5 ? `${countries.length} countries` : countries.map((code) => countryName(code)).join(', '),
    size.toLocaleString('en'),
    whole(date || 'unknown'),
    credit,
  ])
  return table(['Countries', 'Towns', 'Date', 'Credit'], rows)
}

async function streetCredits({ streets }: Site): Promise<Html | false> {
  const sources = await streets.sources()
  return sources.length > 0 && html`<h2>Streets</h2>${streetTable(sources)}`
}

export const creditRoutes: App = new Hono<Env>()

creditRoutes.get('/credits', async (c) =>
  page(
    c,
    'Data and credits',
    html`<h2>Towns</h2>${townTable(c.var.site.townSets)}
    <h2>Postal codes</h2>${postalTable(await c.var.state.postal.store.datasets())}
    ${await streetCredits(c.var.site)}
    <h2>The rest</h2><p class="narrow">Address formats of the baseline countries are from Google’s address metadata (CC BY 4.0). The outline map is drawn from Natural Earth, the US Census Bureau’s boundaries, and GeoNames’ towns (CC BY 4.0). The typeface is Inter (SIL Open Font License).</p>`,
  ),
)
