import { randomUUID } from 'node:crypto'
import { type Html, html } from '@locative/core/html'
import { type ModalOutcome, modalCommands, renderModal } from '@locative/modal'
import { describePane, listPaneSubtypes, paneForm } from '@locative/panes'
import { Hono } from 'hono'
import { sentForm } from '../layout/form.ts'
import { page, titled } from '../layout/page.ts'
import { adminTabs } from '../layout/tabs.ts'
import { only } from '../site/security.ts'
import { changeSettings, type PlacedPane } from '../site/settings.ts'
import type { App, Ctx, Env } from '../site/visit.ts'
import { type Region, regions } from './regions.ts'

const framed =
  (c: Ctx) =>
  (shown: { title: string; content: Html }): Html =>
    titled(c, shown.title, html`<div class="card narrow">${shown.content}</div>`)

async function paneList(c: Ctx, name: Region, panes: readonly PlacedPane[]): Promise<Html> {
  const items = panes.map(async (pane, at) => {
    const { title, summary } = await describePane(pane, { visit: c })
    const button = (action: string, text: string): Html =>
      html`<button class="quiet" name="${action}" value="${pane.id}" id="${action}-${pane.id}" data-modal aria-label="${text}: ${title}">${text}</button>`
    return html`<li><strong>${title}</strong><p class="muted">${summary}</p><div class="locative-actions">
      <a class="button quiet" id="edit-${pane.id}" href="/admin/panes/${name}/edit?id=${pane.id}" data-modal aria-label="Configure: ${title}">Configure</a>
      ${at > 0 && button('up', 'Move up')}${button('remove', 'Remove')}</div></li>`
  })
  return html`<form class="card" id="region-${name}" method="post" action="/admin/panes/${name}"><h2>${regions[name].title}</h2><ol class="pane-list">${await Promise.all(items)}</ol>
    <a class="button" id="add-${name}" href="/admin/panes/${name}/add" data-modal>Add a pane</a></form>`
}

async function change(c: Ctx, name: Region, edit: (panes: PlacedPane[]) => PlacedPane[]): Promise<ModalOutcome> {
  const { panes } = await changeSettings(c.var.db, (settings) => ({
    panes: { ...settings.panes, [name]: edit(settings.panes[name]) },
  }))
  return {
    location: '/admin/panes',
    commands: [
      { command: 'replace', selector: `#region-${name}`, content: await paneList(c, name, panes[name]) },
      { command: 'dismiss' },
    ],
  }
}

export const paneRoutes: App = new Hono<Env>()
paneRoutes.use('/admin/panes/*', only('admin'))

paneRoutes.get('/admin/panes', async (c) => {
  const { home, sidebar } = c.var.settings.panes
  return page(
    c,
    'Panes',
    html`${adminTabs(c)}<div class="columns">${await paneList(c, 'home', home)}${await paneList(c, 'sidebar', sidebar)}</div>`,
  )
})

for (const name of ['home', 'sidebar'] as const) {
  paneRoutes.post(`/admin/panes/${name}`, async (c) => {
    const data = await sentForm(c)
    const outcome = await change(c, name, (panes) => {
      const at = panes.findIndex(({ id }) => id === data?.get('up'))
      return at > 0
        ? panes.toSpliced(at - 1, 2, ...panes.slice(at - 1, at + 1).reverse())
        : panes.filter(({ id }) => id !== data?.get('remove'))
    })
    return modalCommands(c.req.raw, outcome)
  })

  paneRoutes.on(['GET', 'POST'], `/admin/panes/${name}/add`, async (c) => {
    const catalogue = await listPaneSubtypes(regions[name].contexts, { visit: c })
    const chosen = catalogue.find(
      (entry) => entry.type === c.req.query('type') && entry.name === c.req.query('subtype'),
    )
    if (chosen) {
      const pane = { type: chosen.type, subtype: chosen.name }
      return paneForm(c.req.raw, {
        pane,
        form: 'add',
        contexts: { visit: c },
        cancel: '/admin/panes',
        layout: framed(c),
        submit: (added) => change(c, name, (panes) => [...panes, { ...added, id: randomUUID() }]),
      })
    }
    const entries = catalogue.map(
      ({ type, name: subtype, title, description, category }, at) =>
        html`${category?.title !== catalogue[at - 1]?.category?.title && html`<h2>${category?.title}</h2>`}<p class="card"><a class="title" href="${c.req.path}?${`${new URLSearchParams({ type, subtype })}`}" data-modal>${title}</a><br><span class="muted">${description}</span></p>`,
    )
    return renderModal(
      c.req.raw,
      { title: 'Add a pane', content: html`<div class="catalogue">${entries}</div>` },
      { layout: framed(c) },
    )
  })

  paneRoutes.on(['GET', 'POST'], `/admin/panes/${name}/edit`, async (c) => {
    const pane = c.var.settings.panes[name].find(({ id }) => id === c.req.query('id'))
    if (!pane) return modalCommands(c.req.raw, { location: '/admin/panes' })
    return paneForm(c.req.raw, {
      pane,
      contexts: { visit: c },
      cancel: '/admin/panes',
      layout: framed(c),
      submit: (edited) =>
        change(c, name, (panes) => panes.map((other) => (other.id === pane.id ? { ...edited, id: pane.id } : other))),
    })
  })
}
