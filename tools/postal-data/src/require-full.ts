import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { PostalDataset } from '@locative/core'
import { geoNamesFiles } from '@locative/postal-store/import'
import { countryPackages, importCountry, syncFolder } from './countries.ts'

for (const folder of countryPackages()) {
  const { code, geonames } = await importCountry(folder)
  const { default: dataset }: { default: PostalDataset } = await import(
    pathToFileURL(join(folder, 'dist/postal.js')).href
  )
  if (dataset.coverage === 'full' && (!geonames || geoNamesFiles(code, syncFolder))) continue
  console.error(`${code} has no full, synced postal data, so nothing may be published. Run: npm run data:sync`)
  process.exitCode = 1
}
