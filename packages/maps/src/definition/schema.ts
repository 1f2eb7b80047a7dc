import { LocativeError } from '@locative/core'
import * as z from 'zod'
import type { LayerDefinition, MapDefinition, RawFeature } from './definition.ts'
import { type StyleDefinition, styleProperties } from './style.ts'

const options = z.record(z.string(), z.unknown())
const textOrNumber = z.union([z.string(), z.number()])
const lat = z.number().min(-90).max(90)
const lon = z.number().min(-180).max(180)

export const styleSchema: z.ZodType<StyleDefinition> = z.partialRecord(
  z.enum(styleProperties),
  z.union([textOrNumber, z.strictObject({ plugin: z.string(), options: options.optional() })]),
)

const style = z.union([z.string(), styleSchema])
const layerParts = z
  .strictObject({ type: z.string(), options, base: z.boolean(), style, selectedStyle: style })
  .partial()
export const layerSchema: z.ZodType<LayerDefinition> = layerParts.required({ type: true })

const mapLayer = layerParts.extend({
  name: z.string().min(1),
  title: z.string().optional(),
  active: z.boolean().optional(),
  switcher: z.boolean().optional(),
})

export const mapSchema: z.ZodType<MapDefinition> = z
  .strictObject({
    extends: z.string(),
    title: z.string(),
    width: textOrNumber,
    height: textOrNumber,
    align: z.enum(['left', 'center', 'right']),
    projection: textOrNumber,
    displayProjection: textOrNumber,
    center: z.object({ lat, lon }),
    zoom: z.number().min(0).max(28),
    extent: z
      .object({ south: lat, west: lon, north: lat, east: lon })
      .refine(
        (box) => box.south < box.north && box.west !== box.east,
        'South must be below north, and west differ from east',
      ),
    baseLayer: z.string(),
    preferredBases: z.array(z.string()),
    layers: z.array(z.union([z.string(), mapLayer])).max(200),
    behaviours: z.record(z.string(), z.union([z.literal(false), options])),
  })
  .partial()

export const featuresSchema: z.ZodType<RawFeature[]> = z.array(
  z.strictObject({
    wkt: z.string(),
    projection: textOrNumber.optional(),
    radius: z.number().positive().optional(),
    attributes: options.optional(),
  }),
)

/** Of a union's branches, the one that got furthest explains the fault best. */
function explain(issue: z.core.$ZodIssue, above: readonly PropertyKey[] = []): string {
  const path = [...above, ...issue.path]
  const branches = issue.code === 'invalid_union' ? issue.errors.flat() : []
  const inner = branches.find(({ path, code }) => path.length > 0 || code === 'unrecognized_keys')
  return inner ? explain(inner, path) : `${issue.message}${path.length > 0 ? ` (at ${path.join('.')})` : ''}`
}

/** The value in its checked shape, or an error that says where it is wrong. */
export function checked<T>(schema: z.ZodType<T>, value: unknown, what: string): T {
  const result = schema.safeParse(value)
  if (result.success) return result.data
  const faults = result.error.issues.slice(0, 3).map((issue) => explain(issue))
  throw new LocativeError('INVALID_DEFINITION', `Correct ${what}: ${faults.join('; ')}.`)
}

export function readJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text)
  } catch (cause) {
    throw new LocativeError('INVALID_JSON', `Give ${what} as JSON. ${cause}`, { cause })
  }
}
