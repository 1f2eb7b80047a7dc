import type { PostalDataset } from '@locative/core'
import type { ColumnUse, ImportResult } from '@locative/postal-store/import'
import { type LoadOptions, leadByTowns } from '../load.ts'
import { exportedColumns } from './exported.ts'

/** What `export` wrote keeps its order of places, and so do the few codes of a merge. */
export async function ranked({ datasets, report }: ImportResult, { merge }: LoadOptions): Promise<PostalDataset[]> {
  const isExported = ({ used, unused }: ColumnUse): boolean =>
    [...Object.values(used), ...unused].join() === exportedColumns.join()
  return merge || report.columns?.every(isExported) ? datasets : leadByTowns(datasets)
}
