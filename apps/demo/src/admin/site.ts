import { type Html, html } from '@locative/core/html'
import { Hono } from 'hono'
import { formPage } from '../layout/form.ts'
import { adminTabs } from '../layout/tabs.ts'
import type { App, Ctx, Env } from '../site/visit.ts'
import { save } from './save.ts'

const fields = {
  name: { type: 'text', label: 'Name', required: true, maxLength: 40 },
  colour: {
    type: 'text',
    input: 'color',
    label: 'Colour',
    required: true,
    description: 'For links and buttons. It is made darker or lighter where it would be hard to read.',
    validate: (text: string) => (/^#[\da-f]{6}$/i.test(text) ? undefined : 'Give a colour such as #0b6b5d.'),
  },
  signUp: {
    type: 'checkbox',
    label: 'Anyone may sign up',
    description: 'Without it, nobody new can join. Members can still sign in and post.',
  },
} as const

function embedCard({ var: { origin, settings } }: Ctx): Html {
  const line = html`<iframe src="${origin}/embed" title="${settings.name}" width="100%" height="680" style="border:0" allow="geolocation"></iframe>`
  return html`<section class="card locative-form"><h2>The finder on your own site</h2>
    <div class="locative-field"><label for="embed">Paste this line into your page</label><textarea id="embed" class="code" rows="5" readonly spellcheck="false">${String(line)}</textarea></div>
    <div class="locative-actions"><button type="button" data-copy="embed" hidden>Copy</button><a class="button quiet" href="/embed">Preview</a><span role="status" class="muted"></span></div>
    <p class="muted">To open with a search, add it to the address: <code>/embed?q=Leuven&amp;what=bakery</code>. To draw the results yourself, use the <a href="/help/demo/api">JSON API</a>.</p></section>`
}

export const siteRoutes: App = new Hono<Env>()

siteRoutes.on(['GET', 'POST'], '/admin/site', (c) =>
  formPage(c, {
    title: 'Your site',
    intro: adminTabs(c),
    fields,
    values: c.var.settings,
    beside: embedCard(c),
    submit: ({ name, colour, signUp }) => save(c, () => ({ name, colour: colour.toLowerCase(), signUp })),
  }),
)
