import { attributes, html } from '@locative/core/html'
import { type Fields, renderForm } from '@locative/forms'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { counted } from '../layout/counted.ts'
import { countryOptions, fileField, sentForm } from '../layout/form.ts'
import { page } from '../layout/page.ts'
import { backTo, withProgress } from '../layout/progress.ts'
import { adminTabs } from '../layout/tabs.ts'
import { outlastLeases } from '../site/lease.ts'
import { inThread, writeInThread } from '../site/thread.ts'
import { receiveUpload, withUpload } from '../site/upload.ts'
import type { App, Ctx, Env } from '../site/visit.ts'
import { exportListings } from './export.ts'
import { mendPage } from './mend.ts'
import { dropList, readEntries, readSummary, type Summary } from './pending.ts'
import { reading } from './read.ts'
import { reviewPage, reviewPath } from './review.ts'
import { writing } from './write.ts'

const home = '/admin/listings'
const reviewRoute = reviewPath(':review{[\\w-]+}')

/** The columns that the admin can name, with their labels. */
const nameable = {
  own: {
    id: 'Id',
    title: 'Title',
    category: 'Category',
    description: 'Description',
    phone: 'Phone',
    website: 'Web address',
  },
  address: {
    address: 'Whole address',
    street: 'Street',
    postalCode: 'Postal code',
    city: 'City',
    province: 'Province',
    country: 'Country',
  },
}

const encoding = {
  type: 'text',
  label: 'Encoding',
  description: 'Only where letters come out wrong. For example windows-1251 or shift_jis.',
} as const

function headingFields(labels: Record<string, string>): Fields {
  return Object.fromEntries(Object.entries(labels).map(([name, label]) => [name, { type: 'text', label }]))
}

function namedHeadings(fields: URLSearchParams, group: keyof typeof nameable): Record<string, string> {
  const named = Object.keys(nameable[group]).map((column) => [column, fields.get(`${group}[${column}]`)?.trim()])
  return Object.fromEntries(named.filter(([, heading]) => heading))
}

function gone(): HTTPException {
  return new HTTPException(410, {
    message: 'That file was imported or cancelled, or is over a day old. Upload it again.',
  })
}

async function underReview(c: Ctx): Promise<{ id: string; summary: Summary }> {
  const id = c.req.param('review') ?? ''
  const summary = await readSummary(c.var.db, id)
  if (!summary) throw gone()
  return { id, summary }
}

export const listRoutes: App = new Hono<Env>()

listRoutes.get(`${home}/import`, (c) => {
  const country = {
    type: 'select',
    label: 'Country',
    options: countryOptions(),
    description: 'For the rows that name none.',
  } as const
  return page(
    c,
    'Import a spreadsheet',
    html`${adminTabs(c)}<div class="columns">
    <form method="post" action="${home}/upload" enctype="multipart/form-data" class="card locative-form"><h2>Upload a file</h2>
      ${fileField('CSV or xlsx, up to 100 MB')}${renderForm({ country }, { values: { country: c.var.settings.defaultCountry } })}
      <details${attributes({ open: c.req.query('columns') !== undefined })}><summary>Name the columns yourself</summary><p class="muted">Type a column’s heading only where it is not found.</p>
        <div class="locative-form pairs">${renderForm(headingFields(nameable.own), { name: 'own' })}${renderForm(headingFields(nameable.address), { name: 'address' })}</div>
        ${renderForm({ encoding })}</details>
      <div><button>Upload and check</button></div></form>
    <section class="card"><h2>How it goes ${c.var.help.link('demo/spreadsheets')}</h2><ol class="steps">
      <li><strong>Upload.</strong> A row needs a title and an address, in one column or in several. It may have an id, a category, a description, a phone number and a web address.</li>
      <li><strong>Look.</strong> Every address is checked. Mend or skip the rows that are wrong or double.</li>
      <li><strong>Import.</strong> Nothing changes until then. Upload the file again later, and it updates the same listings.</li></ol></section></div>`,
  )
})

listRoutes.post(`${home}/upload`, async (c) => {
  const upload = await receiveUpload(c, 100)
  const { folder, path, name, fields } = upload
  const country = fields.get('country') || undefined
  const job = {
    folder,
    path,
    name,
    country,
    encoding: fields.get('encoding')?.trim() || undefined,
    own: namedHeadings(fields, 'own'),
    address: namedHeadings(fields, 'address'),
  }
  return withProgress(c, `Checking ${name}`, backTo(`${home}/import`, 'Back to the upload'), async (say) => {
    const review = reviewPath(await withUpload(upload, () => inThread(c.var.site, reading, job, say)))
    return html`<meta http-equiv="refresh" content="0; url=${review}">${backTo(review, 'Look at the rows')}`
  })
})

listRoutes.get(reviewRoute, async (c) => {
  const { id, summary } = await underReview(c)
  return reviewPage(c, id, summary)
})

listRoutes.post(reviewRoute, async (c) => {
  const { id, summary } = await underReview(c)
  const data = await sentForm(c)
  if (data?.get('answer') === 'cancel') await dropList(c.var.db, id)
  if (data?.get('answer') !== 'import') return c.redirect(home, 303)
  return withProgress(c, `Importing ${summary.name}`, backTo(reviewPath(id), 'Back to the rows'), async (say) => {
    const job = { id, withDoubtful: data.has('doubtful') }
    const { added, updated, unchanged, leftOut } = await writeInThread(c.var.site, writing, job, say)
    await outlastLeases()
    say(`Added ${counted(added, 'listing')}, and updated ${updated.toLocaleString('en')}.`)
    if (unchanged > 0) say(`${counted(unchanged, 'listing')} had not changed.`)
    if (leftOut > 0) say(`Left out ${counted(leftOut, 'row')}.`)
    say('Done.')
    return backTo(home, 'See the listings')
  })
})

listRoutes.on(['GET', 'POST'], `${reviewRoute}/:row{\\d{1,6}}`, async (c) => {
  const [id, at] = [c.req.param('review') ?? '', Number(c.req.param('row'))]
  const entry = (await readEntries(c.var.db, id, [at])).get(at)
  if (!entry) throw gone()
  return mendPage(c, id, at, entry)
})

listRoutes.get(`${home}/export`, (c) => {
  c.header('content-type', 'text/csv; charset=utf-8')
  c.header('content-disposition', 'attachment; filename="listings.csv"')
  c.header('cache-control', 'private, no-cache, no-transform')
  // A failure breaks the download off, so that half a file cannot pass for a whole one.
  const lines = exportListings(c.var.db, c.var.locations)
  const text = new ReadableStream<string>({
    async pull(out) {
      const { done, value } = await lines.next()
      if (done) out.close()
      else out.enqueue(value)
    },
  })
  return c.body(text.pipeThrough(new TextEncoderStream()))
})
