/** The properties of a style. */
export const styleProperties = [
  'radius',
  'fill',
  'fillOpacity',
  'stroke',
  'strokeWidth',
  'opacity',
  'icon',
  'iconWidth',
  'iconHeight',
  'iconOffsetX',
  'iconOffsetY',
  'rotation',
  'label',
  'labelColor',
  'font',
] as const

/** The name of a style's property. */
export type StyleProperty = (typeof styleProperties)[number]

/** A constant, text with `${attribute}` in it, or a plug-in that computes the value for each feature. */
export type StyleValue = string | number | { plugin: string; options?: object | undefined }

/** How features look. */
export type StyleDefinition = Partial<Record<StyleProperty, StyleValue>>

export const numericProperties: readonly StyleProperty[] = [
  'radius',
  'fillOpacity',
  'strokeWidth',
  'opacity',
  'iconWidth',
  'iconHeight',
  'iconOffsetX',
  'iconOffsetY',
  'rotation',
]

/** Style text that stands for a feature's attribute. */
export const attribute = (name: string): string => `\${${name}}`
