/** Two coordinates in the order of GeoJSON and WKT: east, then north. */
export type Position = readonly [x: number, y: number]

const isPosition = (value: unknown): value is Position =>
  Array.isArray(value) && typeof value[0] === 'number' && typeof value[1] === 'number'

const round = (value: number): number => Math.round(value * 1e7) / 1e7

/** Each run of positions in nested lists. In a polygon, the runs after the first are holes. */
function ringsOf(nested: unknown, isHole = false): { ring: Position[]; isHole: boolean }[] {
  if (!Array.isArray(nested)) return []
  if (isPosition(nested[0])) return [{ ring: nested.filter(isPosition), isHole }]
  return nested.flatMap((part, at) => ringsOf(part, at > 0))
}

/** The centre of gravity of polygons, or else the mean of the points. */
function centreOf(nested: unknown, hasArea: boolean): Position | undefined {
  if (isPosition(nested)) return [nested[0], nested[1]]
  const rings = ringsOf(nested)
  const origin = rings[0]?.ring[0]
  if (!origin) return undefined
  // Offsets from the first point keep their precision, and go the short way round the antimeridian.
  const wrap = (x: number): number => (Math.abs(origin[0]) <= 180 && Math.abs(x) > 180 ? x - Math.sign(x) * 360 : x)
  const surface = { x: 0, y: 0, weight: 0 }
  const points = { x: 0, y: 0, weight: 0 }
  for (const { ring, isHole } of rings) {
    const offsets = ring.map(([x, y]): Position => [wrap(x - origin[0]), y - origin[1]])
    const own = { x: 0, y: 0, weight: 0 }
    for (const [at, [x, y]] of offsets.entries()) {
      const [nextX, nextY] = offsets[(at + 1) % offsets.length] ?? [x, y]
      const twiceTriangle = x * nextY - nextX * y
      own.x += ((x + nextX) / 3) * twiceTriangle
      own.y += ((y + nextY) / 3) * twiceTriangle
      own.weight += twiceTriangle
      points.x += x
      points.y += y
      points.weight++
    }
    // Files wind their rings either way, so the direction says nothing.
    const sign = Math.sign(own.weight) * (isHole ? -1 : 1)
    surface.x += own.x * sign
    surface.y += own.y * sign
    surface.weight += own.weight * sign
  }
  const { x, y, weight } = hasArea && surface.weight > 0 ? surface : points
  return [round(wrap(origin[0] + x / weight)), round(origin[1] + y / weight)]
}

/** The centre of a GeoJSON geometry, or of an ArcGIS polygon. */
export function centreOfGeoJson(geometry: unknown): Position | undefined {
  if (typeof geometry !== 'object' || geometry === null) return undefined
  if ('geometries' in geometry && Array.isArray(geometry.geometries)) {
    const polygons = geometry.geometries.filter((part) => /polygon/i.test(part?.type))
    const parts = polygons.length > 0 ? polygons : geometry.geometries
    return centreOf(parts.map(centreOfGeoJson), false)
  }
  if ('rings' in geometry && Array.isArray(geometry.rings)) {
    const separate = geometry.rings.map((ring) => [ring])
    return centreOf(separate, true)
  }
  if (!('type' in geometry && 'coordinates' in geometry)) return undefined
  return centreOf(geometry.coordinates, /polygon/i.test(String(geometry.type)))
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json)
  } catch {
    return undefined
  }
}

function centreOfWkt(kind: string, body: string): Position | undefined {
  if (/\({5}/.test(body)) return undefined
  const json = body
    .replace(/[^(),]+/g, (numbers) => (numbers.trim() ? `[${numbers.trim().split(/\s+/).map(Number)}]` : ''))
    .replaceAll('(', '[')
    .replaceAll(')', ']')
  const nested = parsed(json)
  return centreOf(/^point$/i.test(kind) && Array.isArray(nested) ? nested[0] : nested, /polygon/i.test(kind))
}

/** The centre of a cell's geometry, written as WKT or as GeoJSON. */
export function centreOfShape(cell: string): Position | undefined {
  if (cell.startsWith('{')) return centreOfGeoJson(parsed(cell))
  const wkt = /^(?:srid=\d+; ?)?((?:multi)?(?:point|polygon|linestring)) ?z?m? ?(?=\()/i.exec(cell)
  return wkt?.[1] ? centreOfWkt(wkt[1], cell.slice(wkt[0].length)) : undefined
}
