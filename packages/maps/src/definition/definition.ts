import type { Bounds, Point } from '@locative/core'
import type { StyleDefinition } from './style.ts'

/** A plug-in's options, as JSON. */
export type PluginOptions = Record<string, unknown>

/** A layer, as a preset keeps it. A style is a preset's name or a definition. */
export interface LayerDefinition {
  type: string
  options?: PluginOptions | undefined
  /** Base layers lie under the others, and one shows at a time. The default is true for raster layers. */
  base?: boolean | undefined
  style?: string | StyleDefinition | undefined
  /** What changes when a feature is selected. */
  selectedStyle?: string | StyleDefinition | undefined
}

/** A layer in a map. Without a `type`, its name is a preset's, and the rest overrides that preset. */
export interface MapLayer extends Partial<LayerDefinition> {
  name: string
  title?: string | undefined
  /** Whether it shows at first. The default is true. */
  active?: boolean | undefined
  /** Whether the layer switcher lists it. The default is true. */
  switcher?: boolean | undefined
}

/** A map as plain data. What it leaves out is the `default` map's. */
export interface MapDefinition {
  /** A map preset to add to: layers and behaviours are then merged by name. */
  extends?: string | undefined
  /** The map's name for screen readers. */
  title?: string | undefined
  /** A CSS length, or a number of pixels. */
  width?: string | number | undefined
  height?: string | number | undefined
  align?: 'left' | 'center' | 'right' | undefined
  /** An EPSG code, with or without its prefix. */
  projection?: string | number | undefined
  /** The projection in which coordinates are shown. */
  displayProjection?: string | number | undefined
  center?: Point | undefined
  zoom?: number | undefined
  /** The view cannot leave these bounds. */
  extent?: Bounds | undefined
  baseLayer?: string | undefined
  /** Base layers to show rather than `baseLayer`, best first. Those that the map lacks are passed over. */
  preferredBases?: string[] | undefined
  /** From bottom to top. */
  layers?: (string | MapLayer)[] | undefined
  /** Options by behaviour. `false` switches off one that is inherited. */
  behaviours?: Record<string, PluginOptions | false> | undefined
}

/** A definition with all that it inherits filled in. */
export interface FullDefinition extends MapDefinition {
  layers: MapLayer[]
  behaviours: Record<string, PluginOptions | false>
}

/** A map while its plug-ins are rendered: its view and size are final, and its layers and behaviours are as defined. */
export type MapInProgress = Readonly<
  Omit<BuiltMap, 'built' | 'baseLayer' | 'layers' | 'behaviours'> & Pick<FullDefinition, 'layers' | 'behaviours'>
>

/** A feature of a `features` layer. */
export interface RawFeature {
  wkt: string
  /** The default is the layer's. */
  projection?: string | number | undefined
  /** Makes a point the centre of a circle of this many metres. */
  radius?: number | undefined
  attributes?: Record<string, unknown> | undefined
}

/** A layer with its names resolved and its options rendered. */
export interface BuiltLayer {
  name: string
  type: string
  title: string
  kind: 'raster' | 'vector'
  base: boolean
  active: boolean
  switcher: boolean
  /** The projections that it fits, or `null` for any. */
  projections: string[] | null
  options: object
  style: StyleDefinition
  selectedStyle: StyleDefinition
}

/** What the browser mounts. */
export interface BuiltMap {
  /** The version of this format. */
  built: 1
  /** The preset that it is or extends. */
  name: string
  title: string
  locale: string
  width: string
  height: string
  align: 'left' | 'center' | 'right' | null
  projection: string
  displayProjection: string
  center: Point
  zoom: number
  extent: Bounds | null
  baseLayer: string | null
  layers: BuiltLayer[]
  behaviours: Record<string, object>
}
