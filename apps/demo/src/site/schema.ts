import type { LocationStore } from '@locative/location-store'
import type { Migration } from '@locative/postal-store/sql'
import { type Kysely, sql } from 'kysely'

export type Kind = 'place' | 'event'

export interface Listing {
  id: string
  kind: Kind
  title: string
  description: string
  day: string
  /** `null` for a sample. */
  member_id: string | null
  created: number
  category: string | null
  phone: string | null
  website: string | null
  /** Its id in the spreadsheet that it came from. No two listings have the same. */
  outside_id: string | null
}

/** A listing without its long text. */
export type Summary = Omit<Listing, 'description' | 'outside_id'>

export type Database = Kysely<{
  demo_settings: { name: string; value: string }
  demo_listings: Listing
  demo_attempts: { id: string; subject: string; at: number }
  demo_map_presets: { id: string; preset: string }
  /** One row, which counts the changes to listings. */
  demo_revision: { id: number; revision: number }
  /** The revision at which each listing last changed or went. */
  demo_changes: { listing_id: string; revision: number }
  /** Imports that wait for the admin's answer, in parts. */
  demo_imports: { id: string; part: number; content: string; created: number }
  /** better-auth's table. */
  demo_members: { id: string; name: string; email: string }
}>

export type Locations = Database extends Kysely<infer Tables> ? LocationStore<Tables> : never

/** MySQL has no `create index if not exists`, and keeps the index of a migration that was cut short. */
function unlessMade(error: unknown): void {
  if (!(error instanceof Error && 'code' in error && error.code === 'ER_DUP_KEYNAME')) throw error
}

export const migrations: readonly Migration[] = [
  {
    name: 'demo-1',
    tables: [
      { name: 'demo_settings', columns: { name: 'key', value: 'text' }, primaryKey: ['name'] },
      {
        name: 'demo_listings',
        columns: {
          id: 'key',
          kind: 'key',
          title: 'text',
          description: 'text',
          day: 'text',
          member_id: 'key?',
          created: 'double',
        },
        primaryKey: ['id'],
        indexes: { member: ['member_id'], created: ['created'] },
      },
      {
        name: 'demo_attempts',
        columns: { id: 'key', subject: 'key', at: 'double' },
        primaryKey: ['id'],
        indexes: { subject: ['subject'] },
      },
    ],
  },
  {
    name: 'demo-maps-1',
    tables: [{ name: 'demo_map_presets', columns: { id: 'key', preset: 'text' }, primaryKey: ['id'] }],
  },
  {
    name: 'demo-2',
    tables: [
      { name: 'demo_revision', columns: { id: 'integer', revision: 'double' }, primaryKey: ['id'] },
      {
        name: 'demo_changes',
        columns: { listing_id: 'key', revision: 'double' },
        primaryKey: ['listing_id'],
        indexes: { revision: ['revision'] },
      },
      {
        name: 'demo_imports',
        columns: { id: 'key', part: 'integer', content: 'text', created: 'double' },
        primaryKey: ['id', 'part'],
      },
    ],
    async run(db) {
      await sql`delete from demo_revision`.execute(db)
      await sql`insert into demo_revision (id, revision) values (1, 0)`.execute(db)
    },
  },
  {
    name: 'demo-3',
    columns: [
      { table: 'demo_listings', name: 'category', type: 'text' },
      { table: 'demo_listings', name: 'phone', type: 'text' },
      { table: 'demo_listings', name: 'website', type: 'text' },
      { table: 'demo_listings', name: 'outside_id', type: 'key' },
    ],
    async run(db) {
      await sql`create unique index demo_listings_outside_id on demo_listings (outside_id)`
        .execute(db)
        .catch(unlessMade)
      // A member's page then needs no sorting, however many listings they imported.
      await sql`create index demo_listings_newest on demo_listings (member_id, created desc, id)`
        .execute(db)
        .catch(unlessMade)
    },
  },
]
