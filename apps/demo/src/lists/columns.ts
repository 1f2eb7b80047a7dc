import { LocativeError } from '@locative/core'
import { foldText } from '@locative/core/extend'
import type { AddressSheet } from '@locative/postal-store/import'

/** The columns that the list reader leaves to us. */
export const ownColumns = [
  'id',
  'kind',
  'title',
  'category',
  'description',
  'day',
  'phone',
  'website',
  'addressee',
  'organization',
  'sortingCode',
] as const
export type OwnColumn = (typeof ownColumns)[number]
export type OwnColumns = Partial<Record<OwnColumn, number>>

/** An export's headings. A file that has them all is taken for one. */
export const exportHeadings = [
  ...['id', 'kind', 'title', 'category', 'description', 'day', 'phone', 'website', 'addressee', 'organization'],
  ...['street', 'address line 2', 'district', 'city', 'province', 'postal code', 'sorting code', 'country'],
  ...['latitude', 'longitude'],
]

const outlet = '(store|shop|branch|location|site|outlet|dealer|business|listing|place|event|filiale?|winkel|magasin)'

/** Patterns for a heading without case, accents and spaces, the best first. */
const headingPatterns: Partial<Record<OwnColumn, string[]>> = {
  id: ['id', `${outlet}(id|number|nummer|no|nr|num|code|#)`, '(external|unique)id|ref|reference|identifiant|kennung'],
  kind: ['kind'],
  title: [
    'title|titel|titre|titulo|titolo',
    `${outlet}(name|naam|title)`,
    'name|naam|nom|nombre|nome|bezeichnung|enseigne',
    'store|shop|branch|business|dealer|outlet|venue|filiale|winkel|magasin',
    '(company|organi[sz]ation|brand)(name)?|firma|bedrijf(snaam)?',
  ],
  category: ['categor(y|ies?|ia)|kategorie|rubriek', `${outlet}?(type|category)|typ|tipo|soort`],
  description: ['description|beschrijving|omschrijving|beschreibung|descripcion|descrizione|descricao|about'],
  day: ['day|eventda(y|te)'],
  phone: [`(${outlet}|main|contact)?((tele)?phone|tel|telefoo?n[oe]?)(number|nummer|no|nr|#)?`],
  website: [`${outlet}?(website|web|webseite|webpage|webaddress|homepage|url|siteweb|sitioweb|www)(url)?|link`],
}

const plain = (heading: string): string => foldText(heading.slice(0, 200)).replace(/\(.*\)|[^\p{L}\p{N}#]/gu, '')

export function isExport({ headings }: AddressSheet): boolean {
  return exportHeadings.every((heading) => headings.includes(heading))
}

function statedColumn(headings: readonly string[], heading: string): number {
  const at = headings.findIndex((other) => plain(other) === plain(heading))
  if (at >= 0) return at
  throw new LocativeError(
    'UNKNOWN_COLUMN',
    `There is no column "${heading}". The headings are: ${headings.join(', ')}.`,
  )
}

/** Finds a sheet's own columns. `stated` has the headings that the admin named. */
export function findOwnColumns(sheet: AddressSheet, stated: Partial<Record<OwnColumn, string>>): OwnColumns {
  const { headings } = sheet
  const names = headings.map(plain)
  if (isExport(sheet)) return Object.fromEntries(ownColumns.map((column) => [column, names.indexOf(plain(column))]))

  const taken = new Set(sheet.addresses.flatMap(Object.values))
  const columns: OwnColumns = {}
  for (const column of ownColumns) {
    const heading = stated[column]
    if (!heading) continue
    columns[column] = statedColumn(headings, heading)
    taken.add(columns[column])
  }
  for (const column of ownColumns.filter((one) => !(one in columns))) {
    const fitting = (headingPatterns[column] ?? []).map((pattern) => new RegExp(`^(${pattern})$`))
    const at = fitting
      .map((pattern) => names.findIndex((name, index) => !taken.has(index) && pattern.test(name)))
      .find((index) => index >= 0)
    if (at === undefined) continue
    columns[column] = at
    taken.add(at)
  }
  if (columns.title !== undefined) return columns
  throw new LocativeError(
    'UNKNOWN_COLUMN',
    `No column seems to hold the listings' titles. The headings are: ${headings.join(', ')}. Name one under "Name the columns yourself".`,
  )
}

/** A heading, and what its column is read as, if anything. */
export interface ColumnUse {
  heading: string
  use: string | undefined
}

export function columnUses(sheet: AddressSheet, own: OwnColumns): ColumnUse[] {
  const uses = [own, ...sheet.addresses].flatMap((columns) => Object.entries(columns))
  return sheet.headings
    .map((heading, at) => ({ heading, use: uses.find(([, column]) => column === at)?.[0] }))
    .filter(({ heading }) => heading.trim())
}
