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
  const hasAllFiles = geoNamesFiles(code, syncFolder)?.length === (geonames?.files?.length ?? 1)
  const isSynced = hasAllFiles && postal?.source === 'GeoNames'
  // GeoNames' whole file is the best that there is, also where it is known to be partial.
  const isComplete = geonames ? isSynced : postal?.coverage === 'full'
  if (!isComplete)
    faults.push(`${code} has no full, synced postal data, so nothing may be published. Run: npm run data:sync`)
  if (!towns?.size) faults.push(`${code} has no towns, so nothing may be published. Run: npm run data:sync -- towns`)
  return faults
}
