import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { copyFile, mkdir, rename, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { getCountry, LocativeError } from '@locative/core'
import { checkCountryCode } from '@locative/core/extend'
import { type DownloadOptions, downloadFile, rootCause, StatusError } from './fetch-file.ts'
import { readPostalFile } from './read.ts'

/** Options of `fetchGeoNames`. */
export interface FetchGeoNamesOptions extends DownloadOptions {
  /** Where to keep the files. */
  folder: string
  /** A URL, or a folder with `XX.zip`, `XX.txt` or `XX.txt.gz`. The default is `GEONAMES_MIRROR`, else GeoNames itself. */
  mirror?: string | undefined
  /** Is told each file's name and how many of its bytes have arrived. */
  onProgress?: ((file: string, bytes: number) => void) | undefined
}

/** A file that was fetched and read, and waits to take its place. */
interface Draft {
  name: string
  draft: string
  ending: string
}

const geoNames = 'https://download.geonames.org/export/zip'
const endings = ['zip', 'txt', 'txt.gz']

function namesOf(country: string): readonly string[] {
  const code = checkCountryCode(country)
  return getCountry(code)?.geonames?.files ?? [code.toUpperCase()]
}

function findFile(folder: string, name: string): string | undefined {
  return endings.map((ending) => join(folder, `${name}.${ending}`)).find((path) => existsSync(path))
}

function isOptional(country: string, name: string): boolean {
  return getCountry(country)?.geonames?.optionalFiles?.includes(name) ?? false
}

/** The paths of a country's GeoNames files in a folder, or `null` when one that it needs is not there. */
export function geoNamesFiles(country: string, folder: string): string[] | null {
  const files = namesOf(country).map((name) => ({ name, path: findFile(folder, name) }))
  const isWhole = files.every(({ name, path }) => path || isOptional(country, name))
  return isWhole ? files.flatMap(({ path }) => path ?? []) : null
}

const isUrl = (mirror: string): boolean => /^https?:\/\//i.test(mirror)

/** Copies or downloads a file, and gives its ending. On `undefined`, the mirror lacks a file that it may lack. */
async function obtain(
  { name, draft, mayLack }: { name: string; draft: string; mayLack: boolean },
  mirror: string,
  options: FetchGeoNamesOptions,
): Promise<string | undefined> {
  if (!isUrl(mirror)) {
    const local = findFile(mirror, name)
    if (!local && !mayLack) throw new Error(`it has no ${name}.zip or ${name}.txt`)
    if (local) await copyFile(local, draft)
    return endings.find((ending) => local?.endsWith(ending))
  }
  const file = `${name}.zip`
  try {
    const url = new URL(file, mirror.replace(/\/*$/, '/'))
    await downloadFile(url, draft, options, (bytes) => options.onProgress?.(file, bytes))
    return 'zip'
  } catch (error) {
    if (mayLack && error instanceof StatusError && error.status === 404) return undefined
    throw error
  }
}

function failure(error: unknown, { name, draft }: Omit<Draft, 'ending'>, mirror: string): LocativeError {
  const cause = rootCause(error)
  const reason = (cause instanceof Error ? cause.message : String(cause)).replace(draft, 'the file').replace(/\.$/, '')
  const from = isUrl(mirror) && URL.canParse(mirror) ? new URL(mirror).host : mirror
  const message = `Cannot fetch ${name} from ${from}: ${reason}. GEONAMES_MIRROR can name another URL or a folder.`
  return new LocativeError('SYNC_FAILED', message)
}

/** Puts a file in its place, and removes an older copy that would be read before it. */
async function keep({ name, draft, ending }: Draft, folder: string): Promise<string> {
  const path = join(folder, `${name}.${ending}`)
  await rename(draft, path)
  const preferred = endings.slice(0, endings.indexOf(ending))
  await Promise.all(preferred.map((other) => rm(join(folder, `${name}.${other}`), { force: true })))
  return path
}

/**
 * Fetches a country's GeoNames files, and gives their paths. The files there are replaced only when all new ones read.
 * It follows `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY`, and tries again when the server is busy.
 */
export async function fetchGeoNames(country: string, options: FetchGeoNamesOptions): Promise<string[]> {
  const { folder, mirror = process.env.GEONAMES_MIRROR || geoNames } = options
  const files = namesOf(country).map((name) => ({
    name,
    draft: join(folder, `.${name}-${randomUUID()}`),
    mayLack: mirror !== geoNames && isOptional(country, name),
  }))
  await mkdir(folder, { recursive: true })
  try {
    const drafts: Draft[] = []
    for (const file of files) {
      try {
        const ending = await obtain(file, mirror, options)
        if (!ending) continue
        await readPostalFile(file.draft, { country })
        drafts.push({ ...file, ending })
      } catch (error) {
        options.signal?.throwIfAborted()
        throw failure(error, file, mirror)
      }
    }
    return await Promise.all(drafts.map((draft) => keep(draft, folder)))
  } finally {
    await Promise.all(files.map(({ draft }) => rm(draft, { force: true })))
  }
}
