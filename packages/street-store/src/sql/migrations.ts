import type { Migration } from '@locative/postal-store/sql'
import { sql } from 'kysely'

// Each import writes its rows under a new source id, and readers see only the sources whose state is `live`.
export const migrations: readonly Migration[] = [
  {
    name: 'street-store-1',
    tables: [
      // One row, which changes whenever the live sources do.
      { name: 'locative_street_version', columns: { id: 'integer', version: 'text' }, primaryKey: ['id'] },
      {
        name: 'locative_street_sources',
        columns: {
          id: 'integer',
          state: 'key',
          country: 'key',
          name: 'key',
          layout: 'text',
          licence: 'text',
          credit: 'text',
          date: 'text',
          imported: 'key',
          streets: 'integer',
          houses: 'integer',
        },
        primaryKey: ['id'],
      },
      {
        name: 'locative_street_areas',
        columns: {
          source: 'integer',
          area: 'integer',
          postal_code: 'text',
          towns: 'text',
          province: 'text',
          lat: 'double',
          lon: 'double',
          size: 'integer',
          first_street: 'integer',
        },
        primaryKey: ['source', 'area'],
      },
      {
        name: 'locative_street_terms',
        columns: { term: 'key', source: 'integer', area: 'integer' },
        primaryKey: ['term', 'source', 'area'],
        indexes: { area: ['source', 'area', 'term'] },
      },
      {
        name: 'locative_street_names',
        columns: { source: 'integer', area: 'integer', names: 'text', name_keys: 'text', boxes: 'text' },
        primaryKey: ['source', 'area'],
      },
      {
        name: 'locative_street_houses',
        columns: { source: 'integer', street: 'integer', numbers: 'text', points: 'text', codes: 'text' },
        primaryKey: ['source', 'street'],
      },
    ],
    async run(db) {
      const { rows } = await sql`select id from locative_street_version`.execute(db)
      if (rows.length === 0) await sql`insert into locative_street_version (id, version) values (1, '')`.execute(db)
    },
  },
]
