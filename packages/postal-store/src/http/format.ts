// The files of a static export. They are a stored format, described in help/static-files.md.
import { LocativeError, type PostalDatasetInfo, type PostalPlace } from '@locative/core'

export const formatName = 'locative-postal'
export const formatVersion = 1
export const indexName = 'postal-index.json'

/** A country's entry in the index. */
export interface Edition extends PostalDatasetInfo {
  /** The country's code and a hash of its files, so that a path never gets other content. */
  readonly folder: string
  /** The folder before this one, which is kept for pages that are still open. */
  readonly previous?: string | undefined
}

/** The only file that changes from one export to the next. */
export interface IndexFile {
  readonly format: string
  readonly version: number
  readonly countries: readonly Edition[]
}

/** `codes.json` or `names.json`. File `n` has the texts from `starts[n]` up to the next start. */
export interface SortedList {
  readonly starts: readonly string[]
  /** In `codes.json`: the digits that a name starts with. A typed code needs the names only for these. */
  readonly nameDigits?: string
}

/** A circle around the codes of one file, with its radius in metres. */
export type Cell = readonly [lat: number, lon: number, radius: number, size: number]

/** `cells.json`. */
export interface CellList {
  readonly cells: readonly Cell[]
}

/** Some of a country's rows. */
export interface RowsFile {
  /** In a file of names: the folded name that each row stands under. */
  readonly name?: readonly string[]
  readonly postalCode: readonly string[]
  readonly city: readonly string[]
  readonly province: readonly string[]
  readonly lat: readonly (number | null)[]
  readonly lon: readonly (number | null)[]
  readonly otherPlaces: Readonly<Record<number, readonly PostalPlace[]>>
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

const isText = (value: unknown): boolean => typeof value === 'string'
const isCoordinate = (value: unknown): boolean => value === null || typeof value === 'number'
const isFolder = (value: unknown): boolean => typeof value === 'string' && /^[a-z]+-[\da-f]{12}$/.test(value)

function isListOf(value: unknown, isItem: (item: unknown) => boolean, length?: number): value is unknown[] {
  return Array.isArray(value) && value.length === (length ?? value.length) && value.every(isItem)
}

function isEdition(value: unknown): boolean {
  if (!isRecord(value)) return false
  const { country, source, licence, date, coverage, credit, size, folder, previous } = value
  const isDescribed = [country, source, licence, date, coverage, credit].every(isText) && typeof size === 'number'
  return isDescribed && isFolder(folder) && isFolder(previous ?? folder)
}

/** It throws for an index of another version, which calls for an upgrade and not for another try. */
export function isIndexFile(value: unknown): value is IndexFile {
  if (!isRecord(value) || value.format !== formatName) return false
  if (value.version === formatVersion) return isListOf(value.countries, isEdition)
  throw new LocativeError(
    'UNKNOWN_FORMAT_VERSION',
    `${indexName} has version ${value.version} of the format, and this @locative/postal-store knows version ${formatVersion}. Upgrade the package.`,
  )
}

export function isSortedList(value: unknown): value is SortedList {
  return isRecord(value) && isListOf(value.starts, isText) && isText(value.nameDigits ?? '')
}

export function isCellList(value: unknown): value is CellList {
  return isRecord(value) && isListOf(value.cells, (cell) => isListOf(cell, Number.isFinite, 4))
}

export function isRowsFile(value: unknown): value is RowsFile {
  if (!isRecord(value) || !isListOf(value.postalCode, isText) || !isRecord(value.otherPlaces)) return false
  const { length } = value.postalCode
  return (
    [value.name ?? value.postalCode, value.city, value.province].every((column) => isListOf(column, isText, length)) &&
    [value.lat, value.lon].every((column) => isListOf(column, isCoordinate, length)) &&
    Object.values(value.otherPlaces).every((places) => isListOf(places, isRecord))
  )
}
