import { centreOfGeoJson } from '../coordinates/shapes.ts'
import type { TableRow } from '../row.ts'

type Fields = [name: string, value: string][]

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** A list of texts reads as it would be typed. Other lists stay JSON, which says that `[4.35,50.85]` is no decimal comma. */
function cellOf(value: unknown): string {
  const isJson = Array.isArray(value) && value.some((item) => typeof item !== 'string')
  return isJson ? JSON.stringify(value) : String(value ?? '')
}

/** Nested objects' fields count as the record's own. A geometry becomes its centre, so that no outline is kept. */
function fieldsOf(record: Record<string, unknown>): Fields {
  return Object.entries(record).flatMap(([name, value]): Fields => {
    if (!isObject(value)) return [[name, cellOf(value)]]
    const centre = centreOfGeoJson(value)
    return centre ? [[name, `POINT(${centre[0]} ${centre[1]})`]] : fieldsOf(value)
  })
}

/** A feature that lists its `places` stands for a record for each of them. */
function recordsOfFeature({ id, properties, geometry }: Record<string, unknown>): Record<string, unknown>[] {
  const own = { ...(id !== undefined && { id }), ...(isObject(properties) && properties), geometry }
  if (!isObject(properties) || !('city' in properties) || !Array.isArray(properties.places)) return [own]
  const { places, provinces, ...record }: Record<string, unknown> = own
  const others = properties.places.slice(1).map((city: unknown, at) => ({
    ...record,
    city,
    province: Array.isArray(provinces) ? provinces[at + 1] : record.province,
  }))
  return [record, ...others]
}

/** The rows of one JSON value: an object, a GeoJSON feature or a list of cells. */
export function rowsOfJson(line: number, json: string): TableRow[] {
  let value: unknown
  try {
    value = JSON.parse(json.slice(0, -20) + json.slice(-20).replace(/,\s*([}\]]?)\s*$/, '$1'))
  } catch {
    return [{ line, cells: [], fault: 'this is not valid JSON' }]
  }
  if (Array.isArray(value)) return [{ line, cells: value.map(cellOf) }]
  if (!isObject(value)) return [{ line, cells: [], fault: 'this is no JSON object' }]
  return (value.type === 'Feature' ? recordsOfFeature(value) : [value]).map((record) => {
    const fields = fieldsOf(record)
    return { line, names: fields.map(([name]) => name), cells: fields.map(([, cell]) => cell) }
  })
}
