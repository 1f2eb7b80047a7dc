import type { Bounds, MaybePoint, Point } from '@locative/core'
import { metresBetween, toPoint } from '@locative/core/extend'
import Supercluster from 'supercluster'
import { type ClusterSpot, mostListed, type SingleSpot, type Spot } from './spot.ts'

interface Member<Row> {
  /** The row's position in the query's result. */
  at: number
  row: Row
  point: Point
}

interface Group<Row> {
  centre: Point
  members: Member<Row>[]
}

/** A map's view, with the rows that it may show. */
interface Viewed<Row> {
  rows: readonly Row[]
  attributesOf(row: Row): Record<string, unknown>
  bounds: Bounds
  zoom: number
}

const pixelsApart = 40
const rowsWithKeys = 100
/** More rows than a grid of this many cells each way are first gathered by that grid, which bounds the work and the answer. */
const gridSize = 64

/** Degrees north on a web map, whose scale is that of its longitudes. */
function mercator(lat: number): number {
  return (Math.atanh(Math.sin((Math.min(Math.max(lat, -89), 89) * Math.PI) / 180)) * 180) / Math.PI
}

function meanOf<Row>(members: readonly Member<Row>[]): Point {
  const mean = (axis: keyof Point): number => members.reduce((sum, { point }) => sum + point[axis], 0) / members.length
  return { lat: mean('lat'), lon: mean('lon') }
}

function byGrid<Row>(
  members: readonly Member<Row>[],
  { west, south, east, north }: Bounds,
  zoom: number,
): Group<Row>[] {
  const eastOfEdge = (lon: number): number => (lon < west ? lon + 360 : lon) - west
  const [width, bottom] = [eastOfEdge(east), mercator(south)]
  const halfApart = (360 / (256 * 2 ** zoom)) * (pixelsApart / 2)
  const cellSize = Math.max(halfApart, width / (gridSize - 1), (mercator(north) - bottom) / (gridSize - 1))
  const cells = new Map<number, Member<Row>[]>()
  for (const member of members) {
    const { lat, lon } = member.point
    if (lat < south || lat > north || eastOfEdge(lon) > width) continue
    const key = Math.floor((mercator(lat) - bottom) / cellSize) * gridSize + Math.floor(eastOfEdge(lon) / cellSize)
    const cell = cells.get(key)
    if (cell) cell.push(member)
    else cells.set(key, [member])
  }
  return [...cells.values()].map((cell) => ({ centre: meanOf(cell), members: cell }))
}

function smallestGroups<Row extends MaybePoint>({ rows, bounds, zoom }: Viewed<Row>): Group<Row>[] {
  const members: Member<Row>[] = []
  rows.forEach((row, at) => {
    const point = toPoint(row)
    if (point) members.push({ at, row, point })
  })
  if (members.length > gridSize ** 2) return byGrid(members, bounds, zoom)
  return members.map((member) => ({ centre: member.point, members: [member] }))
}

function groupsOf<Row extends MaybePoint>(viewed: Viewed<Row>): Group<Row>[] {
  const { bounds, zoom } = viewed
  const index = new Supercluster<Group<Row>, object>({ radius: pixelsApart, extent: 256, minZoom: zoom, maxZoom: zoom })
  index.load(
    smallestGroups(viewed).map((group) => ({
      type: 'Feature',
      geometry: { type: 'Point', coordinates: [group.centre.lon, group.centre.lat] },
      properties: group,
    })),
  )
  const clusters = index.getClusters([bounds.west, bounds.south, bounds.east, bounds.north], zoom)
  return clusters.map(({ geometry, properties }) => {
    if ('members' in properties) return properties
    const [lon = 0, lat = 0] = geometry.coordinates
    const members: Member<Row>[] = []
    for (const leaf of index.getLeaves(properties.cluster_id, Number.POSITIVE_INFINITY))
      for (const member of leaf.properties.members) members.push(member)
    return { centre: { lat, lon }, members }
  })
}

function toSingle<Row>({ row, point }: Member<Row>, { attributesOf }: Viewed<Row>): SingleSpot {
  return { ...point, attributes: attributesOf(row) }
}

const rounded = (degrees: number): number => Number(degrees.toFixed(5))

function toCluster<Row>({ centre, members }: Group<Row>, { attributesOf }: Viewed<Row>): ClusterSpot {
  let [west, south, east, north] = [180, 90, -180, -90]
  for (const { point } of members) {
    west = Math.min(west, point.lon)
    south = Math.min(south, point.lat)
    east = Math.max(east, point.lon)
    north = Math.max(north, point.lat)
  }
  return {
    lat: rounded(centre.lat),
    lon: rounded(centre.lon),
    count: members.length,
    box: [rounded(west), rounded(south), rounded(east), rounded(north)],
    keys: members
      .filter(({ at }) => at < rowsWithKeys)
      .map(({ row }) => attributesOf(row).key)
      .filter((key) => key !== undefined),
  }
}

/** What a map at this zoom draws within the bounds. */
export function gather<Row extends MaybePoint>(viewed: Viewed<Row>): Spot[] {
  return groupsOf(viewed).map((group) => {
    const [first, second] = group.members
    return first && !second ? toSingle(first, viewed) : toCluster(group, viewed)
  })
}

/** The first members of the cluster that `gather` puts nearest to a point. */
export function membersNear<Row extends MaybePoint>(viewed: Viewed<Row>, point: Point): SingleSpot[] {
  const [nearest] = groupsOf(viewed)
    .map(({ centre, members }) => ({ members, metres: metresBetween(centre, point) }))
    .sort((a, b) => a.metres - b.metres)
  const inOrder = nearest?.members.sort((a, b) => a.at - b.at) ?? []
  return inOrder.slice(0, mostListed).map((member) => toSingle(member, viewed))
}
