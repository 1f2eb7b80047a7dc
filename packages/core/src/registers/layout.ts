import { createRegistry } from '../plugin/registry.ts'

/** What one row of an address register says. Every text may be empty. */
export interface RegisterAddress {
  readonly number: string
  /** One name for each language, the usual one first. */
  readonly streets: readonly string[]
  /** The town for an address first, then its other names and its municipality. */
  readonly towns: readonly string[]
  readonly postalCode: string
  readonly province?: string | undefined
  /** WGS84 degrees, as numbers or as the register writes them. */
  readonly lat: number | string
  readonly lon: number | string
  /** Why the row is left out, such as `retired`. */
  readonly skip?: string | undefined
}

/** How a country's address register is laid out, and on what terms it is given. */
export interface StreetLayout {
  readonly name: string
  /** The lower-case code of its country. */
  readonly country: string
  /** Where to download it. */
  readonly url: string
  readonly licence: string
  /** The sentence to show wherever the data is used. */
  readonly credit: string
  /** A file with all of these headings, in any letter case, has this layout. */
  readonly headings: readonly string[]
  /** Reads a row. `cell` gives the trimmed text under a heading, or `''` where the file lacks the column. */
  read(cell: (heading: string) => string): RegisterAddress
}

const layouts = () => createRegistry<StreetLayout>('street layout')

/**
 * Teaches `streets.import` a register's layout. A country's package calls it for the national register.
 *
 * @example
 * ```ts
 * import { registerStreetLayout } from '@locative/core/extend'
 *
 * registerStreetLayout({
 *   name: 'Our doors',
 *   country: 'is',
 *   url: 'https://example.com/doors.csv',
 *   licence: 'CC0 1.0',
 *   credit: 'Addresses from our own survey.',
 *   headings: ['gata', 'husnr'],
 *   read: (cell) => ({
 *     number: cell('husnr'),
 *     streets: [cell('gata')],
 *     towns: [cell('stadur')],
 *     postalCode: cell('postnr'),
 *     lat: cell('n'),
 *     lon: cell('e'),
 *   }),
 * })
 * ```
 */
export function registerStreetLayout(layout: StreetLayout): void {
  layouts().register(layout)
}

/** The layouts that are registered. */
export function listStreetLayouts(): StreetLayout[] {
  return layouts().list()
}
