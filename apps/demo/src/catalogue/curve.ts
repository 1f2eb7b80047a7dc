import type { Point } from '@locative/core'

/** The earth is cut into this many rows and columns, so a cell is about ten metres wide. */
const cells = 2 ** 22

/** How far along a Hilbert curve a point lies. Points that are close on the curve are close on the ground. */
export function alongCurve({ lat, lon }: Point): number {
  let x = Math.floor(((lon + 180) / 360) * (cells - 1))
  let y = Math.floor(((lat + 90) / 180) * (cells - 1))
  let distance = 0
  for (let half = cells / 2; half >= 1; half >>= 1) {
    const isEast = (x & half) !== 0
    const isNorth = (y & half) !== 0
    distance = distance * 4 + ((isEast ? 3 : 0) ^ (isNorth ? 1 : 0))
    if (isNorth) continue
    // In the southern quarters the curve is mirrored in a diagonal.
    const mirrored = isEast ? ~x : x
    x = isEast ? ~y : y
    y = mirrored
  }
  return distance
}
