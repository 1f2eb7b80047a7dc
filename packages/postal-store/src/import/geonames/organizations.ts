import { metresBetween, toPoint } from '@locative/core/extend'
import type { ImportedPlace } from '../place.ts'
import type { Tally } from '../report.ts'

// A post gives a town one run of codes: those of its large customers stand just before or after those of its streets.
// So an organization is in the town of the street code below its own, or of the one above. Its point alone cannot tell,
// since that may be a warehouse in the next village, or a head office far away.

/** The rows of one postal code. */
interface Code {
  number: number
  rows: ImportedPlace[]
}

/** Organizations' codes with no street code between them, and the street codes on either side. */
interface Run {
  below: Code | undefined
  above: Code | undefined
  codes: Code[]
}

/** A point further from a town than this says nothing of it. */
const reachKm = 25
/** A point that is this much nearer to one town than to the other is one vote for it. */
const decisiveKm = 3
/** The most votes that a point, or the nearness of two codes' numbers, can give. */
const mostVotes = 2
/** The head start of the code above, since most towns number their large customers first. */
const votesForAbove = 0.5
/** Codes that differ in these first digits are in different regions. */
const regionDigits = 2

const clamp = (value: number, limit: number): number => Math.max(-limit, Math.min(limit, value))

function byCode(places: readonly ImportedPlace[]): Map<string, Code> {
  const codes = new Map<string, Code>()
  for (const place of places) {
    const code = codes.get(place.postalCode) ?? { number: Number.parseInt(place.postalCode, 10), rows: [] }
    code.rows.push(place)
    codes.set(place.postalCode, code)
  }
  return codes
}

function kmBetween(a: ImportedPlace, b: ImportedPlace): number {
  const [from, to] = [toPoint(a), toPoint(b)]
  return from && to ? metresBetween(from, to) / 1000 : Number.POSITIVE_INFINITY
}

/** How near a place is to the nearest of a code's organizations. */
const kmTo = ({ rows }: Code, place: ImportedPlace): number =>
  rows.reduce((least, row) => Math.min(least, kmBetween(row, place)), Number.POSITIVE_INFINITY)

/** The place of a street code that is nearest to the organizations. "Hamburg Rissen" yields to "Hamburg". */
function nearestPlace(street: Code, code: Code): ImportedPlace | undefined {
  const names = [...new Set(street.rows.map(({ city }) => city))]
  const towns = street.rows.filter(({ city }) => !names.some((name) => city?.startsWith(`${name} `)))
  return towns.sort((a, b) => (b.weight ?? 0) - (a.weight ?? 0) || kmTo(code, a) - kmTo(code, b))[0]
}

/** Positive where a code belongs to the town above, and negative for the one below. */
function votesOf(code: Code, below: Code, above: Code): number {
  const km = ({ rows }: Code): number => rows.reduce((least, row) => Math.min(least, kmTo(code, row)), reachKm)
  const byPoint = clamp((km(below) - km(above)) / decisiveKm, mostVotes)
  const byNumber = clamp(Math.log((code.number - below.number) / (above.number - code.number)), mostVotes)
  return byPoint + byNumber + votesForAbove
}

/** How many of a run's first codes belong to the town below: the cut that goes against the fewest votes. */
function cutOf({ below, above, codes }: Run): number {
  if (!below || !above) return below ? codes.length : 0
  let sum = 0
  const sums = [0, ...codes.map((code) => (sum += votesOf(code, below, above)))]
  return sums.indexOf(sums.reduce((least, each) => Math.min(least, each)))
}

function runsOf(organizations: ReadonlyMap<string, Code>, streets: ReadonlyMap<string, Code>): Run[] {
  const runs: Run[] = []
  let region = ''
  for (const postalCode of [...new Set([...organizations.keys(), ...streets.keys()])].sort()) {
    if (!postalCode.startsWith(region) || !region) runs.push({ below: undefined, above: undefined, codes: [] })
    region = postalCode.slice(0, regionDigits)
    const run = runs.at(-1)
    const street = streets.get(postalCode)
    const organization = organizations.get(postalCode)
    if (street) {
      if (run) run.above = street
      runs.push({ below: street, above: undefined, codes: [] })
    } else if (organization) run?.codes.push(organization)
  }
  return runs
}

/** A code as a place of its town. It keeps its own point where that is near the town. */
function inTown(code: Code, town: ImportedPlace): ImportedPlace[] {
  const near = code.rows.filter((row) => kmBetween(row, town) <= reachKm)
  const rows = near.length > 0 ? near : code.rows.slice(0, 1).map((row) => ({ ...row, lat: town.lat, lon: town.lon }))
  return rows.map((row) => ({ ...row, city: town.city, province: town.province, weight: 0 }))
}

/**
 * The organizations' codes, each with its town as its place. A code that also has streets needs no more. Where a table
 * has no street code in the region, its rows stay as they are: some editions mark every row as an organization's is.
 */
export function inTheirTowns(
  organizations: readonly ImportedPlace[],
  towns: readonly ImportedPlace[],
  tally: Tally,
): ImportedPlace[] {
  if (organizations.length === 0) return []
  return runsOf(byCode(organizations), byCode(towns)).flatMap((run) => {
    const cut = cutOf(run)
    return run.codes.flatMap((code, at) => {
      const street = at < cut ? run.below : run.above
      const town = street && nearestPlace(street, code)
      if (!town) return code.rows
      const example = (): string => `${code.rows[0]?.postalCode} in ${town.city}`
      tally.add('Codes of organizations were given the town of the codes beside them', example)
      return inTown(code, town)
    })
  })
}
