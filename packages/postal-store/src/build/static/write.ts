import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { LocativeError, type PostalDataset } from '@locative/core'
import { checkCountryCode, compareText } from '@locative/core/extend'
import { infoOf } from '../../dataset/areas.ts'
import { type Edition, formatName, formatVersion, type IndexFile, indexName, isIndexFile } from '../../http/format.ts'
import { countryFiles } from './country.ts'

function editionsIn(folder: string): readonly Edition[] {
  if (existsSync(folder) && !statSync(folder).isDirectory())
    throw new LocativeError('INVALID_FOLDER', `${folder} is a file, and static postal data needs a folder.`)
  const path = join(folder, indexName)
  if (!existsSync(path)) return []
  try {
    const index: unknown = JSON.parse(readFileSync(path, 'utf8'))
    if (isIndexFile(index)) return index.countries
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
  }
  throw new LocativeError('INVALID_FOLDER', `${path} is not the index of an export. Move it, or choose another folder.`)
}

/** A server never sends half of the file. */
function replaceFile(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(`${path}.new`, text)
  renameSync(`${path}.new`, path)
}

function writeCountry(root: string, dataset: PostalDataset, old: Edition | undefined): Edition {
  const info = infoOf(dataset)
  const files = countryFiles(dataset)
  const hash = createHash('sha256').update(JSON.stringify(info))
  for (const [path, text] of files) hash.update(path).update(text)
  const folder = `${checkCountryCode(info.country)}-${hash.digest('hex').slice(0, 12)}`
  for (const [path, text] of files) replaceFile(join(root, folder, path), text)
  return { ...info, folder, previous: old?.folder === folder ? old.previous : old?.folder }
}

function creditsOf(editions: readonly Edition[]): string {
  const paragraphs = editions.map(({ country, size, credit, source, licence, date }) =>
    [
      `${country.toUpperCase()}: ${size} postal codes`,
      credit,
      source && `Source: ${source}`,
      licence && `Licence: ${licence}`,
      date && `Date: ${date}`,
    ].filter(Boolean),
  )
  return `${paragraphs.map((lines) => lines.join('\n')).join('\n\n')}\n`
}

const foldersOf = (editions: readonly Edition[]): string[] =>
  editions.flatMap(({ folder, previous }) => (previous ? [folder, previous] : folder))

/**
 * Writes postal data as files for any web server, which `createHttpStore` reads. Other countries in the folder stay.
 * So does each country's last edition, for pages that are still open.
 *
 * @example
 * ```ts
 * import usPostal from '@locative/country-us/postal'
 * import { writeStaticPostalFiles } from '@locative/postal-store/build'
 *
 * writeStaticPostalFiles('public/postal', [usPostal])
 * ```
 */
export function writeStaticPostalFiles(folder: string, datasets: readonly PostalDataset[]): void {
  const before = editionsIn(folder)
  const editions = new Map(before.map((edition) => [edition.country, edition]))
  // Of two data sets for one country, the later one counts.
  for (const [country, dataset] of new Map(datasets.map((dataset) => [dataset.country, dataset])))
    editions.set(country, writeCountry(folder, dataset, editions.get(country)))

  // The index comes after the files that it names, so an export that is stopped leaves the old one whole.
  const countries = [...editions.values()].sort((a, b) => compareText(a.country, b.country))
  const index: IndexFile = { format: formatName, version: formatVersion, countries }
  replaceFile(join(folder, 'postal-credits.txt'), creditsOf(countries))
  replaceFile(join(folder, indexName), JSON.stringify(index))

  const kept = foldersOf(countries)
  for (const old of foldersOf(before))
    if (!kept.includes(old)) rmSync(join(folder, old), { recursive: true, force: true })
}
