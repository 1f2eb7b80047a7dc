import type { MapDefinition, PluginOptions, RawFeature } from '../definition/definition.ts'
import { cssLength } from '../definition/measures.ts'
import { basesOfMapType } from './map-types.ts'
import { readMarkers, readShape } from './shapes.ts'
import { readNumber, readPoint, refuse } from './values.ts'

const longestMacro = 100_000

function readBehaviours(settings: ReadonlyMap<string, string>): Record<string, PluginOptions | false> {
  const get = (name: string): string | undefined => settings.get(name)?.toLowerCase()
  const flags = (get('behavior') ?? get('behaviour') ?? '').split(/[\s,]+/)
  const has = (flag: string): boolean => flags.includes(`+${flag}`)
  const control = get('control') ?? get('controltype')
  const navigation = {
    ...((has('nodrag') || get('drag') === 'no') && { drag: false }),
    ...(has('nomousezoom') && { wheel: false }),
  }
  return {
    ...(control && { zoomBar: control !== 'none' && { slider: control === 'large' } }),
    ...(Object.keys(navigation).length > 0 && { navigation }),
    ...(has('nokeyboard') && { keyboard: false }),
    ...((has('notype') || get('mtc') === 'none' || get('tcontrol') === 'off') && { layerSwitcher: false }),
    ...((has('scale') || get('scontrol') === 'on') && { scale: {} }),
    ...(has('autozoom') && { zoomToFeatures: {} }),
  }
}

function readEntries(macro: string): [key: string, value: string][] {
  if (macro.length > longestMacro) refuse('it is longer than 100,000 characters')
  const body =
    /^\[gmap(?![^\s|\]])([^[\]]*)\]$/i.exec(macro.trim())?.[1] ?? refuse('write it as [gmap zoom=7|center=50.85,4.35]')
  return body.split('|').flatMap((part): [string, string][] => {
    const [key = '', ...rest] = part.split('=')
    // As in GMap, a segment with no value says nothing.
    const value = rest.join('=').trim()
    return value ? [[key.trim().toLowerCase(), value]] : []
  })
}

/** Reads a macro of Drupal's GMap module. The result extends the `default` map; its shapes are the layer `macro`. */
export function parseMapMacro(macro: string): MapDefinition {
  const entries = readEntries(macro)
  const settings = new Map(entries)
  const styles = new Map(
    entries.flatMap(([key, value]): [string, string][] => {
      const [name = '', style = ''] = value.split(':')
      return key === 'style' ? [[name.trim(), style]] : []
    }),
  )
  const features = entries.flatMap(([key, value]): RawFeature[] => {
    if (key === 'markers' || key === 'points') return readMarkers(value)
    return /^(line[123]?|r?polygon|circle)$/.test(key) ? [readShape(key, value, styles)] : []
  })
  const [width, height, zoomText, alignText] = ['width', 'height', 'zoom', 'align'].map((key) => settings.get(key))
  const centre =
    settings.get('center') ?? (settings.has('latitude') && `${settings.get('latitude')},${settings.get('longitude')}`)
  const zoom = zoomText === undefined ? undefined : readNumber(zoomText, 'the zoom', 0, 28)
  const align = (['left', 'center', 'right'] as const).find((side) => side === alignText?.toLowerCase())
  const preferredBases = basesOfMapType(settings.get('type') ?? settings.get('maptype'))
  const behaviours = readBehaviours(settings)
  if (features.length > 0) {
    behaviours.popup = {}
    if (!centre) behaviours.zoomToFeatures = zoom === undefined ? {} : { maxZoom: zoom }
  }
  return {
    extends: 'default',
    ...(width && { width: cssLength(width) }),
    ...(height && { height: cssLength(height) }),
    ...(align && { align }),
    ...(centre && { center: readPoint(centre) }),
    ...(zoom !== undefined && { zoom }),
    ...(preferredBases.length > 0 && { preferredBases }),
    layers: [{ name: 'macro', type: 'features', switcher: false, style: 'attributes', options: { features } }],
    behaviours,
  }
}
