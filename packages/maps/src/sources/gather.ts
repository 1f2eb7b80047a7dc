import type { Bounds, MaybePoint, Point } from '@locative/core'
import { metresBetween, toPoint } from '@locative/core/extend'
import Supercluster from 'supercluster'
import { type ClusterSpot, mostListed, type SingleSpot, type Spot } from './spot.ts'

interface Member {
  /** The row's position in the query's result. */
  at: number
  row: MaybePoint & { key?: unknown }
  point: Point
}

interface Group {
  centre: Point
  members: Member[]
}

const pixelsApart = 40
const rowsWithKeys = 100

function groupsOf(rows: readonly MaybePoint[], { west, south, east, north }: Bounds, zoom: number): Group[] {
  const points: Parameters<Supercluster<Member>['load']>[0] = []
  for (const [at, row] of rows.entries()) {
    const point = toPoint(row)
    if (!point) continue
    const coordinates = [point.lon, point.lat]
    points.push({ type: 'Feature', geometry: { type: 'Point', coordinates }, properties: { at, row, point } })
  }
  const index = new Supercluster<Member, object>({ radius: pixelsApart, extent: 256, minZoom: zoom, maxZoom: zoom })
  index.load(points)
  return index.getClusters([west, south, east, north], zoom).map(({ geometry, properties }) => {
    if ('row' in properties) return { centre: properties.point, members: [properties] }
    const [lon = 0, lat = 0] = geometry.coordinates
    const leaves = index.getLeaves(properties.cluster_id, Number.POSITIVE_INFINITY)
    return { centre: { lat, lon }, members: leaves.map((leaf) => leaf.properties) }
  })
}

function toSingle({ row: { lat: _lat, lon: _lon, ...attributes }, point }: Member): SingleSpot {
  return { ...point, attributes }
}

const rounded = (degrees: number): number => Number(degrees.toFixed(5))

function toCluster({ centre, members }: Group): ClusterSpot {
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
    keys: members.flatMap(({ at, row }) => (at < rowsWithKeys && row.key !== undefined ? [row.key] : [])),
  }
}

/** What a map at this zoom draws within the bounds. */
export function gather(rows: readonly MaybePoint[], bounds: Bounds, zoom: number): Spot[] {
  return groupsOf(rows, bounds, zoom).flatMap((group): Spot[] =>
    group.members.length === 1 ? group.members.map(toSingle) : [toCluster(group)],
  )
}

/** The first members of the cluster that `gather` puts nearest to a point. */
export function membersNear(rows: readonly MaybePoint[], bounds: Bounds, zoom: number, point: Point): SingleSpot[] {
  const [nearest] = groupsOf(rows, bounds, zoom)
    .map(({ centre, members }) => ({ members, metres: metresBetween(centre, point) }))
    .sort((a, b) => a.metres - b.metres)
  const inOrder = nearest?.members.sort((a, b) => a.at - b.at) ?? []
  return inOrder.slice(0, mostListed).map(toSingle)
}
