import type { Coverage, PostalArea, PostalDataset, PostalDatasetInfo } from '@locative/core'
import { postalKey, toPoint } from '@locative/core/extend'
import { refusalOf } from '../dataset/create.ts'
import { datasetOfAreas } from '../dataset/from-areas.ts'
import { readPoint } from './coordinates/pair.ts'
import type { RowBatches, TableRow } from './row.ts'

type Description = Omit<PostalDatasetInfo, 'size'>

const coverages: readonly Coverage[] = ['full', 'partial', 'none']

const fieldsOf = ({ names = [], cells }: TableRow): Record<string, string | undefined> =>
  Object.fromEntries(names.map((name, at) => [name, cells[at]]))

function descriptionOf(row: TableRow): Description {
  const { country = '', source = '', licence = '', date = '', credit = '', coverage } = fieldsOf(row)
  return { country, source, licence, date, credit, coverage: coverages.find((known) => known === coverage) ?? 'full' }
}

/** The area of one place, or the reason to skip it. */
function areaOf(row: TableRow): PostalArea | string {
  const { country = '', postalCode = '', city = '', province, geometry = '' } = fieldsOf(row)
  const point = toPoint(readPoint(geometry))
  if (!/^[a-z]{2}$/.test(country)) return `"${country}" is no country code`
  if (geometry && !point) return `"${geometry}" is no point`
  const area = {
    country,
    postalCode,
    lat: point?.lat ?? null,
    lon: point?.lon ?? null,
    places: [{ city, province: province || null }],
  }
  return refusalOf(postalKey(country, postalCode), { postalCode, city, province }) ?? area
}

/**
 * The data sets that `postalGeoJson` wrote, exactly as they were: no rule of a country is applied to them again.
 * `count` is told of each place, with the reason if it is skipped.
 */
export async function restoreDatasets(
  batches: RowBatches,
  wanted: string | undefined,
  count: (line: number, problem?: string) => void,
): Promise<PostalDataset[]> {
  const descriptions = new Map<string, Description>()
  const countries = new Map<string, Map<string, PostalArea>>()

  function add(row: TableRow): string | undefined {
    const area = row.fault ?? areaOf(row)
    if (typeof area === 'string') return area
    if (wanted && area.country !== wanted) return `the country is ${area.country}, not ${wanted}`
    const areas = countries.get(area.country) ?? new Map<string, PostalArea>()
    const key = postalKey(area.country, area.postalCode)
    const known = areas.get(key)
    countries.set(area.country, areas.set(key, known ? { ...known, places: [...known.places, ...area.places] } : area))
    return undefined
  }

  for await (const rows of batches) {
    for (const row of rows) {
      if (row.names?.includes('coverage')) descriptions.set(descriptionOf(row).country, descriptionOf(row))
      else count(row.line, add(row))
    }
  }
  return [...countries].map(([country, areas]) => {
    const description = descriptions.get(country) ?? { ...descriptionOf({ line: 0, cells: [] }), country }
    return datasetOfAreas(description, [...areas.values()])
  })
}
