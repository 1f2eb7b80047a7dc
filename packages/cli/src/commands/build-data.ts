import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { getCountry, LocativeError, type PostalDataset } from '@locative/core'
import { createPostalDataset } from '@locative/postal-store'
import type { ImportOptions, ImportReport } from '@locative/postal-store/import'
import { type Command, InvalidArgumentError } from 'commander'
import { examples } from '../arguments.ts'
import { isIncomplete, missingExamples } from '../coverage.ts'
import { findCountries } from '../data.ts'
import { addImportOptions, reportLines } from '../import-options.ts'
import { licencesIn, noticeFor } from '../notice.ts'
import { print, progress } from '../output.ts'
import { importOwnCountry } from '../own-package.ts'

interface Options extends ImportOptions {
  out: string
  fetch?: boolean
  allowEmpty?: boolean
}

/** A data set, and what there is to say about it. */
interface Built {
  dataset: PostalDataset
  report?: ImportReport
  notes: string[]
}

function toModulePath(path: string): string {
  if (!/\.m?js$/.test(path)) throw new InvalidArgumentError('It must end in .js or .mjs.')
  return path
}

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false

/** A folder stands for its files, but for hidden ones and the notes that come with data. */
function filesAt(path: string): string[] {
  if (!isFolder(path)) return [path]
  const names = readdirSync(path)
  // SE.txt beside SE.zip was unpacked from it, or is older than it.
  const hasArchive = (name: string): boolean => name.endsWith('.txt') && names.includes(name.replace(/txt$/, 'zip'))
  return names
    .filter((name) => !/^(\.|readme|licen[cs]e)/i.test(name) && !hasArchive(name))
    .sort()
    .map((name) => join(path, name))
    .filter((file) => !isFolder(file))
}

function neededCountry({ country }: Options, flag: string): string {
  if (!country) throw new LocativeError('INVALID_USAGE', `${flag} needs a country. Add --country with its code.`)
  return country
}

async function fetchInto([folder, ...others]: readonly string[], options: Options): Promise<void> {
  if (!folder || others.length > 0 || (existsSync(folder) && !isFolder(folder))) {
    throw new LocativeError('INVALID_USAGE', 'With --fetch, name one folder to keep the files in.')
  }
  const { fetchGeoNames } = await import('@locative/postal-store/import')
  await fetchGeoNames(neededCountry(options, '--fetch'), {
    folder,
    onProgress: (file, bytes) => progress(`Fetching ${file}: ${Math.round(bytes / 1000)} kB`),
  })
}

/** Data that wrongly calls itself full makes `verify` refuse real addresses. */
function withTrueCoverage(dataset: PostalDataset): Built {
  const country = getCountry(dataset.country)
  if (!country || dataset.coverage !== 'full' || !isIncomplete(country, dataset)) return { dataset, notes: [] }
  const missing = missingExamples(country, dataset)
  return {
    dataset: { ...dataset, coverage: 'partial' },
    notes: [`The data lacks ${missing.join(', ')}, so it is marked partial. If it is complete, add --coverage full.`],
  }
}

async function readOneCountry(files: readonly string[], options: Options): Promise<Built> {
  const { readPostalFile } = await import('@locative/postal-store/import')
  const { datasets, report } = await readPostalFile(files, {
    ...options,
    onProgress: (rows) => progress(`Reading: ${rows} rows`),
  })
  const [only] = datasets
  if (!only || datasets.length > 1) {
    const codes = datasets.map(({ country }) => country).join(', ')
    throw new LocativeError('INVALID_USAGE', `A module holds one country, and the data has ${codes}. Add --country.`)
  }
  const { dataset, notes } = options.coverage ? { dataset: only, notes: [] } : withTrueCoverage(only)
  if (!dataset.licence || !dataset.credit) notes.push('Before you publish this data, add --licence and --credit.')
  return { dataset, report, notes }
}

async function build(paths: readonly string[], options: Options): Promise<Built> {
  if (options.fetch) await fetchInto(paths, options)
  const files = paths.filter((path) => !options.allowEmpty || existsSync(path)).flatMap(filesAt)
  if (files.length > 0) return readOneCountry(files, options)
  const absence = `There is no postal file in ${paths.join(', ')}.`
  if (!options.allowEmpty) throw new LocativeError('NO_POSTAL_DATA', `${absence} Put one there, or add --fetch.`)
  return { dataset: createPostalDataset({ country: neededCountry(options, '--allow-empty') }, []), notes: [absence] }
}

/** Writes the data's notice beside its module. Gives a note where the package's `license` does not name its licence. */
function writeNotice(out: string, dataset: PostalDataset): string[] {
  writeFileSync(out.replace(/\.m?js$/, '.NOTICE.txt'), noticeFor([{ ...dataset, title: 'Postal codes' }]))
  const { license = '' } = JSON.parse(readFileSync('package.json', 'utf8'))
  const ids = licencesIn(dataset.licence)
  const isNamed = ids.length > 0 ? ids.every((id) => license.includes(id)) : license.includes(dataset.licence)
  return isNamed ? [] : [`Before you publish, add the data's licence to "license" in package.json: ${dataset.licence}.`]
}

export function addBuildData(program: Command): void {
  const command = program
    .command('build-data <files...>')
    .description('turn one country’s postal files, or a folder of them, into a module that createMemoryStore takes')
    .option('-o, --out <file>', 'the module to write, with its types beside it', toModulePath, 'postal.js')
  addImportOptions(command)
    .option('--fetch', 'first download the files into the folder, from GeoNames or GEONAMES_MIRROR')
    .option('--allow-empty', 'write a module with no codes if there is no file')
    .addHelpText(
      'after',
      examples(
        'build-data SE.zip -o src/se-postal.js',
        'build-data codes.csv --country se --licence CC0 --credit "Codes from our depots"',
      ),
    )
  command.action(async (paths: string[], options: Options) => {
    // The baseline gives every country its rules. A package that is installed, or is being built here, beats it.
    await import('../baselines.ts')
    await findCountries()
    const own = await importOwnCountry()
    const { dataset, report, notes } = await build(paths, { ...options, country: options.country ?? own?.code })
    const { writePostalModule } = await import('@locative/postal-store/build')
    writePostalModule(options.out, dataset)
    if (own && dataset.licence) notes.push(...writeNotice(options.out, dataset))

    const { country, size: codes, coverage } = dataset
    const lines = report ? await reportLines(report) : []
    lines.push(...notes, `${country}: ${codes} postal codes (${coverage}) in ${options.out}`)
    print(command, { country, codes, coverage, file: options.out, notes, report }, lines.join('\n'))
  })
}
