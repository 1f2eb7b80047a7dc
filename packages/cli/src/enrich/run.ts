import { createLocator, LocativeError } from '@locative/core'
import { chosenGeocoders, type GeocoderOptions } from '../geocoders.ts'
import type { ListData } from '../lists/data.ts'
import { createAddressReader } from '../lists/location.ts'
import type { ListRow } from '../lists/rows.ts'
import { type List, type ListOptions, type Sheet, surveyList } from '../lists/survey.ts'
import { type OutputOptions, writeList } from '../lists/write.ts'
import { progress, tell } from '../output.ts'
import { addedColumns, createEnricher, type Enrichment, type Status, statuses, unreadable } from './row.ts'

export interface EnrichOptions extends ListOptions, OutputOptions, GeocoderOptions {
  locale?: string
}

function requireCountry({ file, options, sheets }: List): void {
  const lacksCountry = sheets.some(({ columns }) => columns && !columns.has('country') && !columns.has('address'))
  if (lacksCountry && !options.country)
    throw new LocativeError('COUNTRY_NEEDED', `${file} has no country column. Add --country, such as --country us.`)
}

async function tellIncomplete({ locator }: ListData, countries: readonly string[]): Promise<void> {
  const incomplete = []
  for (const country of countries) if ((await locator.coverage(country)) !== 'full') incomplete.push(country)
  if (incomplete.length > 0)
    tell(
      `Some postal data is missing or partial. Complete it with: locative sync ${incomplete.join(' ')} --db postal.sqlite`,
    )
}

export async function enrich(file: string, data: ListData, options: EnrichOptions): Promise<void> {
  const { store, towns, locator } = data
  const geocoders = chosenGeocoders(options)
  const online = geocoders.length > 0 ? createLocator({ store, towns, geocoders }) : undefined
  const list = await surveyList(file, options)
  requireCountry(list)
  const readAddress = createAddressReader(data, options.country)
  const enrichAddress = createEnricher({ locator, towns, locale: options.locale }, online)

  async function enrichRow({ cells, fault }: ListRow, sheet: Sheet): Promise<Enrichment> {
    if (fault) return unreadable(`The row cannot be read: ${fault}.`)
    try {
      return await enrichAddress(await readAddress(cells, sheet))
    } catch (error) {
      // Any other error, such as a lost database, would spoil every row.
      if (error instanceof LocativeError) return unreadable(error.message)
      throw error
    }
  }

  const counts: Record<Status, number> = { verified: 0, corrected: 0, unchecked: 0, wrong: 0 }
  const tally = { rows: 0, withIssues: 0, unplaced: 0, countries: new Set<string>() }
  async function valuesOf(row: ListRow, sheet: Sheet): Promise<Enrichment[keyof Enrichment][]> {
    const result = await enrichRow(row, sheet)
    if (++tally.rows % 100 === 0 && options.output) progress(`${tally.rows} rows`)
    counts[result.status]++
    if (result.issues) tally.withIssues++
    if (result.latitude === undefined) tally.unplaced++
    if (result.status === 'unchecked' && /^[a-z]{2}$/.test(String(result.country)))
      tally.countries.add(String(result.country))
    return addedColumns.map((name) => result[name])
  }

  await writeList(list, { names: addedColumns, valuesOf }, options)
  tell(`${tally.rows} rows, ${tally.withIssues} with issues.`)
  tell(`${statuses.map((status) => `${counts[status]} ${status}`).join(', ')}; ${tally.unplaced} with no position.`)
  await tellIncomplete(data, [...tally.countries])
}
