// OpenAddresses' files and the exports of towns have plain headings, in many languages.
import { LocativeError } from '@locative/core'
import { type RegisterAddress, registerWords } from '@locative/core/extend'
import { columnsNamed, readPoint } from '@locative/postal-store/import'
import type { StreetColumn, StreetImportOptions } from './options.ts'

/** Headings without case, accents, spaces and punctuation, the best first. Postal files have the others too. */
const ownHeadings = {
  number: `housenumber addrhousenumber housenum houseno housenr streetnumber streetno addressnumber addnumber civicnumber
    hausnummer hausnr hnr huisnummer huisnr numero numerocivico civico husnummer husnr number num nummer nr no`,
  suffix: 'housenumbersuffix numbersuffix hausnummerzusatz hausnrzusatz adresszusatz zusatz huisletter toevoeging rep',
  street: `street streetname addrstreet fullstreetname road roadname strasse strassenname strassename straat straatnaam
    rue nomrue nomvoie voie calle via rua logradouro vejnavn gatunamn gatenavn ulica ulice`,
  city: 'addrcity',
  postalCode: 'addrpostcode',
  status: 'status statut addressstatus lifecycle',
  ended: 'retired demolished dateretired retireddate abbruch abbruchjahr einddatum datefin',
  point: 'geometry geom thegeom wkt geopoint geopoint2d coordinates latlon latlng',
}

const gone =
  /^(retired|historic(al)?|demolished|deleted|inactive|rejected|outdated|abgebrochen|aufgehoben|gehistoreerd|ingetrokken)$/i
const notEnded = /^(|0|no?|false|null|none|-)$/i

/** Whether a register's word for the status of an address says that it is no more. */
const isRetired = (status: string): boolean => status !== '' && gone.test(status)

const keyOf = (heading: string): string => registerWords(heading.slice(0, 200)).join('')

type Columns = Record<StreetColumn | keyof typeof ownHeadings, number>

function findColumns(headings: readonly string[], stated: StreetImportOptions['columns'] = {}): Columns {
  const keys = headings.map(keyOf)
  const own = (meaning: keyof typeof ownHeadings): number | undefined =>
    ownHeadings[meaning]
      .split(/\s+/)
      .map((heading) => keys.indexOf(heading))
      .find((at) => at >= 0)
  const choose = (column: StreetColumn, found: number | undefined): number => {
    const heading = stated[column]
    return heading === undefined ? (found ?? -1) : keys.indexOf(keyOf(heading))
  }
  return {
    number: choose('number', own('number')),
    street: choose('street', own('street')),
    city: choose('city', columnsNamed(headings, 'city')[0] ?? own('city')),
    postalCode: choose('postalCode', columnsNamed(headings, 'postalCode')[0] ?? own('postalCode')),
    province: choose('province', columnsNamed(headings, 'province')[0]),
    lat: choose('lat', columnsNamed(headings, 'lat')[0]),
    lon: choose('lon', columnsNamed(headings, 'lon')[0]),
    suffix: own('suffix') ?? -1,
    status: own('status') ?? -1,
    ended: own('ended') ?? -1,
    point: own('point') ?? -1,
  }
}

/** The columns that an import needs and these headings lack. */
export function lackingColumns(headings: readonly string[], stated: StreetImportOptions['columns'] = {}): string[] {
  const columns: Record<string, number> = findColumns(headings, stated)
  const needed = ['number', 'street', ...(columns.point === -1 ? ['lat', 'lon'] : []), ...Object.keys(stated)]
  return [...new Set(needed)].filter((column) => columns[column] === -1)
}

const streetColumns: readonly string[] = ['number', 'street', 'city', 'postalCode', 'province', 'lat', 'lon']

export function checkColumns(stated: StreetImportOptions['columns'] = {}): void {
  const unknown = Object.keys(stated).find((column) => !streetColumns.includes(column))
  if (unknown === undefined) return
  throw new LocativeError(
    'UNKNOWN_COLUMN',
    `"${unknown}" is no kind of column. Use one of: ${streetColumns.join(', ')}.`,
  )
}

/** Reads the rows under these headings. */
export function plainReader(
  headings: readonly string[],
  stated: StreetImportOptions['columns'],
): (cells: readonly string[]) => RegisterAddress {
  const columns = findColumns(headings, stated)
  // Beside a geometry, columns such as `x` and `y` are often in a national grid.
  const prefersPoint = columns.point >= 0 && !stated?.lat && !/lat/i.test(headings[columns.lat] ?? '')
  let row: readonly string[] = []
  const cell = (column: number): string => (column < 0 ? '' : (row[column]?.trim() ?? ''))
  return (cells) => {
    row = cells
    const point = prefersPoint ? readPoint(cell(columns.point)) : undefined
    const suffix = cell(columns.suffix)
    const hasEnded = columns.ended >= 0 && !notEnded.test(cell(columns.ended))
    return {
      number: cell(columns.number) + (suffix && /^\d|../.test(suffix) ? ' ' : '') + suffix,
      streets: [cell(columns.street)],
      towns: [cell(columns.city)],
      postalCode: cell(columns.postalCode),
      province: cell(columns.province),
      lat: point?.lat ?? cell(columns.lat),
      lon: point?.lon ?? cell(columns.lon),
      skip: hasEnded || isRetired(cell(columns.status)) ? 'retired' : undefined,
    }
  }
}
