import { type Html, html } from '@locative/core/html'
import { type LocationFormResult, locationForm, parseLocationForm, renderForm } from '@locative/forms'
import { isModalRequest, modalCommands, renderModal } from '@locative/modal'
import { Hono } from 'hono'
import { enhanced, sentForm } from '../layout/form.ts'
import { page, titled } from '../layout/page.ts'
import type { App, Ctx, Env } from '../site/visit.ts'
import { parserDoubt } from './doubt.ts'
import { type CheckedAddress, verdict, verdictBox } from './verdict.ts'

const examples = [
  '2010 broadway st redwood city california 940631234',
  'Kerkstraat 12 bus 3 8310 Brugge',
  '10 Downing Street, London sw1a2aa, UK',
  'Marienplatz 8, D-80331 München',
]
const pair = { text: '123 N Main Street Apt 4, Tulsa OK 74103', other: '123 North Main St. #4 Tulsa' }

function exampleList(): Html {
  const link = (query: Record<string, string>, text: string): Html =>
    html`<a href="/address?${`${new URLSearchParams(query)}`}">${text}</a>`
  return verdictBox(html`<h2>Try one</h2><ul class="examples">${examples.map((text) => html`<li>${link({ text }, text)}</li>`)}</ul>
    <h2>Are these the same?</h2><p>${link({ other: pair.other, text: pair.text }, `“${pair.text}” and “${pair.other}”`)}</p>`)
}

function addressForm(c: Ctx, name: string, result: LocationFormResult | undefined, more?: Html, action?: Html): Html {
  const values = result?.values ?? { country: c.var.settings.defaultCountry }
  const fields = enhanced(locationForm({ name, values, errors: result?.errors }))
  return html`<form method="post" action="${c.req.path}" class="locative-form" novalidate>${fields}${more}<div class="locative-actions"><button>Check address</button>${action}</div></form>`
}

function pasteBox(text: string, isUnread: boolean): Html {
  const error =
    isUnread && html`<p class="locative-error">That could not be read as an address. Fill in the fields instead.</p>`
  return html`<form action="/address" class="card paste"><div class="inline"><div class="locative-field"><label for="text" class="unseen">A whole address</label>
    <input id="text" name="text" value="${text}" placeholder="Paste or type a whole address" autocomplete="off" spellcheck="false"></div><button>Read it</button></div>${error}</form>`
}

/** Visitors may ask without limit, so no geocoder is called. */
async function readPasted({ var: { state, settings } }: Ctx, text: string): Promise<CheckedAddress | undefined> {
  for (const country of [undefined, settings.defaultCountry]) {
    const explanation = await state.offline.explainParse(text, { country })
    if (explanation.readings.length === 0) continue
    const cleaned = await state.offline.clean(text, { country })
    return { form: parseLocationForm({ location: cleaned.location }), cleaned, doubt: parserDoubt(explanation) }
  }
  return undefined
}

async function readSent(c: Ctx, data: FormData, name: string): Promise<CheckedAddress> {
  const form = parseLocationForm(data, { name })
  return { form, cleaned: await c.var.state.offline.clean(form.location) }
}

export const addressRoutes: App = new Hono<Env>()

addressRoutes.on(['GET', 'POST'], '/address', async (c) => {
  const data = await sentForm(c)
  const text = data ? '' : (c.req.query('text') ?? '').trim()
  const other = String((data ? data.get('other') : c.req.query('other')) ?? '')
  const result = data ? await readSent(c, data, 'location') : await readPasted(c, text)
  const compare = renderForm(
    {
      other: {
        type: 'text',
        label: 'Compare with',
        description: 'Optional: a second address, to see whether it is the same one.',
      },
    },
    { values: { other } },
  )
  const dialogLink = html`<a class="button quiet" href="/address/dialog" data-modal>Open in a dialog</a>`
  const form = html`<div class="card">${addressForm(c, 'location', result?.form, compare, dialogLink)}</div>`
  // The answer comes first, so that a phone shows it without scrolling.
  const columns = html`<div class="columns answer-first">${result ? await verdict(c, result, other) : exampleList()}${form}</div>`
  const lead =
    !result && html`<p class="lead">Write it as anyone would, for any country. ${c.var.help.link('demo/addresses')}</p>`
  return page(
    c,
    'Check an address',
    html`${lead}${pasteBox(text, text !== '' && !result)}${columns}`,
    data && !result?.form.valid ? 422 : 200,
  )
})

addressRoutes.on(['GET', 'POST'], '/address/dialog', async (c) => {
  const data = await sentForm(c)
  const result = data && (await readSent(c, data, 'dialog'))
  const content = result ? await verdict(c, result) : exampleList()
  if (result?.form.valid && isModalRequest(c.req.raw)) {
    return modalCommands(c.req.raw, {
      location: '/address',
      commands: [{ command: 'replace', selector: '#verdict', content }, { command: 'dismiss' }],
    })
  }
  return renderModal(
    c.req.raw,
    {
      title: 'Check an address',
      content: addressForm(c, 'dialog', result?.form),
      status: result?.form.valid === false ? 422 : 200,
    },
    {
      layout: (shown) =>
        titled(
          c,
          shown.title,
          html`<div class="columns answer-first">${content}<div class="card">${shown.content}</div></div>`,
        ),
    },
  )
})
