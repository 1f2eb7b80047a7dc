// Whether the letter of "12A" is a house's own, or names a unit of number 12. That differs from place to place, and the
// register shows which it is.
import type { StreetArea, StreetView } from '../../registers/store.ts'

/** Where letters are given to houses, several in a hundred have one. So this many houses without any are no chance. */
const fewestHouses = 300
/** Of a larger area, this many streets are read, spread evenly. */
const mostStreets = 200

/** They live for as long as the store keeps the area. */
const answers = new WeakMap<StreetArea, boolean>()

async function someNumbersOf(area: StreetArea, view: StreetView): Promise<string[]> {
  const [list] = await view.streets([area])
  if (!list) return []
  const step = Math.ceil(list.keys.length / mostStreets)
  const streets = new Set(list.keys.flatMap((_, at) => (at % step === 0 ? list.nameAt(at).street : [])))
  return (await view.houses([...streets])).flatMap(({ numbers }) => numbers)
}

/** Whether the register gives an area's houses no letters, so that a typed one can only be a unit's. */
export async function areLettersUnits(area: StreetArea, view: StreetView): Promise<boolean> {
  const known = answers.get(area)
  if (known !== undefined) return known
  const numbers = area.size < fewestHouses ? [] : await someNumbersOf(area, view)
  const answer = numbers.length >= fewestHouses && numbers.every((number) => /^\d+$/.test(number))
  answers.set(area, answer)
  return answer
}
