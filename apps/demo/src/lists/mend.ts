import { setImmediate } from 'node:timers/promises'
import { addressFields } from '@locative/core/extend'
import { html } from '@locative/core/html'
import {
  type Fields,
  type LocationRules,
  locationForm,
  parseForm,
  parseLocationForm,
  renderForm,
} from '@locative/forms'
import { enhanced, sentForm } from '../layout/form.ts'
import { page } from '../layout/page.ts'
import { detailFields } from '../listings/details.ts'
import { mostLocations } from '../listings/form.ts'
import { countryLimit } from '../site/settings.ts'
import type { Ctx } from '../site/visit.ts'
import { checkRow, noteSharedId, noteStrandedPin } from './check.ts'
import { type Cells, type Entry, kindOf, standingOf } from './entry.ts'
import { findByIds } from './existing.ts'
import { allEntries, changeEntry } from './pending.ts'
import { concernList, reviewPath, whereabouts } from './review.ts'

/** The file's own columns, and the day that an event cannot do without. */
function cellFields({ cells }: Entry): Fields {
  const { day, ...details } = detailFields(kindOf(cells))
  const all: Fields = { id: { type: 'text', label: 'Id', maxLength: 190 }, ...details }
  const inFile = Object.entries(all).filter(([name]) => name in cells)
  return { ...Object.fromEntries(inFile), ...((cells.day || day.required) && { day: { ...day, hidden: false } }) }
}

function addressRules(c: Ctx, { address: { location } }: Entry): LocationRules {
  const usual = ['street', 'city', 'province', 'postalCode']
  const fields = addressFields.filter((field) => usual.includes(field) || location[field])
  const pin = typeof location.lat === 'number' ? (['lat', 'lon'] as const) : []
  return { fields: ['country', ...fields, ...pin], required: [], countries: countryLimit(c.var.settings) }
}

/** The list's other rows with this id, and how many of them stand before the row. */
async function rowsWithId(
  c: Ctx,
  id: string,
  at: number,
  wanted: string,
): Promise<{ others: Entry[]; before: number }> {
  const found: { others: Entry[]; before: number } = { others: [], before: 0 }
  let place = 0
  for await (const entries of allEntries(c.var.db, id)) {
    for (const entry of entries) {
      const isSharing = place !== at && entry.cells.id === wanted && entry.faults.length === 0
      if (isSharing) found.others.push(entry)
      if (isSharing && place < at) found.before++
      place++
    }
    await setImmediate()
  }
  return found
}

async function recheck(c: Ctx, id: string, at: number, row: Parameters<typeof checkRow>[1]): Promise<Entry> {
  const checker = { locator: c.var.state.offline, countries: c.var.settings.countries }
  const entry = await checkRow(checker, row)
  const own = entry.cells.id
  if (!own) return entry
  const { others, before } = await rowsWithId(c, id, at, own)
  if (others[0]) noteSharedId(entry, others[0])
  if (others.length >= mostLocations) entry.faults.push(`A listing has at most ${mostLocations} locations.`)
  await noteStrandedPin(checker, entry, (await findByIds(c.var.db, [own])).get(own)?.locations[before])
  return entry
}

/** One row's form. It also takes the buttons that accept a row, skip it or take it back. */
export async function mendPage(c: Ctx, id: string, at: number, entry: Entry): Promise<Response> {
  const review = `${reviewPath(id)}${whereabouts(c)}#rows`
  const data = await sentForm(c)
  if (data?.has('choice')) {
    const choice = (['accepted', 'skipped'] as const).find((one) => one === data.get('choice'))
    await changeEntry(c.var.db, id, at, (old) => ({ ...old, choice }))
    return c.redirect(review, 303)
  }

  const [fields, rules] = [cellFields(entry), addressRules(c, entry)]
  const words = data && parseForm(fields, data)
  const address = data && parseLocationForm(data, rules)
  if (words?.valid && address?.valid) {
    const cells: Cells = { ...entry.cells, ...words.values }
    const mended = await recheck(c, id, at, { row: entry.row, cells, address: { location: address.location } })
    await changeEntry(c.var.db, id, at, () => mended)
    const isHeld = ['faulty', 'doubtful'].includes(standingOf(mended))
    return c.redirect(isHeld ? `${c.req.path}${whereabouts(c)}` : review, 303)
  }

  const concerns = concernList(entry)
  const values = address?.values ?? entry.address.location
  const accept =
    standingOf(entry) === 'doubtful' &&
    html`<button name="choice" value="accepted" class="quiet">Accept it unchanged</button>`
  return page(
    c,
    `Mend ${entry.row}`,
    html`<form method="post" class="narrow locative-form" novalidate>
    ${concerns && html`<div class="notice" role="alert"><strong>${entry.typed || 'No address'}</strong>${concerns}</div>`}
    <div class="card locative-form">${enhanced(locationForm({ ...rules, values, errors: address?.errors }))}</div>
    <div class="card locative-form">${renderForm(fields, { values: words?.typed ?? entry.cells, errors: words?.errors })}</div>
    <div class="locative-actions"><button>Check and keep</button>${accept}<button name="choice" value="skipped" class="quiet">Skip</button><a href="${review}">Back to the rows</a></div></form>`,
    data ? 422 : 200,
  )
}
