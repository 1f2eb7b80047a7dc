import { createLocator } from '@locative/core'
import { openDatabase } from '@locative/postal-store/connect'
import { readPostalFile } from '@locative/postal-store/import'
import { createSqlStore } from '@locative/postal-store/sql'
import { sql } from 'kysely'
import { type Origin, origins, race, report, worldFile } from './measure.ts'

const url = process.env.TEST_POSTGRES_URL
if (!url) throw new Error('set TEST_POSTGRES_URL to a server on which it may make a database')
const name = `locative_bench_${process.pid}`
const server = await openDatabase(url)
await sql`create database ${sql.id(name)}`.execute(server)
const db = await openDatabase(new URL(name, url).href)
try {
  await sql`create extension postgis`.execute(db)
  const store = createSqlStore(db)
  await store.migrate()
  for (const dataset of (await readPostalFile(worldFile)).datasets) await store.load(dataset)
  await sql`create table peer as select *, st_makepoint(lon, lat)::geography as point from locative_postal_areas where lat is not null`.execute(
    db,
  )
  await sql`create index on peer using gist (point)`.execute(db)
  await sql`vacuum analyze`.execute(db)
  const locator = createLocator({ store })
  for (const [km, target] of [
    [10, 1],
    [50, 1.5],
  ] as const) {
    const peer = async ({ lat, lon }: Origin): Promise<unknown> => {
      const here = sql`st_makepoint(${lon}, ${lat})::geography`
      return sql`select country || code_key as id, country, postal_code, city, province, lat, lon, st_distance(point, ${here}) / 1000 as distance
        from peer where st_dwithin(point, ${here}, ${km * 1000}) order by distance, id`.execute(db)
    }
    report(
      `\`nearby\`, PostgreSQL, 90 countries, ${km} km`,
      await race(origins, [({ lat, lon }) => locator.nearby({ lat, lon }, { distance: km }), peer], 3),
      'µs',
      'PostGIS',
      target,
    )
  }
} finally {
  await db.destroy()
  await sql`drop database ${sql.id(name)}`.execute(server)
  await server.destroy()
}
