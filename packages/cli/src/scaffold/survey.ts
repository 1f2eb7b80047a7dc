import {
  type Bounds,
  type Country,
  type GeoNamesRow,
  overrideCountry,
  type PostalDataset,
  type Province,
} from '@locative/core'
import { compareText, type ProvinceRanges } from '@locative/core/extend'
import { postalAreas } from '@locative/postal-store'
import { readPostalFile } from '@locative/postal-store/import'

/** The two tables of `provincesByRange`. */
export interface RangeTables {
  main: ProvinceRanges
  acrossBorders: ProvinceRanges
}

/** What a country's postal files say about it. */
export interface Survey {
  dataset: PostalDataset
  /** GeoNames' first-level regions, for a country whose baseline has no provinces. */
  regions: Province[]
  ranges: RangeTables | undefined
  bounds: Bounds | undefined
}

/** Codes that follow each other in one province. */
interface Run {
  province: string
  first: string
  last: string
}

/** With more ranges than this, codes do not follow the provinces, and only the data can tell. */
const mostRanges = 200

function boundsOf({ columns }: PostalDataset): Bounds | undefined {
  const known = (column: ArrayLike<number>): Float64Array =>
    Float64Array.from(column)
      .filter((value) => !Number.isNaN(value))
      .sort()
  const lats = known(columns.lat)
  const lons = known(columns.lon)
  const [south, north, west, east] = [lats.at(0), lats.at(-1), lons.at(0), lons.at(-1)]
  if (south === undefined || north === undefined || west === undefined || east === undefined) return undefined
  // The country reaches somewhat beyond the centres of its outermost codes.
  const below = (degrees: number, limit: number): number => Math.max(-limit, Math.floor(degrees * 10 - 2) / 10)
  const above = (degrees: number, limit: number): number => Math.min(limit, Math.ceil(degrees * 10 + 2) / 10)
  return { south: below(south, 90), west: below(west, 180), north: above(north, 90), east: above(east, 180) }
}

function tableOf(runs: readonly Run[]): ProvinceRanges {
  const table = new Map<string, string[]>()
  for (const { province, first, last } of runs) {
    table.set(province, [...(table.get(province) ?? []), first === last ? first : `${first}-${last}`])
  }
  const rows = [...table].sort(([a], [b]) => compareText(a, b))
  return Object.fromEntries(rows.map(([province, ranges]) => [province, ranges.join(' ')]))
}

function rangesOf(dataset: PostalDataset): RangeTables | undefined {
  const areas = [...postalAreas(dataset)]
    .map(({ postalCode, places }) => ({
      code: postalCode.replace(/[ -]/g, ''),
      provinces: [...new Set(places.flatMap(({ province }) => province ?? []))],
    }))
    .sort((a, b) => compareText(a.code, b.code))
  // A range takes in every code that starts like one in it, so a short code would swallow longer ones.
  if (new Set(areas.map(({ code }) => code.length)).size > 1) return undefined

  const main: Run[] = []
  const acrossBorders: Run[] = []
  for (const { code, provinces } of areas) {
    const [province, ...others] = provinces
    if (!province) continue
    const run = main.at(-1)
    if (run?.province === province) run.last = code
    else main.push({ province, first: code, last: code })
    for (const other of others) acrossBorders.push({ province: other, first: code, last: code })
  }
  if (main.length === 0 || main.length + acrossBorders.length > mostRanges) return undefined
  return { main: tableOf(main), acrossBorders: tableOf(acrossBorders) }
}

/** Reads a registered country's postal files for the parts of its definition that they can tell. */
export async function surveyData({ code, provinces }: Country, files: readonly string[]): Promise<Survey> {
  const names = new Map<string, string>()
  function noteRegion({ admin1Code, admin1Name }: GeoNamesRow): string | null {
    if (!admin1Code || !admin1Name) return null
    names.set(admin1Code.toUpperCase(), admin1Name.trim())
    return admin1Code.toUpperCase()
  }
  const undo = overrideCountry(code, provinces?.length ? {} : { geonames: { province: noteRegion } })
  const { datasets } = await readPostalFile(files, { country: code }).finally(undo)
  const [dataset] = datasets
  if (!dataset) throw new Error(`${files.join(', ')} has no postal codes of "${code}".`)
  const regions = [...names].sort(([a], [b]) => compareText(a, b)).map(([code, name]) => ({ code, name }))
  const hasProvinces = Boolean(provinces?.length) || regions.length > 0
  return { dataset, regions, ranges: hasProvinces ? rangesOf(dataset) : undefined, bounds: boundsOf(dataset) }
}
