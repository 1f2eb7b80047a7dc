import type { Country, PostalDatasetInfo, TownDatasetInfo } from '@locative/core'
import { geoNamesFiles } from '@locative/postal-store/import'

/** Why a country's built data may not be published. Nothing means that it may. */
export function releaseFaults(
  { code, geonames }: Country,
  built: { postal: PostalDatasetInfo | undefined; towns: TownDatasetInfo | undefined },
  syncFolder: string,
): string[] {
  const { postal, towns } = built
  const faults: string[] = []
  // A fallback can be partial too. Only the synced file has GeoNames itself as its source.
  const isSynced = geoNamesFiles(code, syncFolder) !== null && postal?.source === 'GeoNames'
  const isComplete = geonames
    ? isSynced && postal?.coverage === (geonames.coverage ?? 'full')
    : postal?.coverage === 'full'
  if (!isComplete)
    faults.push(`${code} has no full, synced postal data, so nothing may be published. Run: npm run data:sync`)
  if (!towns?.size) faults.push(`${code} has no towns, so nothing may be published. Run: npm run data:sync -- towns`)
  return faults
}
