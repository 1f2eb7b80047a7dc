import { LocativeError } from '@locative/core'
import { type Kysely, sql } from 'kysely'

/** A row with every value as text, since Drupal's versions and drivers type them differently. */
export type Row = Record<string, string | undefined>

/** The Location module's tables. A table that the site lacks is `undefined`. */
export interface DrupalTables {
  location: Row[]
  instances: Row[] | undefined
  nodes: Row[] | undefined
  zipcodes: Row[] | undefined
  /** Drupal 7's own table of each location field's current values, by the field's name. */
  fields: Map<string, Row[]>
  /** Phone, fax, e-mail and web address, by `lid`. */
  contacts: Map<string, Row>
}

type Read = (table: string, columns?: string) => Promise<Row[] | undefined>

/** The field in `cck:NAME:VID`, which is a node's, or `field:NAME:TYPE:ID`, which is any other entity's. */
export function fieldOf({ genid }: Row): string | undefined {
  return /^(?:cck|field):(\w+):/.exec(genid ?? '')?.[1]
}

async function readFields(read: Read, instances: readonly Row[]): Promise<Map<string, Row[]>> {
  const fields = new Map<string, Row[]>()
  for (const name of new Set(instances.flatMap((instance) => fieldOf(instance) ?? []))) {
    const rows = await read(`field_data_${name}`)
    if (rows) fields.set(name, rows)
  }
  return fields
}

async function readContacts(read: Read): Promise<Map<string, Row>> {
  const contacts = new Map<string, Row>()
  for (const kind of ['phone', 'fax', 'email', 'www']) {
    for (const { lid = '', [kind]: value } of (await read(`location_${kind}`)) ?? [])
      if (value) contacts.set(lid, { ...contacts.get(lid), [kind]: value })
  }
  return contacts
}

/** The store refuses a NUL, which MySQL allows. */
const asText = (value: unknown): string => String(value ?? '').replaceAll('\0', '')

/** Runs SELECT and nothing else. */
export async function readSite(db: Kysely<unknown>, prefix: string): Promise<DrupalTables> {
  const tables = await db.introspection.getTables()
  const columnsOf = (table: string): string[] | undefined =>
    tables.find(({ name }) => name === prefix + table)?.columns.map(({ name }) => name)
  const read: Read = async (table, columns = '*') => {
    if (!columnsOf(table)) return undefined
    const { rows } = await sql<object>`select ${sql.raw(columns)} from ${sql.id(prefix + table)}`.execute(db)
    return rows.map((row) =>
      Object.fromEntries(Object.entries(row).map(([column, value]) => [column.toLowerCase(), asText(value)])),
    )
  }
  const location = await read('location')
  if (!location)
    throw new LocativeError(
      'NO_LOCATION_TABLE',
      `The site has no table "${prefix}location". If its tables have a prefix, add --prefix.`,
    )
  const instances = await read('location_instance')
  return {
    // The first layout has no lid: its key is the owner.
    location: location.map((row) => ({ lid: `${row.type} ${row.eid ?? row.oid}`, ...row })),
    instances,
    nodes: columnsOf('node')?.includes('vid') ? await read('node', 'nid, vid') : undefined,
    zipcodes: await read('zipcodes'),
    fields: await readFields(read, instances ?? []),
    contacts: await readContacts(read),
  }
}
