import { countryName, LocativeError, type SearchKind, type SearchOptions, type SearchResultOf } from '@locative/core'
import { checkCountryCode, checkSearchKinds } from '@locative/core/extend'
import type { Command } from 'commander'
import { examples, toNumber } from '../arguments.ts'
import { type Data, withData } from '../data.ts'
import { print, table } from '../output.ts'

interface SearchFlags {
  country?: string
  countries?: string[]
  kinds?: string[]
  near?: string
  limit?: number
}

const toList = (text: string): string[] => text.split(',').map((item) => item.trim())

/** What else could be installed or fetched to find the text. */
async function hintFor(text: string, { locator, towns }: Data, options: SearchOptions): Promise<string> {
  const [missing, ...others] = await locator.missingPostalData(text, options)
  if (!missing)
    return towns.datasets().length > 200 ? '' : ' To find towns in every country, install @locative/towns-world.'
  const { country, coverage } = missing
  if (others.length > 0)
    return ' It may be a postal code of a country whose data is missing. Name the country with --country.'
  const lack = coverage === 'none' ? 'there is no postal data' : 'only part of the codes are at hand'
  return ` It has the form of a postal code in ${countryName(country)}, for which ${lack}. Try "locative sync ${country} --db postal.sqlite".`
}

async function nothingFound(text: string, data: Data, options: SearchOptions = {}): Promise<LocativeError> {
  return new LocativeError('NOT_FOUND', `No place matches "${text}".${await hintFor(text, data, options)}`)
}

/** With streets in the database, they are searched too unless the user chooses. */
function usualKinds({ streets }: Data): SearchKind[] | undefined {
  return streets && ['town', 'postalCode', 'street', 'address', 'point']
}

/** The place that a text most likely means. */
async function firstPlace(text: string, data: Data): Promise<SearchResultOf> {
  const [place] = await data.locator.search(text, { kinds: usualKinds(data), limit: 1 })
  if (!place) throw await nothingFound(text, data)
  return place
}

export function addSearch(program: Command): void {
  const command = program
    .command('search <text...>')
    .description('find a town, a postal code, an address or a point, and with --kinds a country or province')
    .option('--country <code>', 'prefer this country’s places')
    .option('--countries <codes>', 'keep only these, such as be,nl', toList)
    .option('--kinds <kinds>', 'any of country,province,town,postalCode,street,address,point', toList)
    .option('--near <place>', 'prefer places near this town, code or point')
    .option('--limit <number>', 'the most rows (default: 10)', toNumber)
    .addHelpText(
      'after',
      examples(
        'search springfield il',
        'search Portland --near Boston --limit 1',
        'search Bavaria --kinds country,province',
        'search 50.85,4.35 --json',
      ),
    )
  command.action((words: string[], { near, kinds, ...options }: SearchFlags) =>
    withData(command, async (data) => {
      for (const country of [options.country ?? [], options.countries ?? []].flat()) checkCountryCode(country)
      const text = words.join(' ').trim()
      const places = await data.locator.search(text, {
        ...options,
        kinds: kinds ? checkSearchKinds(kinds) : usualKinds(data),
        near: near ? await firstPlace(near, data) : null,
      })
      if (places.length === 0 && options.limit !== 0) throw await nothingFound(text, data, options)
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
