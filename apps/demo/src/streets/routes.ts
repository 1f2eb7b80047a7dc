import { LocativeError } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import { parseForm, renderForm } from '@locative/forms'
import { modalForm } from '@locative/modal'
import type { StreetSource } from '@locative/street-store'
import { Hono } from 'hono'
import { countryOptions, fileField } from '../layout/form.ts'
import { page, titled } from '../layout/page.ts'
import { backTo, withProgress } from '../layout/progress.ts'
import { adminTabs } from '../layout/tabs.ts'
import { placeAgain } from '../listings/place.ts'
import { inThread } from '../site/thread.ts'
import { receiveUpload, withUpload } from '../site/upload.ts'
import type { App, Env } from '../site/visit.ts'
import { importing, removing } from './jobs.ts'
import { streetTable } from './table.ts'

const home = '/admin/streets'
const back = backTo(home, 'Back to streets')
const mostMegabytes = 2000

function uploadFields() {
  return {
    country: { type: 'select', label: 'Country', options: countryOptions(), required: true },
    credit: {
      type: 'text',
      label: 'Credit',
      maxLength: 500,
      description: 'Shown under “Data and credits”. Leave it empty for a national register, whose credit is known.',
    },
  } as const
}

function removeLink({ country, name }: StreetSource): Html {
  const query = String(new URLSearchParams({ country, name }))
  return html`<a href="${home}/remove?${query}" aria-label="Remove ${name}" data-modal>Remove</a>`
}

export const streetRoutes: App = new Hono<Env>()

streetRoutes.get(home, async (c) => {
  const sources = await c.var.site.streets.sources()
  const stored = sources.length > 0 && html`<h2>Registers</h2>${streetTable(sources, removeLink)}`
  return page(
    c,
    'Streets',
    html`${adminTabs(c)}<div class="columns">
    <form method="post" action="${home}/upload" enctype="multipart/form-data" class="card locative-form"><h2>Upload an address register ${c.var.help.link('street-store/streets')}</h2>
      ${fileField('CSV or GeoJSON lines, also gzipped or zipped, up to 2 GB')}
      ${renderForm(uploadFields(), { values: { country: c.var.settings.defaultCountry } })}<div><button>Upload and load</button></div></form>
    <form method="post" action="${home}/place" class="card locative-form"><h2>What a register does</h2>
      <p>Many countries publish every address with its position. With such a file, forms complete addresses, streets are checked, and listings stand at their door.</p>
      <p class="muted">An upload moves the listings that stood at the centre of a postal area. Pins stay where they are. After you import with the <code>locative</code> command, place them here.</p>
      <div><button class="quiet">Place listings again</button></div></form></div>${stored}`,
  )
})

streetRoutes.post(`${home}/upload`, async (c) => {
  const { site } = c.var
  const upload = await receiveUpload(c, mostMegabytes)
  const { valid, values, errors } = parseForm(uploadFields(), upload.fields)
  const { country, credit } = values
  return withProgress(c, 'Loading streets', back, async (say) => {
    await withUpload(upload, () => {
      if (!valid) throw new LocativeError('INVALID_OPTIONS', Object.values(errors).join(' '))
      const { folder, path } = upload
      return inThread(site, importing, { folder, path, country, credit: credit || undefined }, say)
    })
    await placeAgain(site, country, say)
    return back
  })
})

streetRoutes.post(`${home}/place`, (c) =>
  withProgress(c, 'Placing listings', back, async (say) => {
    await placeAgain(c.var.site, undefined, say)
    return back
  }),
)

streetRoutes.on(['GET', 'POST'], `${home}/remove`, async (c) => {
  const { site } = c.var
  const { country, name } = c.req.query()
  const source = (await site.streets.sources()).find((one) => one.country === country && one.name === name)
  if (!source) return c.redirect(home, 303)
  return modalForm(c.req.raw, {
    title: `Remove “${source.name}”?`,
    before: html`<p>Its addresses will not be completed or checked. Listings keep the positions that they have.</p>`,
    fields: {},
    submitText: 'Remove',
    cancel: home,
    layout: (shown) => titled(c, shown.title, shown.content),
    async submit() {
      await inThread(site, removing, source, () => {})
      return { location: home }
    },
  })
})
