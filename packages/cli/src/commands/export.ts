import { LocativeError, type PostalArea, type PostalDatasetInfo } from '@locative/core'
import { checkCountryCode } from '@locative/core/extend'
import { type Command, Option } from 'commander'
import { examples } from '../arguments.ts'
import { type Data, withData } from '../data.ts'
import { exportedColumns } from '../import/exported.ts'
import { tell, writeOut } from '../output.ts'

async function* toCsv(areas: AsyncIterable<PostalArea>): AsyncGenerator<string> {
  const { csvLine } = await import('@locative/postal-store/import')
  yield csvLine(exportedColumns)
  for await (const { postalCode, country, lat, lon, places } of areas) {
    yield places.map(({ city, province }) => csvLine([postalCode, city, province, country, lat, lon])).join('')
  }
}

async function datasetsNamed({ store }: Data, named: readonly string[]): Promise<PostalDatasetInfo[]> {
  const wanted = named.map(checkCountryCode)
  const datasets = (await store.datasets()).filter(
    ({ country, size }) => size > 0 && (wanted.length === 0 || wanted.includes(country)),
  )
  const absent = wanted.find((code) => !datasets.some(({ country }) => country === code))
  if (absent) throw new LocativeError('NO_POSTAL_DATA', `There is no postal data for "${absent}". See: locative status`)
  return datasets
}

async function writeFolder(folder: string | undefined, data: Data, wanted: PostalDatasetInfo[]): Promise<void> {
  if (!folder)
    throw new LocativeError('INVALID_USAGE', '--format static writes a folder. Name it, as in: -o public/postal')
  if (wanted.length === 0) throw new LocativeError('NO_POSTAL_DATA', 'There is no postal data. See: locative status')
  const { writeStaticPostalFiles } = await import('@locative/postal-store/build')
  const datasets = (await Promise.all(wanted.map(({ country }) => data.dataset(country)))).flatMap(
    (found) => found ?? [],
  )
  writeStaticPostalFiles(folder, datasets)
  for (const { country, size, coverage } of datasets) tell(`${country}: ${size} codes, ${coverage} coverage`)
  tell(`Put ${folder} on a web server, and give its URL to createHttpStore.`)
}

export function addExport(program: Command): void {
  const formats = ['csv', 'geojson', 'static']
  const command = program
    .command('export [countries...]')
    .description('write postal data as CSV, GeoJSON, or static files for a web server')
    .addOption(new Option('-f, --format <format>', 'default: by the file’s name, else csv').choices(formats))
    .option('-o, --output <file>', 'a folder for static files (default: standard output)')
    .addHelpText(
      'after',
      examples(
        'export be > be.csv',
        'export us -o us.geojson --db postal.sqlite',
        'export us --format static -o public/postal',
      ),
    )
  command.action((named: string[], { format, output }: { format?: string; output?: string }) =>
    withData(
      command,
      async (data) => {
        const datasets = await datasetsNamed(data, named)
        async function* all(): AsyncGenerator<PostalArea> {
          for (const { country } of datasets) yield* await data.areas(country)
        }
        const geoJson = format
          ? format === 'geojson'
          : command.optsWithGlobals().json || /\.(geo)?json$/i.test(output ?? '')
        const { postalGeoJson } = await import('@locative/postal-store/import')
        if (format === 'static') await writeFolder(output, data, datasets)
        else await writeOut(output, geoJson ? postalGeoJson(datasets, all()) : toCsv(all()))
        for (const credit of new Set(datasets.map((dataset) => dataset.credit))) if (credit) tell(credit)
      },
      { towns: false },
    ),
  )
}
