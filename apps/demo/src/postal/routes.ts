import { countryName } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import { renderForm } from '@locative/forms'
import { postalAreas } from '@locative/postal-store'
import { postalGeoJson } from '@locative/postal-store/import'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { stream } from 'hono/streaming'
import { countryOptions, fileField, sentForm } from '../layout/form.ts'
import { page } from '../layout/page.ts'
import { backTo, withProgress } from '../layout/progress.ts'
import { adminTabs } from '../layout/tabs.ts'
import { only } from '../site/security.ts'
import { receiveUpload } from '../site/upload.ts'
import type { App, Ctx, Env } from '../site/visit.ts'
import { postalTable } from './credits.ts'
import { loadPlanned, readSource, type Source } from './import.ts'
import type { PlannedCountry } from './jobs.ts'
import { keepPending, takePending } from './pending.ts'

const back = backTo('/admin/data', 'Back to postal data')
const backupUrl = (country: string): string => `/admin/data/backup?country=${country}`

const title = 'Loading postal data'

const notPostalData = html`<section class="notice question" role="alert"><h2>This looks like a list of stores, not postal data</h2>
  <p>Most of its rows have a street and a house number. Nothing has changed.</p>
  <div class="locative-actions"><a class="button" href="/admin/listings/import">Import it as listings</a><a class="button quiet" href="/admin/streets">It is an address register</a></div></section>`

function question(id: string, countries: readonly PlannedCountry[]): Html {
  const warnings = countries.map(
    ({ warning, dataset: { country } }) =>
      warning &&
      html`<p>${warning} <a href="${backupUrl(country)}">Download the present data for ${countryName(country)}</a> to be able to restore it.</p>`,
  )
  return html`<form method="post" action="/admin/data/answer" class="notice question" role="alert"><h2>Replace the data, and lose some of it?</h2>
    ${warnings}<p>Nothing has changed yet. A merge adds and corrects the file’s codes, and keeps all the others.</p><input type="hidden" name="import" value="${id}">
    <div class="locative-actions"><button name="answer" value="merge">Merge instead</button><button name="answer" value="replace" class="quiet">Replace anyway</button><button name="answer" value="cancel" class="quiet">Cancel</button></div></form>`
}

function importFrom(c: Ctx, source: Source): Response {
  const { site } = c.var
  return withProgress(c, title, back, async (say) => {
    const countries = await readSource(site, source, say)
    if (countries === 'addresses') return notPostalData
    if (countries.some(({ warning }) => warning)) return question(await keepPending(site.db, countries), countries)
    await loadPlanned(site, countries, source.merge, say)
    return back
  })
}

export const postalRoutes: App = new Hono<Env>()
postalRoutes.use('/admin/data/*', only('admin'))

postalRoutes.get('/admin/data', async (c) => {
  const country = { type: 'select', label: 'Country', options: countryOptions() } as const
  const merge = {
    type: 'checkbox',
    label: 'Merge with the stored codes',
    description: 'Adds or corrects a few codes. Without it, the file replaces the whole country.',
  } as const
  const download = (code: string): Html =>
    html`<a href="${backupUrl(code)}" aria-label="Download ${countryName(code)}">Download</a>`
  return page(
    c,
    'Postal data',
    html`${adminTabs(c)}<div class="columns">
    <form method="post" action="/admin/data/sync" class="card locative-form"><h2>Sync from GeoNames</h2>${renderForm({ sync: { ...country, required: true } })}<div><button>Download and load</button></div></form>
    <form method="post" action="/admin/data/upload" enctype="multipart/form-data" class="card locative-form"><h2>Upload a file ${c.var.help.link('postal-store/import')}</h2>
      ${fileField('GeoNames, CSV, xlsx, JSON or a dump, up to 100 MB')}
      ${renderForm({ country: { ...country, description: 'Only needed when the file names none.' }, merge })}<div><button>Upload and load</button></div></form></div>
    ${postalTable(await c.var.site.storedPostal.datasets(), download)}`,
  )
})

postalRoutes.get('/admin/data/backup', async (c) => {
  const dataset = await c.var.site.storedPostal.dataset(c.req.query('country') ?? c.var.settings.defaultCountry)
  if (!dataset) throw new HTTPException(404, { message: 'There is no postal data for that country.' })
  c.header('content-type', 'application/geo+json')
  c.header('content-disposition', `attachment; filename="postal-${dataset.country}.geojson"`)
  return stream(c, async (out) => {
    for await (const text of postalGeoJson([dataset], postalAreas(dataset))) await out.write(text)
  })
})

postalRoutes.post('/admin/data/sync', async (c) =>
  importFrom(c, { country: String((await sentForm(c))?.get('sync') ?? ''), merge: false }),
)

postalRoutes.post('/admin/data/upload', async (c) => {
  const upload = await receiveUpload(c, 100)
  return importFrom(c, {
    upload,
    country: upload.fields.get('country') || undefined,
    merge: upload.fields.has('merge'),
  })
})

postalRoutes.post('/admin/data/answer', async (c) => {
  const data = await sentForm(c)
  const answer = data?.get('answer')
  const countries = await takePending(c.var.db, String(data?.get('import') ?? ''))
  if (answer !== 'merge' && answer !== 'replace') return c.redirect('/admin/data', 303)
  if (!countries)
    throw new HTTPException(410, {
      message: 'That import was answered already, or is over a day old. Upload the file again.',
    })
  return withProgress(c, title, back, async (say) => {
    await loadPlanned(c.var.site, countries, answer === 'merge', say)
    return back
  })
})
