import { LocativeError, type PostalArea } from '@locative/core'
import { checkCountryCode } from '@locative/core/extend'
import { type Command, Option } from 'commander'
import { examples } from '../arguments.ts'
import { withData } from '../data.ts'
import { exportedColumns } from '../import/exported.ts'
import { tell, writeOut } from '../output.ts'

async function* toCsv(areas: AsyncIterable<PostalArea>): AsyncGenerator<string> {
  const { csvLine } = await import('@locative/postal-store/import')
  yield csvLine(exportedColumns)
  for await (const { postalCode, country, lat, lon, places } of areas) {
    yield places.map(({ city, province }) => csvLine([postalCode, city, province, country, lat, lon])).join('')
  }
}

export function addExport(program: Command): void {
  const command = program
    .command('export [countries...]')
    .description('write postal data as CSV or GeoJSON')
    .addOption(new Option('-f, --format <format>', 'default: by the file’s name, else csv').choices(['csv', 'geojson']))
    .option('-o, --output <file>', 'default: standard output')
    .addHelpText('after', examples('export be > be.csv', 'export us -o us.geojson --db postal.sqlite'))
  command.action((named: string[], { format, output }: { format?: string; output?: string }) =>
    withData(
      command,
      async ({ store, areas }) => {
        const wanted = named.map(checkCountryCode)
        const datasets = (await store.datasets()).filter(
          ({ country, size }) => size > 0 && (wanted.length === 0 || wanted.includes(country)),
        )
        const absent = wanted.find((code) => !datasets.some(({ country }) => country === code))
        if (absent)
          throw new LocativeError('NO_POSTAL_DATA', `There is no postal data for "${absent}". See: locative status`)
        async function* all(): AsyncGenerator<PostalArea> {
          for (const { country } of datasets) yield* await areas(country)
        }
        const geoJson = format
          ? format === 'geojson'
          : command.optsWithGlobals().json || /\.(geo)?json$/i.test(output ?? '')
        const { postalGeoJson } = await import('@locative/postal-store/import')
        await writeOut(output, geoJson ? postalGeoJson(datasets, all()) : toCsv(all()))
        for (const credit of new Set(datasets.map((dataset) => dataset.credit))) if (credit) tell(credit)
      },
      { towns: false },
    ),
  )
}
