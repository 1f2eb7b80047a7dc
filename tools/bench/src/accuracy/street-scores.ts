import { distanceBetween, type FullLocator, type MaybePoint } from '@locative/core'
import { foldText } from '@locative/core/extend'
import { type Listed, lineOf, locationOf, type RegisterRow, type Survey, unfinished } from './street-samples.ts'

/** The percentage of cases of which something is true, and the cases that went wrong. */
export interface StreetScore {
  cases: number
  percent: number
  wrong: string[]
}

type Subject = Pick<FullLocator, 'geocode' | 'search'>

/** `NaN` where either has no position. */
const km = (a: MaybePoint, b: MaybePoint): number => distanceBetween(a, b)?.distance ?? Number.NaN

async function failures<Case>(
  cases: readonly Case[],
  fault: (item: Case) => Promise<string | undefined>,
): Promise<StreetScore> {
  const wrong: string[] = []
  for (const item of cases) {
    const found = await fault(item)
    if (found) wrong.push(found)
  }
  return { cases: cases.length, percent: (100 * wrong.length) / cases.length, wrong }
}

const inverted = (score: StreetScore): StreetScore => ({ ...score, percent: 100 - score.percent })

/** The rows placed at a house, those placed at least in a street, and the houses that lie over 1 km from their row. */
export async function scorePlaced(
  locator: Subject,
  rows: readonly Listed[],
): Promise<Record<'house' | 'street' | 'far', StreetScore>> {
  const placed = []
  for (const { location, at } of rows) {
    const point = await locator.geocode(location)
    const text = `${location.street}, ${location.postalCode} ${location.city}`
    placed.push({ text, precision: point?.source === 'exact' ? point.precision : undefined, off: km(at, point ?? {}) })
  }
  const houses = placed.filter(({ precision, off }) => precision === 'address' && off >= 0)
  return {
    house: inverted(
      await failures(placed, async ({ text, precision }) => (precision === 'address' ? undefined : text)),
    ),
    street: inverted(await failures(placed, async ({ text, precision }) => (precision ? undefined : text))),
    far: await failures(houses, async ({ text, off }) => (off > 1 ? `${text}: ${off.toFixed(1)} km` : undefined)),
  }
}

const kinds = ['address', 'street'] as const

/** "19 bis" and "19B" are one number. */
const houseKey = (line: string): string => foldText(line).replace(/^(\d+) ?([bt])(?:is|er)? /, '$1$2 ')

/** The queries whose first result is the house that they mean. */
export async function scoreFirst(
  locator: Subject,
  queries: readonly { text: string; house: string }[],
): Promise<StreetScore> {
  const fault = async ({ text, house }: (typeof queries)[number]): Promise<string | undefined> => {
    const [first] = await locator.search(text, { kinds, country: 'fr' })
    return first?.kind === 'address' && houseKey(first.street) === houseKey(house)
      ? undefined
      : `${text}: ${first?.label}`
  }
  return inverted(await failures(queries, fault))
}

/** The flats of a house may lie this many kilometres apart. */
const sameHouse = 0.25

/** A register's own addresses that are among five results after the number, half the street and three letters of the town. */
export async function scoreCompleted(locator: Subject, rows: readonly RegisterRow[]): Promise<StreetScore> {
  const fault = async (row: RegisterRow): Promise<string | undefined> => {
    const results = await locator.search(unfinished(row), { kinds, country: row.country, limit: 5 })
    const key = (line: string): string => foldText(line).replaceAll(' ', '')
    const isFound = results.some((result) => key(result.street) === key(lineOf(row)) && km(result, row) <= sameHouse)
    return isFound ? undefined : `${unfinished(row)} for ${lineOf(row)}, ${row.city}`
  }
  return inverted(await failures(rows, fault))
}

/** A register's own addresses that `geocode` puts at their house. */
export async function scoreOwn(
  locator: Subject,
  rows: readonly RegisterRow[],
  change = (row: RegisterRow) => row,
): Promise<StreetScore> {
  const fault = async (row: RegisterRow): Promise<string | undefined> => {
    const location = locationOf(change(row))
    const point = await locator.geocode(location)
    return point?.precision === 'address' && km(point, row) <= sameHouse
      ? undefined
      : `${Object.values(location).join(', ')}: ${point?.precision}`
  }
  return inverted(await failures(rows, fault))
}

const longestWord = (street: string): string => street.split(/[ '-]/).sort((a, b) => b.length - a.length)[0] ?? ''

/** The row with two letters swapped in the middle of its street's longest word. */
export function mistyped(row: RegisterRow): RegisterRow {
  const word = longestWord(row.street)
  const at = Math.max(1, (word.length >> 1) - 1)
  const swapped = word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2)
  return { ...row, street: row.street.replace(word, swapped) }
}

/** Each row with the street of a row over 50 km away, and with a street made of the halves of two others. */
export function strangers({ rows, streets }: Survey): Record<'faraway' | 'madeUp', RegisterRow[]> {
  const isAbsent = ({ city, postalCode, street }: RegisterRow): boolean =>
    [city, postalCode].every((place) => !place || !streets.has(`${place}/${street}`.toLowerCase()))
  const others = (at: number): RegisterRow[] =>
    [3, 5, 7, 11].flatMap((jump) => rows[(at * jump + (rows.length >> 1)) % rows.length] ?? [])
  const faraway = rows.flatMap((row, at) => {
    const other = others(at).find((candidate) => km(row, candidate) > 50)
    return other ? { ...row, street: other.street } : []
  })
  const madeUp = rows.map((row, at) => {
    const [first = '', second = ''] = others(at).map(({ street }) => longestWord(street))
    const word = `${first.slice(0, 3)}ov${second.slice(3)}`
    return { ...row, street: row.street.replace(longestWord(row.street), word) }
  })
  return { faraway: faraway.filter(isAbsent), madeUp: madeUp.filter(isAbsent) }
}

/** The addresses that are given as a house, though their town and code have no such street. */
export function scoreInvented(locator: Subject, rows: readonly RegisterRow[]): Promise<StreetScore> {
  return failures(rows, async (row) => {
    const point = await locator.geocode(locationOf(row))
    return point?.precision === 'address' ? `${lineOf(row)}, ${row.postalCode} ${row.city}` : undefined
  })
}
