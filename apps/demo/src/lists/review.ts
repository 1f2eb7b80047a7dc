import { formatLocation } from '@locative/core'
import { attributes, type Html, html } from '@locative/core/html'
import { renderForm } from '@locative/forms'
import { counted } from '../layout/counted.ts'
import { page } from '../layout/page.ts'
import { paging } from '../layout/paging.ts'
import { adminTabs } from '../layout/tabs.ts'
import type { Ctx } from '../site/visit.ts'
import { concernsOf, type Entry, isImported, type Standing, standingOf } from './entry.ts'
import { readEntries, type Summary } from './pending.ts'

interface View {
  name: string
  title: string
  standings: readonly Standing[]
  hint: string
}

const views: readonly View[] = [
  {
    name: 'look',
    title: 'Need a look',
    standings: ['faulty', 'doubtful'],
    hint: 'These are left out, unless you mend or accept them.',
  },
  {
    name: 'unchecked',
    title: 'Not confirmed',
    standings: ['unchecked'],
    hint: 'The data could not confirm these addresses. They are imported, unless you skip them.',
  },
  {
    name: 'corrected',
    title: 'Corrected',
    standings: ['corrected'],
    hint: 'These are imported with their corrections.',
  },
  { name: 'ready', title: 'Ready', standings: ['ready'], hint: 'These are imported as they are shown.' },
  { name: 'skipped', title: 'Skipped', standings: ['skipped'], hint: 'These are left out.' },
]

const useNames: Record<string, string> = {
  address: 'whole address',
  additional: 'address line 2',
  line3: 'address line 3',
  locality: 'code and town',
  lat: 'latitude',
  lon: 'longitude',
  point: 'coordinates',
  poBox: 'PO box',
  website: 'web address',
}
const useName = (use: string): string => useNames[use] ?? use.replace(/[A-Z]/g, ' $&').toLowerCase()

export const reviewPath = (id: string): string => `/admin/listings/import/${id}`

/** The view and the page that the admin is on, to come back to. */
export function whereabouts(c: Ctx): string {
  const { show = '', page = '' } = c.req.query()
  return `?${new URLSearchParams(Object.entries({ show, page }).filter(([, value]) => value))}`
}

function columnCard({ sheets, notes }: Summary): Html {
  const lists = sheets.map(({ name, columns }) => {
    const used = columns.flatMap(({ heading, use }) =>
      use ? html`<div><dt>${useName(use)}</dt><dd>${heading}</dd></div>` : [],
    )
    const unused = columns.filter(({ use }) => !use).map(({ heading }) => heading)
    const hasId = columns.some(({ use }) => use === 'id')
    return html`${sheets.length > 1 && html`<h3>${name}</h3>`}<dl class="parts">${used}</dl>
      ${unused.length > 0 && html`<p class="muted">Not used: ${unused.join(', ')}.</p>`}
      ${!hasId && html`<p class="muted">There is no id column, so a later upload knows a listing only by its title and address.</p>`}`
  })
  return html`<section class="card"><h2>Columns</h2>${lists}${notes.map((note) => html`<p class="muted">${note}</p>`)}
    <p class="muted">Not right? <a href="/admin/listings/import?columns">Upload again, and name the columns or the encoding</a>.</p></section>`
}

function importCard(id: string, { standings, updates }: Summary): Html {
  const wanted = standings.filter((standing) => isImported(standing, false)).length
  const doubtful = standings.filter((standing) => standing === 'doubtful').length
  const label = `Also import the ${counted(doubtful, 'row')} in doubt, unmended`
  return html`<form method="post" action="${reviewPath(id)}" class="card locative-form"><h2>${wanted.toLocaleString('en')} of ${counted(standings.length, 'row')} will be imported</h2>
    <p>Nothing has changed yet. ${updates > 0 && `The file has ${counted(updates, 'listing')} that you have already, and will update ${updates === 1 ? 'it' : 'them'}.`}</p>
    ${doubtful > 0 && renderForm({ doubtful: { type: 'checkbox', label } })}
    <div class="locative-actions"><button name="answer" value="import">Import</button><button name="answer" value="cancel" class="quiet">Cancel</button></div></form>`
}

export function concernList(entry: Entry): Html | false {
  const concerns = concernsOf(entry)
  return concerns.length > 0 && html`<ul>${concerns.map((concern) => html`<li>${concern}</li>`)}</ul>`
}

function entryItem(c: Ctx, id: string, at: number, entry: Entry): Html {
  const { row, cells, typed, address } = entry
  const standing = standingOf(entry)
  const url = `${reviewPath(id)}/${at}${whereabouts(c)}`
  const choose = (choice: string, text: string): Html =>
    html`<button name="choice" value="${choice}" class="quiet" aria-label="${text}: ${row}">${text}</button>`
  const isHeld = standing === 'faulty' || standing === 'doubtful'
  const shown = isHeld ? typed : formatLocation(address.location, { style: 'single' })
  return html`<li><div><p><strong>${cells.title?.slice(0, 120) || 'No title'}</strong> <span class="count">${row}</span></p><p class="muted">${shown}</p>
    ${concernsOf(entry).length > 0 && html`<div class="notice ${!isHeld && 'plain'}">${concernList(entry)}</div>`}</div>
    <form method="post" action="${url}" class="locative-actions"><a class="button ${!isHeld && 'quiet'}" href="${url}" aria-label="Mend ${row}">Mend</a>
    ${standing === 'doubtful' && choose('accepted', 'Accept')}${standing === 'skipped' ? choose('', 'Take back') : choose('skipped', 'Skip')}</form></li>`
}

/** The columns that were found, and a page of the rows of one kind: at first, of the kind that most needs a person. */
export async function reviewPage(c: Ctx, id: string, summary: Summary): Promise<Response> {
  const filled = views
    .map((view) => ({
      ...view,
      places: summary.standings.flatMap((standing, at) => (view.standings.includes(standing) ? at : [])),
    }))
    .filter(({ places }) => places.length > 0)
  const current = filled.find(({ name }) => name === c.req.query('show')) ?? filled[0]
  const places = current?.places ?? []
  const { offset, limit, links } = paging(c, places.length, 25, ['Previous', 'Next'])
  const entries = await readEntries(c.var.db, id, places.slice(offset, offset + limit))
  const tabs = filled.map(
    (view) =>
      html`<a class="chip" href="${reviewPath(id)}?show=${view.name}#rows"${attributes({ 'aria-current': view === current && 'true' })}>${view.title} <span>${view.places.length.toLocaleString('en')}</span></a>`,
  )
  return page(
    c,
    `Import ${summary.name}`,
    html`${adminTabs(c)}<div class="columns">${columnCard(summary)}${importCard(id, summary)}</div>
    <section id="rows"><h2>Rows</h2><nav class="views" aria-label="Rows">${tabs}</nav><p class="muted">${current?.hint}</p>
    <ul class="card entries">${[...entries].map(([at, entry]) => entryItem(c, id, at, entry))}</ul>${links}</section>`,
  )
}
