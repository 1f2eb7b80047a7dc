import type { FeatureLike } from 'ol/Feature.js'
import type BaseLayer from 'ol/layer/Base.js'
import VectorLayer from 'ol/layer/Vector.js'
import type VectorSource from 'ol/source/Vector.js'
import type Style from 'ol/style/Style.js'
import type { BuiltLayer } from '../../definition/definition.ts'
import type { StyleDefinition, StyleValue } from '../../definition/style.ts'
import { attributeText, clusters } from '../features/members.ts'
import { clientStyles } from '../plugins.ts'
import { type Look, toStyle } from './draw.ts'

type Compute = (feature: FeatureLike) => string | number | undefined

const mostCached = 5000

async function compileValue(value: StyleValue): Promise<Compute> {
  if (typeof value === 'number') return () => value
  if (typeof value === 'string')
    return (feature) => value.replace(/\$\{([^}]+)\}/g, (_, name: string) => attributeText(feature, name))
  const plugin = await clientStyles.get(value.plugin).load()
  return (feature) =>
    plugin.compute(value.options ?? {}, {
      attributes: feature.getProperties(),
      count: clusters.get(feature)?.count ?? 1,
    })
}

/** A property that comes out empty is left to its default. */
async function compile(style: StyleDefinition): Promise<(feature: FeatureLike) => Look> {
  const parts = await Promise.all(
    Object.entries(style).map(async ([name, value]) => ({ name, compute: await compileValue(value) })),
  )
  return (feature) =>
    Object.fromEntries(
      parts.map(({ name, compute }) => [name, compute(feature)]).filter(([, value]) => (value ?? '') !== ''),
    )
}

/** Gives a vector layer its default and selected styles. */
export async function applyStyles(
  layer: BaseLayer,
  built: Pick<BuiltLayer, 'style' | 'selectedStyle'>,
  isSelected: (feature: FeatureLike) => boolean,
): Promise<{ layer: VectorLayer; source: VectorSource } | undefined> {
  if (!(layer instanceof VectorLayer)) return undefined
  const [usual, selected] = await Promise.all([compile(built.style), compile(built.selectedStyle)])
  const cache = new Map<string, Style>()
  layer.setStyle((feature) => {
    const chosen = isSelected(feature)
    const look = chosen ? { ...usual(feature), ...selected(feature) } : usual(feature)
    const isPoint = /Point/.test(feature.getGeometry()?.getType() ?? '')
    const key = JSON.stringify([look, isPoint, chosen])
    if (cache.size > mostCached) cache.clear()
    const style = cache.get(key) ?? toStyle(look, isPoint, isPoint ? 1 + Number(chosen) : 0)
    cache.set(key, style)
    return style
  })
  return { layer, source: layer.getSource() }
}
