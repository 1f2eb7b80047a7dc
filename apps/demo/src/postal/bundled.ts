import { countryName, type PostalDataset } from '@locative/core'
import type { SqlPostalStore } from '@locative/postal-store/sql'
import type { Database } from '../site/schema.ts'
import { changeSettings, readSettings } from '../site/settings.ts'

/** Loads the packages' data where the database has none, or an older copy of it. What an admin loaded stays. */
export async function loadBundled(
  db: Database,
  postal: SqlPostalStore,
  datasets: readonly PostalDataset[],
  log: (line: string) => void,
): Promise<void> {
  const stored = await postal.datasets()
  const { bundled } = await readSettings(db)
  for (const dataset of datasets.filter(({ size }) => size > 0)) {
    const { country, size, date, source } = dataset
    const old = stored.find((info) => info.country === country)
    const better =
      !old || (bundled.includes(country) && dataset.coverage === 'full' && (old.source !== source || date > old.date))
    if (!better) continue
    log(`Loading ${size.toLocaleString('en')} postal codes for ${countryName(country)}…`)
    await postal.load(dataset)
    await changeSettings(db, (settings) => ({ bundled: [...new Set([...settings.bundled, country])] }))
  }
}
