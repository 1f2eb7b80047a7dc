export type {
  BuiltLayer,
  BuiltMap,
  FullDefinition,
  LayerDefinition,
  MapDefinition,
  MapInProgress,
  MapLayer,
  PluginOptions,
  RawFeature,
} from './definition/definition.ts'
export { type StyleDefinition, type StyleProperty, type StyleValue, styleProperties } from './definition/style.ts'
export { listBehaviours, listLayerTypes, listStylePlugins } from './list-plugins.ts'
export { renderMapMacros } from './macro/filter.ts'
export { parseMapMacro } from './macro/parse.ts'
export { toMapMacro } from './macro/write.ts'
export { type BuildMapOptions, buildMap, type MapHook, registerMapHook } from './map/build.ts'
export { listLayerOrigins } from './map/origins.ts'
export { type RenderMapOptions, renderMap } from './map/render.ts'
export { optionValues } from './plugins/options.ts'
export type { Behaviour, LayerType, MapPlugin, OptionsOf, RenderContext, StylePlugin } from './plugins/plugin.ts'
export { registerBehaviour, registerLayerType, registerStylePlugin } from './plugins/registries.ts'
export { type ListedPreset, type Preset, type PresetKind, type PresetReader, registerPreset } from './presets/preset.ts'
export { loadPresets, type PresetDraft, type PresetStorage, type Presets } from './presets/storage.ts'
export { type MapProxyOptions, mapProxyHandler } from './sources/proxy.ts'
export { type MapQuery, mapQueryHandler } from './sources/query.ts'
export { type MapViewportQuery, mapViewportHandler } from './sources/viewport.ts'
