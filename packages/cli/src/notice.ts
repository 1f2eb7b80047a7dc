// The builds of Locative's own packages use this file too, so it imports only from Node.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** What some data says of itself. */
export interface Credited {
  /** What the data is: `Postal codes`. */
  title: string
  /** An npm package is named with its version, as in `zipcodes 8.0.0`. */
  source: string
  licence: string
  credit: string
}

/** The SPDX identifiers of the licences that data is often under, by the words for them. */
const knownLicences: readonly (readonly [words: RegExp, id: string])[] = [
  [/\bMIT\b/i, 'MIT'],
  [/\bCC[ -]BY[ -]4\.0\b/i, 'CC-BY-4.0'],
  [/\bCC0\b/i, 'CC0-1.0'],
  [/\bODbL\b/i, 'ODbL-1.0'],
  [/\bUnicode\b/i, 'Unicode-3.0'],
  [/\bBSD\b(?!-[^3])/i, 'BSD-3-Clause'],
  [/\bISC\b/i, 'ISC'],
]

/** The known licences that a text names. */
export function licencesIn(text: string): string[] {
  return knownLicences.flatMap(([words, id]) => (words.test(text) ? id : []))
}

/** The licence file of each npm package that a source names, from the first of these folders that has installed it. */
function licenceTexts(source: string, folders: readonly string[]): string[] {
  return [...source.matchAll(/([a-z][\w.-]*) \d+\.\d+\.\d+/g)].flatMap(([, name = '']) => {
    const path = folders.map((folder) => join(folder, 'node_modules', name, 'LICENSE')).find(existsSync)
    return path ? `The licence of ${name}:\n\n${readFileSync(path, 'utf8').trim()}` : []
  })
}

/** A source's name with the version that a folder has installed. */
export function withVersion(name: string, folder = '.'): string {
  const { version } = JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8'))
  return `${name} ${version}`
}

/** The text of a `NOTICE.txt` for some data. `folders` are where its npm packages are installed. */
export function noticeFor(data: readonly Credited[], folders: readonly string[] = []): string {
  const sections = data.map(({ title, source, licence, credit }) =>
    [
      `${title}\n`,
      credit,
      `Source: ${source}`,
      `Licence: ${licence}`,
      ...licencesIn(licence).map((id) => `Terms: https://spdx.org/licenses/${id}.html`),
    ].join('\n'),
  )
  const texts = new Set(data.flatMap(({ source }) => licenceTexts(source, folders)))
  const opening = 'This package holds data with licences of its own. It was selected and reshaped, and has no warranty.'
  return `${[opening, ...sections, ...texts].join('\n\n---\n\n')}\n`
}

/** The licences that the notices in a package's folder, and in its `dist`, give for its data. */
export function licencesOfData(folder: string): string[] {
  const notices = ['.', 'dist', 'dist/atlas']
    .map((within) => join(folder, within))
    .filter(existsSync)
    .flatMap((within) => readdirSync(within).flatMap((name) => (name.endsWith('NOTICE.txt') ? join(within, name) : [])))
  return licencesIn(notices.flatMap((path) => readFileSync(path, 'utf8').match(/^Licence: .*/gm) ?? []).join('\n'))
}

/** The `license` field of a package whose code is under the MIT licence, and whose data is under these. */
export function licenseField(licences: readonly string[]): string {
  return [...new Set(['MIT', ...licences])].join(' AND ')
}
