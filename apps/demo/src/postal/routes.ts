import { countryName, LocativeError } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import { renderForm } from '@locative/forms'
import { postalAreas } from '@locative/postal-store'
import { postalGeoJson } from '@locative/postal-store/import'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { stream } from 'hono/streaming'
import { countryOptions, fileField, sentForm } from '../layout/form.ts'
import { page, titled } from '../layout/page.ts'
import { adminTabs } from '../layout/tabs.ts'
import { only } from '../site/security.ts'
import type { App, Ctx, Env } from '../site/visit.ts'
import { postalTable } from './credits.ts'
import { loadPlanned, readSource, type Source } from './import.ts'
import type { PlannedCountry, Say } from './jobs.ts'
import { keepPending, takePending } from './pending.ts'

const back = html`<p><a class="button" href="/admin/data">Back to postal data</a></p>`
const backupUrl = (country: string): string => `/admin/data/backup?country=${country}`

/** Sends the page while the work goes on, so that progress needs no script and no state. The work gives the page's end. */
function withProgress(c: Ctx, work: (say: Say) => Promise<Html>): Response {
  const markup = String(titled(c, 'Loading postal data', html`<ol class="card progress"><!-- --></ol><!-- -->`))
  const [top = '', middle = '', bottom = ''] = markup.split('<!-- -->')
  c.header('content-type', 'text/html; charset=utf-8')
  c.header('cache-control', 'private, no-cache, no-transform')
  return stream(c, async (out) => {
    const say: Say = (line) => void out.write(String(html`<li>${line}</li>`))
    await out.write(top)
    const ending = await work(say).catch((error: unknown) => {
      if (!(error instanceof LocativeError)) console.error(error)
      say(`Stopped: ${error instanceof LocativeError ? error.message : 'something went wrong on our side.'}`)
      return back
    })
    await out.write(middle + ending + bottom)
  })
}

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
  return withProgress(c, async (say) => {
    const countries = await readSource(site, source, say)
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
  const data = await sentForm(c)
  const file = data?.get('file')
  if (!data || !(file instanceof File)) throw new HTTPException(400, { message: 'Choose a file to upload.' })
  return importFrom(c, { file, country: String(data.get('country') ?? '') || undefined, merge: data.has('merge') })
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
  return withProgress(c, async (say) => {
    await loadPlanned(c.var.site, countries, answer === 'merge', say)
    return back
  })
})
