import { LocativeError } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import { renderForm } from '@locative/forms'
import { parseMapMacro } from '@locative/maps'
import { sentForm } from '../layout/form.ts'
import { page } from '../layout/page.ts'
import type { Ctx } from '../site/visit.ts'
import { showMap } from './show.ts'

const example = '[gmap zoom=7|center=50.85,4.35|width=100%|height=400px]'
const controls = {
  zoom: { type: 'number', label: 'Zoom', min: 0 },
  center: { type: 'text', label: 'Centre' },
  width: { type: 'text', label: 'Width' },
  height: { type: 'text', label: 'Height' },
  control: {
    type: 'select',
    label: 'Zoom bar',
    options: ['Small', 'Large', 'None'].map((value) => ({ value, label: value })),
  },
  align: {
    type: 'select',
    label: 'Alignment',
    options: ['left', 'center', 'right'].map((value) => ({ value, label: value })),
  },
} as const

function preview(c: Ctx, macro: string): Html | null {
  try {
    const map = parseMapMacro(macro)
    return showMap(c, { ...map, behaviours: { ...map.behaviours, popup: false, draw: { layer: 'macro' } } })
  } catch (error) {
    if (error instanceof LocativeError) return html`<p class="notice">${error.message}</p>`
    throw error
  }
}

export async function builder(c: Ctx): Promise<Response> {
  const macro = String((await sentForm(c))?.get('macro') ?? example)
  const text = renderForm(
    { macro: { type: 'text', input: 'multiline', label: 'Macro', attributes: { spellcheck: 'false' } } },
    { values: { macro } },
  )
  return page(
    c,
    'Map builder',
    html`<p class="lead">Draw a map, then paste its macro in a listing’s description. ${c.var.help.link('maps/macros')}</p>
    <noscript><p class="notice">The builder needs JavaScript.</p></noscript>
    <div class="columns"><div id="preview">${preview(c, macro)}</div>
    <form method="post" class="card locative-form" data-map-builder><div class="locative-group">${renderForm(controls)}</div>${text}<p class="locative-error" role="status"></p></form></div>`,
  )
}
