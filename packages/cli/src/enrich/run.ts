import { createLocator, LocativeError } from '@locative/core'
import type { AddressList, SheetRow } from '@locative/postal-store/import'
import { chosenGeocoders, type GeocoderOptions } from '../geocoders.ts'
import type { ListData } from '../lists/data.ts'
import { createAddressReader } from '../lists/location.ts'
import { type ListOptions, openList } from '../lists/open.ts'
import { writeList } from '../lists/write.ts'
import { progress, tell } from '../output.ts'
import { addedColumns, createEnricher, type Enrichment, type Status, statuses, unreadable } from './row.ts'

export interface EnrichOptions extends ListOptions, GeocoderOptions {
  locale?: string
}

function requireCountry(file: string, { sheets }: AddressList, options: ListOptions): void {
  const lacksCountry = sheets.some(({ addresses: [first] }) => first && (first.country ?? first.address) === undefined)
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
  const list = await openList(file, options)
  requireCountry(file, list, options)
  const readAddress = createAddressReader(data)
  const enrichAddress = createEnricher({ locator, towns, locale: options.locale }, online)

  async function enrichRow({ address, fault }: SheetRow): Promise<Enrichment> {
    if (fault || !address) return unreadable(`The row cannot be read: ${fault}.`)
    try {
      return await enrichAddress(await readAddress(address))
    } catch (error) {
      // Any other error, such as a lost database, would spoil every row.
      if (error instanceof LocativeError) return unreadable(error.message)
      throw error
    }
  }

  const counts: Record<Status, number> = { verified: 0, corrected: 0, unchecked: 0, wrong: 0 }
  const tally = { rows: 0, withIssues: 0, unplaced: 0, countries: new Set<string>() }
  async function valuesOfRow(row: SheetRow): Promise<Enrichment[keyof Enrichment][]> {
    const result = await enrichRow(row)
    if (++tally.rows % 100 === 0 && options.output) progress(`${tally.rows} rows`)
    counts[result.status]++
    if (result.issues) tally.withIssues++
    if (result.latitude === undefined) tally.unplaced++
    if (result.status === 'unchecked' && /^[a-z]{2}$/.test(String(result.country)))
      tally.countries.add(String(result.country))
    return addedColumns.map((name) => result[name])
  }

  async function valuesOf(rows: readonly SheetRow[]): Promise<Enrichment[keyof Enrichment][][]> {
    const values = []
    for (const row of rows) values.push(await valuesOfRow(row))
    return values
  }

  await writeList(list, { names: addedColumns, valuesOf }, options)
  tell(`${tally.rows} rows, ${tally.withIssues} with issues.`)
  tell(`${statuses.map((status) => `${counts[status]} ${status}`).join(', ')}; ${tally.unplaced} with no position.`)
  await tellIncomplete(data, [...tally.countries])
}
