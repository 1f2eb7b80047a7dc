import { LocativeError } from '@locative/core'
import { html } from '@locative/core/html'
import type { FormErrors } from '@locative/forms'
import { buildMap, type MapLayer, type Presets } from '@locative/maps'
import { formPage } from '../../layout/form.ts'
import { adminTabs } from '../../layout/tabs.ts'
import type { Ctx } from '../../site/visit.ts'
import { buildOptions } from '../show.ts'

/** The base layers that the maps package knows by name: a macro's `type` picks one, and the outline offers the other. */
const bases = {
  satellite: {
    title: 'Satellite',
    heading: 'Satellite imagery',
    type: 'xyz',
    intro: html`Every map gets a Satellite button, and a macro with <code>type=Satellite</code> starts on it.`,
  },
  streets: {
    title: 'Streets',
    heading: 'Your own street map',
    type: 'pmtiles',
    intro: html`It takes the place of OpenStreetMap’s tile server on every map. With a PMTiles file in the site’s own folder of map files, no outside service is needed.`,
  },
}
type BaseName = keyof typeof bases

const types = {
  xyz: 'XYZ image tiles',
  wmts: 'WMTS',
  pmtiles: 'PMTiles file',
  vectorTiles: 'Vector tiles with a style',
}
const fields = {
  type: {
    type: 'select',
    label: 'Kind',
    required: true,
    options: Object.entries(types).map(([value, label]) => ({ value, label })),
  },
  url: {
    type: 'text',
    label: 'URL',
    maxLength: 2000,
    description: html`Tiles with <code>{z}/{x}/{y}</code>, WMTS capabilities, a style, or <code>/maps/files/NAME.pmtiles</code>. Empty it to remove the layer.`,
  },
  layer: { type: 'text', label: 'WMTS layer', description: 'Only for WMTS: the layer’s identifier.' },
  attribution: { type: 'text', label: 'Credit', description: 'Shown on the map. Most providers require it.' },
} as const

const nameOf = (layer: MapLayer | string): string => (typeof layer === 'string' ? layer : layer.name)

/** The street layer that the site's maps offer. */
export function streetsOf(presets: Presets): string {
  return presets.find('layer', 'streets') ? 'streets' : 'osm'
}

/** Puts a layer in the default map, in the place of another. Either may be none. */
async function swapInDefault(presets: Presets, out: string | undefined, added: string | undefined): Promise<void> {
  const usual = presets.get('map', 'default')
  const { layers = [], baseLayer } = usual.definition
  const kept = layers.filter((layer) => nameOf(layer) !== out)
  if (added && !kept.some((layer) => nameOf(layer) === added)) kept.push(added)
  const definition = { ...usual.definition, layers: kept, baseLayer: out && baseLayer === out ? added : baseLayer }
  await presets.save({ ...usual, definition })
}

async function saveBase(c: Ctx, name: BaseName, type: string, options: object): Promise<FormErrors | undefined> {
  const presets = c.var.state.mapPresets
  const before = presets.find('layer', name)
  const kept = before?.definition.type === type ? before.definition.options : {}
  const definition = { type, base: true, options: { ...kept, ...options } }
  const draft = { kind: 'layer', name, title: before?.title ?? bases[name].title, definition } as const
  try {
    buildMap({ layers: [name] }, { ...buildOptions(c), presets: presets.preview(draft) })
  } catch (error) {
    if (error instanceof LocativeError) return { url: error.message }
    throw error
  }
  await presets.save(draft)
  await swapInDefault(presets, name === 'streets' ? 'osm' : undefined, name)
  return undefined
}

async function removeBase(presets: Presets, name: BaseName): Promise<undefined> {
  if (!presets.find('layer', name)) return
  await swapInDefault(presets, name, name === 'streets' ? 'osm' : undefined)
  await presets.revert('layer', name)
}

/** A short form that stores a layer and adds it to every map. The layer's own editor has the other options. */
export function basePage(c: Ctx, name: BaseName): Promise<Response> {
  const presets = c.var.state.mapPresets
  const { heading, intro, type } = bases[name]
  const stored = presets.find('layer', name)?.definition
  const editor = stored && html` <a href="/admin/maps/layer/${name}">Preview it, and set its tile size and zoom</a>.`
  return formPage(c, {
    title: heading,
    intro: html`${adminTabs(c)}<p class="narrow">${intro}${editor}</p>`,
    fields,
    values: { type: stored?.type ?? type, ...stored?.options },
    async submit({ type: chosen, url, layer, attribution }) {
      if (url && chosen === 'xyz' && !['{z}', '{x}', 'y}'].every((part) => url.includes(part)))
        return { url: 'The URL of XYZ tiles has {z}, {x} and {y} in it.' }
      if (url && chosen === 'wmts' && !layer) return { layer: 'Give the layer’s identifier.' }
      const options = { url, attribution, ...(chosen === 'wmts' && { layer }) }
      return (await (url ? saveBase(c, name, chosen, options) : removeBase(presets, name))) ?? `${c.req.path}?saved`
    },
  })
}
