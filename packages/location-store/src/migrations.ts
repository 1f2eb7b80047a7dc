import type { Migration } from '@locative/postal-store/sql'

export const migrations: readonly Migration[] = [
  {
    name: 'location-store-1',
    tables: [
      {
        name: 'locative_locations',
        columns: {
          id: 'key',
          country: 'key',
          name: 'text?',
          organization: 'text?',
          street: 'text?',
          additional: 'text?',
          district: 'text?',
          city: 'text?',
          province: 'text?',
          postal_code: 'text?',
          sorting_code: 'text?',
          region: 'text?',
          lat: 'double?',
          lon: 'double?',
          band: 'integer?',
          source: 'text?',
          retry: 'integer',
        },
        primaryKey: ['id'],
        indexes: { position: ['band', 'lon', 'lat'] },
      },
      {
        name: 'locative_location_links',
        columns: { owner_type: 'key', owner_id: 'key', ordinal: 'integer', location_id: 'key', is_primary: 'integer' },
        primaryKey: ['owner_id', 'owner_type', 'ordinal'],
        indexes: { location: ['location_id'] },
      },
    ],
  },
  { name: 'location-store-2', columns: [{ table: 'locative_locations', name: 'link_count', type: 'integer' }] },
]
