import { LocativeError, type SearchResult } from '@locative/core'
import { checkCountryCode } from '@locative/core/extend'
import type { Command } from 'commander'
import { examples, toNumber } from '../arguments.ts'
import { type Data, withData } from '../data.ts'
import { print, table } from '../output.ts'

interface SearchFlags {
  country?: string
  countries?: string[]
  near?: string
  limit?: number
}

function nothingFound(text: string, { towns }: Data): LocativeError {
  const hasWorld = towns.datasets().length > 200
  const hint = hasWorld ? '' : ' To find towns in every country, install @locative/towns-world.'
  return new LocativeError('NOT_FOUND', `No place matches "${text}".${hint}`)
}

/** The place that a text most likely means. */
async function firstPlace(text: string, data: Data): Promise<SearchResult> {
  const [place] = await data.locator.search(text, { limit: 1 })
  if (!place) throw nothingFound(text, data)
  return place
}

export function addSearch(program: Command): void {
  const command = program
    .command('search <text...>')
    .description('find a town, a postal code, an address’s area or a point')
    .option('--country <code>', 'prefer this country’s places')
    .option('--countries <codes>', 'keep only these, such as be,nl', (text) => text.split(','))
    .option('--near <place>', 'prefer places near this town, code or point')
    .option('--limit <number>', 'the most rows (default: 10)', toNumber)
    .addHelpText(
      'after',
      examples('search springfield il', 'search Portland --near Boston --limit 1', 'search 50.85,4.35 --json'),
    )
  command.action((words: string[], { near, ...options }: SearchFlags) =>
    withData(command, async (data) => {
      for (const country of [options.country ?? [], options.countries ?? []].flat()) checkCountryCode(country)
      const text = words.join(' ').trim()
      const places = await data.locator.search(text, { ...options, near: near ? await firstPlace(near, data) : null })
      if (places.length === 0 && options.limit !== 0) throw nothingFound(text, data)
      const rows = places.map(({ label, kind, match, lat, lon, timeZone }) => [
        label,
        kind === 'postalCode' ? 'postal code' : kind,
        match,
        `${lat.toFixed(4)}, ${lon.toFixed(4)}`,
        timeZone,
      ])
      print(command, places, table([['Place', 'Kind', 'Match', 'Centre', 'Time zone'], ...rows]))
    }),
  )
}
