import { LocativeError } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import { type Fields, formDefaults, parseForm, renderForm } from '@locative/forms'
import { buildMap, type Preset, type Presets, renderMap } from '@locative/maps'
import { savedNotice, sentForm } from '../../layout/form.ts'
import { page } from '../../layout/page.ts'
import { adminTabs } from '../../layout/tabs.ts'
import type { Ctx } from '../../site/visit.ts'
import { buildOptions } from '../show.ts'
import type { Editor } from './editor.ts'
import { layerEditor } from './layer.ts'
import { mapEditor } from './map.ts'
import { styleEditor } from './style.ts'

function editorOf(preset: Preset, presets: Presets, data: FormData | undefined): Editor {
  if (preset.kind === 'map') return mapEditor(preset.name, preset.definition, presets)
  if (preset.kind === 'style') return styleEditor(preset.name, preset.definition)
  return layerEditor(preset.name, preset.definition, presets, (name) => data?.get(name)?.toString())
}

/** The editor of one preset. Its Preview button does without JavaScript what typing does with it. */
export async function edit(c: Ctx, preset: Preset): Promise<Response> {
  const { kind, name, title } = preset
  const presets = c.var.state.mapPresets
  const data = await sentForm(c)
  const editor = editorOf(preset, presets, data)
  const stored = { ...editor.values, title }
  const chosen = (field: string): string => String((data ? data.get(field) : editor.values[field]) ?? '')
  const fields: Fields = { title: { type: 'text', label: 'Title', required: true }, ...editor.fields(chosen) }
  const groups = Object.keys(fields).filter((key) => fields[key]?.type === 'group')
  // An options form that was just swapped in has sent nothing, which must not read as every box unticked.
  const fresh = groups.filter((key) => !data?.getAll('shown').includes(key))
  const initial = { ...formDefaults(fields), ...editor.values }
  const result = data && parseForm(fields, [Object.fromEntries(fresh.map((key) => [key, initial[key]])), data])

  const draft = result
    ? { kind, name, title: String(result.values.title), definition: editor.definition(result.values) }
    : preset
  let preview: Html = html`<p class="notice">Complete the marked fields to see the map.</p>`
  try {
    if (result?.valid !== false) {
      const map = buildMap(editor.preview, { ...buildOptions(c), presets: presets.preview(draft) })
      preview = c.var.settings.maps.enabled ? renderMap(map) : html`<p class="notice">Maps are switched off.</p>`
      if (data?.has('save')) {
        await presets.save(draft)
        return c.redirect(`${c.req.path}?saved`, 303)
      }
    }
  } catch (error) {
    if (!(error instanceof LocativeError)) throw error
    preview = html`<p class="notice" role="alert">${error.message}</p>`
  }
  return page(
    c,
    `Edit the ${kind} “${name}”`,
    html`${adminTabs(c)}${savedNotice(c)}<div class="columns"><form method="post" class="card locative-form" data-map-editor novalidate>
      <div id="fields" class="locative-group">${renderForm(fields, { values: result?.typed ?? stored, errors: result?.errors })}${groups.map((key) => html`<input type="hidden" name="shown" value="${key}">`)}</div>
      <div class="locative-actions"><button name="save">Save</button><button class="quiet">Preview</button>${c.var.help.link(`maps/${kind}s`)}</div></form>
      <div id="preview" class="beside">${preview}</div></div>`,
    data?.has('save') ? 422 : 200,
  )
}
