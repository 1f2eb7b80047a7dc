import type { Point, Town, TownIndex } from '@locative/core'

/** In kilometres. A small circle is quick where towns are dense, and a large one is needed where they are not. */
const radii = [2, 10, 40, 150, 500]

/** The country's nearest town, in the province if it has one about as near: time zones often follow provinces. */
export function townAt(towns: TownIndex, point: Point, country: string, province?: string): Town | undefined {
  let foreign: Town | undefined
  for (const radius of radii) {
    const near = towns.within(point, radius)
    const own = near.filter((town) => town.country === country)
    const found = own.find((town) => town.province === province) ?? own[0]
    if (found) return found
    // A territory or a military post lies among another country's towns.
    foreign ??= near[0]
    if (foreign && radius >= 150) return foreign
  }
  return undefined
}
