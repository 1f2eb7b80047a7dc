import type { Point } from '../../location/location.ts'
import { houseNumberOf, liesIn } from '../../match/house-number.ts'
import type { House, Houses } from '../../registers/store.ts'
import type { Vocabulary } from '../../words/vocabulary.ts'
import { roughKm } from './boxes.ts'

/** The leading number of `12a`, or `NaN`. */
export const leadingValue = (number: string): number => Number.parseInt(number, 10)

/** Whether one number has the first letter of the other's "bis" or "ter": `19b` and `19bis`. */
function isShortSuffix(short: string, long: string, { entries }: Vocabulary): boolean {
  const suffix = long.replace(/^\d+/, '')
  return short === long.slice(0, long.length - suffix.length + 1) && (entries.get(suffix)?.is.numberSuffix ?? false)
}

/** Whether two numbers that are spelled differently are one house's: `19b` and `19bis`, or `12` and `10-14`. */
function isSameHouse(typed: string, listed: string, vocabulary: Vocabulary): boolean {
  if (isShortSuffix(typed, listed, vocabulary) || isShortSuffix(listed, typed, vocabulary)) return true
  return typed.startsWith(`${listed}/`) ? !typed.endsWith('/1/2') : liesIn(typed, listed) && !typed.includes('/')
}

/** The houses whose numbers pass a test, or all. */
export function housesWhere(houses: Houses, passes: (number: string) => boolean = () => true): House[] {
  const found: House[] = []
  houses.numbers.forEach((number, at) => {
    if (passes(number)) found.push(houses.at(at))
  })
  return found
}

/** The 12 of `12b3`, where "b" is short for the box. Beside a house `12b` it may as well be that one's flat. */
function withoutBox(typed: string, numbers: readonly string[]): string | undefined {
  const [, house] = /^(\d+[a-z]?)b(?:us|te)?\d+$/.exec(typed) ?? []
  return house && !numbers.some((number) => number.toLowerCase().startsWith(`${house}b`)) ? house : undefined
}

/** The houses that have a number, which is given as `houseNumberOf` spells it. */
export function housesNumbered(houses: Houses, typed: string, vocabulary: Vocabulary): House[] {
  const { numbers } = houses
  if (numbers.includes(typed)) return housesWhere(houses, (number) => number === typed)
  const value = leadingValue(typed)
  const same: number[] = []
  const alike: number[] = []
  for (const [at, number] of numbers.entries()) {
    const other = leadingValue(number)
    if (other > value) break
    // A lower number can only be the start of a range.
    if (other < value && !number.includes('-')) continue
    const listed = houseNumberOf(number, vocabulary)
    if (listed === typed) same.push(at)
    // The `12/1` of a register is a house beside number 12, and no range.
    else if (!/[_/.]/.test(number) && isSameHouse(typed, listed, vocabulary)) alike.push(at)
  }
  const found = same.length > 0 ? same : alike
  const house = found.length > 0 ? undefined : withoutBox(typed, numbers)
  return house ? housesNumbered(houses, house, vocabulary) : found.map((at) => houses.at(at))
}

function middleHouse(houses: readonly House[]): House | undefined {
  return houses[houses.length >> 1]
}

/** Between neighbours that are more kilometres apart than this, a straight line may be far from the road. */
const longestGap = 1

function between(below: House, above: House, value: number): Point {
  const [low, high] = [leadingValue(below.number), leadingValue(above.number)]
  const share = (value - low) / (high - low)
  if (roughKm(below, above) > longestGap) return share < 0.5 ? below : above
  const along = (from: number, to: number): number => Math.round((from + (to - from) * share) * 1e6) / 1e6
  return { lat: along(below.lat, above.lat), lon: along(below.lon, above.lon) }
}

/** The nearest numbers below and above. `12` counts as below `12a`. */
function neighboursOf(houses: readonly House[], value: number): [below: House | undefined, above: House | undefined] {
  let below: House | undefined
  let above: House | undefined
  for (const house of houses) {
    const other = leadingValue(house.number)
    if (other <= value && (!below || other > leadingValue(below.number))) below = house
    if (other > value && (!above || other < leadingValue(above.number))) above = house
  }
  return [below, above]
}

/** Where a number that a street lacks would be: between its neighbours on its side, or else at the nearest number. */
export function placeInStreet(houses: readonly House[], typed: string): Point | undefined {
  const value = leadingValue(typed)
  if (Number.isNaN(value)) return middleHouse(houses)
  const ownSide = houses.filter(({ number }) => (leadingValue(number) - value) % 2 === 0)
  const [below, above] = neighboursOf(ownSide, value)
  if (below && above) return between(below, above, value)
  // Its side ends before the number. The other side tells more only if it comes clearly nearer.
  const end = below ?? above
  const [anyBelow, anyAbove] = neighboursOf(houses, value)
  const gapTo = (house: House | undefined): number =>
    house ? Math.abs(leadingValue(house.number) - value) : Number.POSITIVE_INFINITY
  if (end && gapTo(end) <= Math.min(gapTo(anyBelow), gapTo(anyAbove)) + 10) return end
  return anyBelow && anyAbove ? between(anyBelow, anyAbove, value) : (anyBelow ?? anyAbove ?? middleHouse(houses))
}
