import { LocativeError } from '@locative/core'
import { type HtmlValue, html } from '@locative/core/html'
import { type Fields, formDefaults, renderForm } from '@locative/forms'
import { type ListedPreset, listLayerTypes, type PluginOptions } from '@locative/maps'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { fileField, formPage, sentForm } from '../../layout/form.ts'
import { page } from '../../layout/page.ts'
import { table } from '../../layout/table.ts'
import { adminTabs } from '../../layout/tabs.ts'
import { only } from '../../site/security.ts'
import { changeSettings } from '../../site/settings.ts'
import type { App, Ctx, Env } from '../../site/visit.ts'
import { basePage, streetsOf } from './bases.ts'
import { edit } from './edit.ts'

const presetPath = '/admin/maps/:kind{(?:map|layer|style)}/:name'
const statuses = { code: 'In code', stored: 'Stored', overridden: 'Overridden' }

function presetOf(c: Ctx): ListedPreset {
  const preset = c.var.state.mapPresets
    .list()
    .find(({ kind, name }) => kind === c.req.param('kind') && name === c.req.param('name'))
  if (preset) return preset
  throw new HTTPException(404, { message: 'There is no such preset.' })
}

function messageOf(error: unknown): string {
  if (error instanceof LocativeError) return error.message
  throw error
}

function row({ kind, name, title, version, status, outdated }: ListedPreset): HtmlValue[] {
  const path = `/admin/maps/${kind}/${name}`
  const revert = status !== 'code' && html` · <a href="${path}/revert">${status === 'stored' ? 'Delete' : 'Revert'}</a>`
  return [
    html`<a class="title" href="${path}">${title}</a>`,
    kind,
    html`<code>${name}</code>`,
    version,
    `${statuses[status]}${outdated ? ', and the code has changed since' : ''}`,
    html`<span class="whole"><a href="${path}/clone">Clone</a> · <a href="${path}/export">Export</a>${revert}</span>`,
  ]
}

async function overview(c: Ctx): Promise<Response> {
  const { help } = c.var
  const { mapPresets } = c.var.state
  const data = await sentForm(c)
  const file = data?.get('file')
  const imported =
    file instanceof Blob &&
    (await mapPresets
      .import(new Uint8Array(await file.arrayBuffer()), { replace: data?.has('replace') })
      .catch(messageOf))
  const failed = typeof imported === 'string'
  const notice =
    imported &&
    html`<p class="notice ${!failed && 'good'}" role="status">${failed ? imported : `Presets imported: ${imported.length}.`}</p>`
  const rows = (['map', 'layer', 'style'] as const).flatMap((kind) => mapPresets.list(kind).map(row))
  return page(
    c,
    'Maps',
    html`${adminTabs(c)}${notice}<p class="locative-actions"><a class="button" href="/admin/maps/settings">Map settings</a><a class="button quiet" href="/admin/maps/satellite">Satellite imagery</a><a class="button quiet" href="/admin/maps/streets">Your own street map</a><a class="button quiet" href="/admin/maps/export">Export all</a>${help.link('demo/maps')}</p>
    ${table(['Title', 'Kind', 'Name', 'Version', 'Status', 'Actions'], rows)}
    <h2>Import</h2><form method="post" enctype="multipart/form-data" class="card narrow locative-form">${fileField('Exported file')}
    ${renderForm({ replace: { type: 'checkbox', label: 'Replace stored presets of the same name' } })}<div><button>Import</button></div></form>`,
    failed ? 422 : 200,
  )
}

function settings(c: Ctx): Promise<Response> {
  const { db } = c.var
  const { mapPresets } = c.var.state
  const { enabled, layerTypes } = c.var.settings.maps
  const usual = mapPresets.get('map', 'default')
  // The offline base and the proxy are at this site's own fixed paths.
  const types = listLayerTypes().filter(
    ({ name, settings }) => settings && !['offline', 'geojson', 'kml'].includes(name),
  )
  const groups: Fields = Object.fromEntries(
    types.map(({ name, title, settings = {} }) => [name, { type: 'group', label: title, fields: settings }]),
  )
  const fields: Fields = {
    enabled: { type: 'checkbox', label: 'Show maps' },
    streets: {
      type: 'checkbox',
      label: 'Start with streets',
      description:
        'Unless the site serves its own street map, visitors’ browsers then contact the tile server unasked.',
    },
    ...groups,
  }
  const hasStreets = usual.definition.baseLayer === streetsOf(mapPresets)
  return formPage(c, {
    title: 'Map settings',
    intro: adminTabs(c),
    fields,
    values: { ...formDefaults(groups), ...layerTypes, enabled, streets: hasStreets },
    async submit(values) {
      const chosen: Record<string, PluginOptions> = Object.fromEntries(
        types.map(({ name }) => [name, Object.assign({}, values[name])]),
      )
      await changeSettings(db, () => ({ maps: { enabled: values.enabled === true, layerTypes: chosen } }))
      if (values.streets !== hasStreets) {
        const baseLayer = values.streets ? streetsOf(mapPresets) : 'offline'
        const { layers = [] } = usual.definition
        const isThere = layers.some((layer) => (typeof layer === 'string' ? layer : layer.name) === baseLayer)
        await mapPresets.save({
          ...usual,
          definition: { ...usual.definition, baseLayer, layers: isThere ? layers : [baseLayer, ...layers] },
        })
      }
      return `${c.req.path}?saved`
    },
  })
}

const download = (c: Ctx, name: string, text: string): Response =>
  c.body(text, 200, {
    'content-type': 'application/json',
    'content-disposition': `attachment; filename="${name}.json"`,
  })

export const adminRoutes: App = new Hono<Env>()

adminRoutes.use('/admin/maps/*', only('admin'))
adminRoutes.on(['GET', 'POST'], '/admin/maps', overview)
adminRoutes.on(['GET', 'POST'], '/admin/maps/settings', settings)
for (const name of ['satellite', 'streets'] as const)
  adminRoutes.on(['GET', 'POST'], `/admin/maps/${name}`, (c) => basePage(c, name))
adminRoutes.get('/admin/maps/export', (c) => download(c, 'maps', c.var.state.mapPresets.export()))
adminRoutes.on(['GET', 'POST'], presetPath, (c) => edit(c, presetOf(c)))
adminRoutes.get(`${presetPath}/export`, (c) =>
  download(c, presetOf(c).name, c.var.state.mapPresets.export([presetOf(c)])),
)
adminRoutes.on(['GET', 'POST'], `${presetPath}/clone`, (c) => {
  const { kind, name, title } = presetOf(c)
  return formPage(c, {
    title: `Clone “${title}”`,
    fields: { copy: { type: 'text', label: 'Name of the copy', required: true } },
    button: 'Clone',
    submit: ({ copy }) =>
      c.var.state.mapPresets.clone(kind, name, copy).then(
        () => `/admin/maps/${kind}/${copy}`,
        (error) => ({ copy: messageOf(error) }),
      ),
  })
})
adminRoutes.on(['GET', 'POST'], `${presetPath}/revert`, (c) => {
  const { kind, name, title, status } = presetOf(c)
  const button = status === 'stored' ? 'Delete' : 'Revert'
  return formPage(c, {
    title: `${button} “${title}”?`,
    intro: status === 'stored' ? 'Maps that use it stop showing until you edit them.' : 'Your changes to it are lost.',
    fields: {},
    button,
    submit: () => c.var.state.mapPresets.revert(kind, name).then(() => '/admin/maps'),
  })
})
