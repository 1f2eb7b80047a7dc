import type { PostalDataset } from '@locative/core'
import { postalKey } from '@locative/core/extend'
import { createPostalDataset, type PlaceRow, postalAreas } from '@locative/postal-store'
import type { SqlPostalStore } from '@locative/postal-store/sql'
import { provinceFor } from './provinces.ts'
import { countryIn, pointIn } from './rows.ts'
import type { Row } from './site.ts'

export interface ZipcodeReport {
  postalCodes: number
  skipped: string[]
  warnings: string[]
}

function toDatasets(rows: readonly Row[], report: ZipcodeReport): PostalDataset[] {
  const countries = new Map<string, PlaceRow[]>()
  const warnings = new Set<string>()
  for (const row of rows) {
    const { zip = '', city, state } = row
    const country = countryIn(row)
    if (!country || !/\w/.test(zip)) {
      report.skipped.push(`zipcode "${zip}": it has no country or no code`)
      continue
    }
    const { province, warning } = provinceFor(country, state, zip)
    if (warning) warnings.add(`zipcodes of ${country}: ${warning}`)
    const places = countries.get(country) ?? []
    places.push({ postalCode: zip, city, province, ...pointIn(row) })
    countries.set(country, places)
  }
  report.warnings = [...warnings]
  return [...countries].map(([country, places]) =>
    createPostalDataset({ country, source: 'Drupal Location module' }, places),
  )
}

/** Whether partial data has every code of the site, as it does after an earlier run. */
async function hasAllCodes(store: SqlPostalStore, dataset: PostalDataset): Promise<boolean> {
  const keyOf = ({ postalCode }: { postalCode: string }): string => postalKey(dataset.country, postalCode)
  const stored = new Set((await store.areas(dataset.country)).map(keyOf))
  return [...postalAreas(dataset)].every((area) => stored.has(keyOf(area)))
}

/** Leaves full postal data alone, and adds to partial data, so that no code is lost. */
export async function copyZipcodes(
  rows: readonly Row[],
  store: SqlPostalStore | undefined,
  dryRun: boolean,
): Promise<ZipcodeReport> {
  const report: ZipcodeReport = { postalCodes: 0, skipped: [], warnings: [] }
  const stored = (await store?.datasets()) ?? []
  for (const dataset of toDatasets(rows, report)) {
    const before = stored.find(({ country, size }) => country === dataset.country && size > 0)
    if (store && before && (before.coverage === 'full' || (await hasAllCodes(store, dataset)))) {
      report.skipped.push(`zipcodes of ${dataset.country}: the database has that country already`)
      continue
    }
    if (!dryRun) await store?.load(dataset, { merge: before !== undefined })
    report.postalCodes += dataset.size
  }
  return report
}
