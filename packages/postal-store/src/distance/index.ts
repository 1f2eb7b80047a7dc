export { latitudeBand } from '../dataset/order.ts'
export { type DistanceHelpers, distanceHelpers, distanceSql } from './helpers.ts'
export { type NearestRowsOptions, nearestRows } from './nearest.ts'
export type { Columns, Radius } from './rule.ts'
