import { copyFileSync, mkdirSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { examples } from '../arguments.ts'
import { print } from '../output.ts'

interface Options {
  data?: string[]
  fetch?: boolean
  name?: string
  packageName?: string
}

function toPackageName(text: string): string {
  if (/^(@[a-z\d][\w.-]*\/)?locative-country-[a-z\d][a-z\d.-]*$/.test(text)) return text
  throw new InvalidArgumentError('It must be like locative-country-se, with or without a scope, to be found.')
}

async function makePackage(
  command: Command,
  spelling: string,
  named: string | undefined,
  scratch: string,
): Promise<void> {
  const options: Options = command.opts()
  // Loaded here, so that other commands get no country that the user did not install.
  const { draftCountry, startingPoint } = await import('../scaffold/draft.ts')
  const { checkFolderIsFree, packageFiles, writeFiles } = await import('../scaffold/package.ts')
  const { standaloneHome } = await import('../scaffold/standalone.ts')
  const { fetchGeoNames } = await import('@locative/postal-store/import')

  const start = startingPoint(spelling, options.name)
  const packageName = options.packageName ?? `locative-country-${start.code}`
  const folder = named ?? basename(packageName)
  checkFolderIsFree(folder)
  const data = options.fetch ? await fetchGeoNames(start.code, { folder: scratch }) : (options.data ?? [])
  const draft = await draftCountry(start, data)
  const files = packageFiles(draft, standaloneHome(draft.country, packageName))
  writeFiles(folder, files)
  if (data.length > 0) mkdirSync(join(folder, 'data'))
  for (const file of data) copyFileSync(file, join(folder, 'data', basename(file)))

  const needsData = draft.country.postalCode && data.length === 0
  const steps = [`cd ${folder}`, 'npm install', ...(needsData ? ['npm run data:sync'] : []), 'npm test']
  const text = [`${start.name} is in ${folder}. Next:`, ...steps].join('\n  ')
  print(command, { country: start.code, name: packageName, folder, files: Object.keys(files) }, text)
}

export function addNewCountry(program: Command): void {
  const command = program
    .command('new-country <code> [folder]')
    .description('make a country package of your own, with build, tests and README')
    .option('--data <files...>', 'its postal files, from which provinces, bounds and coverage are read too')
    .addOption(new Option('--fetch', 'download those files from GeoNames, or from GEONAMES_MIRROR').conflicts('data'))
    .option('--package-name <name>', 'the name on npm (default: locative-country-xx)', toPackageName)
    .option('--name <text>', 'the country’s English name, for a code that ISO 3166-1 does not have')
    .addHelpText('after', examples('new-country se --fetch', 'new-country se sweden --data SE.zip'))
  command.action(async (spelling: string, folder: string | undefined) => {
    const scratch = await mkdtemp(join(tmpdir(), 'locative-new-country-'))
    await makePackage(command, spelling, folder, scratch).finally(() => rm(scratch, { recursive: true, force: true }))
  })
}
