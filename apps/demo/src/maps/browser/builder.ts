import { LocativeError } from '@locative/core'
import { type MapDefinition, parseMapMacro, toMapMacro } from '@locative/maps'
import { getMap } from '@locative/maps/client'
import { toLonLat } from 'ol/proj.js'
import { refresher, swap } from './refresh.ts'

/** The macro's text is the one state: controls and the map both write it, and both are set from it. */
export function startBuilder(form: HTMLFormElement): void {
  const text = form.querySelector('textarea')
  const status = form.querySelector('[role=status]')
  if (!text || !status) return
  const controls = [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input, select')]

  /** Runs a change, and shows what is wrong with the macro instead of failing. */
  const attempt = (change: () => void): void => {
    try {
      change()
      status.textContent = ''
    } catch (error) {
      if (!(error instanceof LocativeError)) throw error
      status.textContent = error.message
    }
  }
  const setControls = (except?: EventTarget | null): void => {
    const macro = toMapMacro(parseMapMacro(text.value))
    for (const control of controls)
      if (control !== except)
        control.value = new RegExp(`(?:^\\[gmap |\\|)${control.name}=([^|\\]]*)`).exec(macro)?.[1] ?? ''
  }
  const rewrite = (change: (map: MapDefinition) => MapDefinition): void =>
    attempt(() => {
      text.value = toMapMacro(change(parseMapMacro(text.value)))
      setControls()
    })

  async function followMap(): Promise<void> {
    const element = document.querySelector('#preview .locative-map')
    if (!element) return
    const map = await getMap(element)
    const view = map.getView()
    const state = (): string => `${view.getCenter()} ${view.getZoom()}`
    let shown = state()
    map.on('moveend', () => {
      if (shown === state()) return
      shown = state()
      const [lon = 0, lat = 0] = toLonLat(view.getCenter() ?? [], view.getProjection())
      rewrite((old) => ({
        ...old,
        center: { lat, lon },
        zoom: view.getZoom(),
        behaviours: { ...old.behaviours, zoomToFeatures: false },
      }))
    })
  }
  const refresh = refresher(form, (page) => {
    swap(page, 'preview')
    void followMap()
  })

  form.addEventListener('input', ({ target }) =>
    attempt(() => {
      const control = controls.find((candidate) => candidate === target)
      if (control) {
        const others = toMapMacro(parseMapMacro(text.value))
          .slice('[gmap'.length, -1)
          .split('|')
          .filter((part) => !part.trim().startsWith(`${control.name}=`))
        text.value = toMapMacro(parseMapMacro(`[gmap ${control.name}=${control.value}|${others.join('|')}]`))
      }
      setControls(target)
      refresh()
    }),
  )
  document.addEventListener('locative-draw', (event) => {
    if (event instanceof CustomEvent)
      rewrite((old) => ({ ...old, layers: [{ name: 'macro', type: 'features', options: { features: event.detail } }] }))
  })
  attempt(setControls)
  void followMap()
}
