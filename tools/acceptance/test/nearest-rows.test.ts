import { execFile } from 'node:child_process'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { distanceBetween } from '@locative/core'
import { distanceHelpers, distanceSql, latitudeBand, nearestRows } from '@locative/postal-store/distance'
import { withinDistance } from '@locative/postal-store/sql'
import { describeEachDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { scratchFolder } from '@locative/test-kit/files'
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import { PrismaMariaDb } from '@prisma/adapter-mariadb'
import { PrismaPg } from '@prisma/adapter-pg'
import { and, sql as drizzleSql, gt } from 'drizzle-orm'
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3'
import * as mysql from 'drizzle-orm/mysql-core'
import { drizzle as onMysql } from 'drizzle-orm/mysql2'
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres'
import * as postgres from 'drizzle-orm/pg-core'
import * as sqlite from 'drizzle-orm/sqlite-core'
import { build } from 'esbuild'
import { sql } from 'kysely'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

const origins = {
  Brussels: { lat: 50.85, lon: 4.35 },
  'just west of the 180th meridian': { lat: -16.8, lon: 179.95 },
  'just east of it': { lat: -16.8, lon: -179.95 },
  'beside the north pole': { lat: 89.9, lon: 30 },
  'the south pole': { lat: -90, lon: 0 },
}

/** Shops all over the earth, and more around each origin, on both sides of the meridian and all around the poles. */
const shops = Array.from({ length: 4000 }, (_, id) => {
  const [up, across] = [(id * 0.7548776662) % 1, (id * 0.569840291) % 1]
  const { lat, lon } = [
    { lat: 50.3 + up, lon: 3.8 + across },
    { lat: -17.3 + up, lon: across < 0.5 ? 179.5 + across : -180.5 + across },
    { lat: 90 - up, lon: across * 360 - 180 },
    { lat: up - 90, lon: across * 360 - 180 },
  ][id % 50] ?? { lat: up * 160 - 80, lon: across * 360 - 180 }
  return { id, lat, lon, band: latitudeBand(lat) }
})

/** Every query leaves out the first shops by a parameter, which must work beside the helpers' SQL. */
const lowestId = 10
const byScan = (origin, { distance = Number.POSITIVE_INFINITY, unit }) =>
  shops
    .filter(({ id }) => id > lowestId)
    .map((shop) => ({ id: shop.id, away: distanceBetween(origin, shop, unit).distance }))
    .filter(({ away }) => away <= distance)
    .sort((a, b) => a.away - b.away)

const drizzleTable = (table, integer, double) =>
  table('shop', { id: integer('id'), latitude: double('lat'), longitude: double('lon'), band: integer('band') })
const drizzles = {
  sqlite: [onSqlite, drizzleTable(sqlite.sqliteTable, sqlite.integer, sqlite.real)],
  postgres: [onPostgres, drizzleTable(postgres.pgTable, postgres.integer, postgres.doublePrecision)],
  mariadb: [onMysql, drizzleTable(mysql.mysqlTable, mysql.int, mysql.double)],
}
const prismas = {
  sqlite: ['sqlite', (url) => new PrismaBetterSqlite3({ url })],
  postgres: ['postgresql', (connectionString) => new PrismaPg({ connectionString })],
  mariadb: ['mysql', (url) => new PrismaMariaDb(url.replace(/^mysql:/, 'mariadb:'))],
}

async function generatePrisma(provider) {
  const folder = scratchFolder()
  const modules = join(import.meta.dirname, '../node_modules')
  mkdirSync(join(folder, 'prisma'))
  symlinkSync(modules, join(folder, 'node_modules'))
  writeFileSync(
    join(folder, 'prisma/schema.prisma'),
    `generator client {\nprovider = "prisma-client-js"\noutput = "../client"\n}\ndatasource db {\nprovider = "${provider}"\n}\n`,
  )
  // Generating needs no schema engine. Told of one, Prisma does not download its own, and told so it reports no use.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' }
  await promisify(execFile)(join(modules, '.bin/prisma'), ['generate', '--no-hints'], { cwd: folder, env })
  return import(join(folder, 'client/index.js'))
}

/** Each gives a search for `{ id, away }` rows, nearest first, and a way to close its connections. */
const libraries = {
  async 'plain SQL'(engine, url) {
    const { $client: client } = drizzles[engine][0](url)
    const run = {
      sqlite: (text) => client.prepare(text).all(lowestId),
      postgres: async (text) => (await client.query(text.replace('?', '$1'), [lowestId])).rows,
      mariadb: async (text) => (await (client.promise?.() ?? client).execute(text, [lowestId]))[0],
    }[engine]
    const columns = { lat: 'shop.lat', lon: engine === 'mariadb' ? '`lon`' : '"lon"' }
    const search = (origin, radius) =>
      run(`select id, ${distanceSql.distanceFrom(origin, columns, radius.unit)} as away from shop
        where ${distanceSql.withinDistance(origin, columns, radius)} and id > ? order by away`)
    return { search, close: () => (client.end ?? client.close).call(client) }
  },

  async Drizzle(engine, url) {
    const [connect, shop] = drizzles[engine]
    const db = connect(url)
    const { distanceFrom, withinDistance } = distanceHelpers(drizzleSql)
    const columns = { lat: shop.latitude, lon: shop.longitude, band: shop.band }
    function search(origin, radius) {
      const away = distanceFrom(origin, columns, radius.unit).mapWith(Number)
      const wanted = and(withinDistance(origin, columns, radius), gt(shop.id, lowestId))
      return db.select({ id: shop.id, away }).from(shop).where(wanted).orderBy(away)
    }
    return { search, close: () => (db.$client.end ?? db.$client.close).call(db.$client) }
  },

  async Prisma(engine, url) {
    const [provider, adapterFor] = prismas[engine]
    const { Prisma, PrismaClient } = await generatePrisma(provider)
    const prisma = new PrismaClient({ adapter: adapterFor(url) })
    const { distanceFrom, withinDistance } = distanceHelpers(Prisma.sql)
    const columns = { lat: 'lat', lon: Prisma.raw('shop.lon') }
    const search = (origin, radius) => prisma.$queryRaw`
      select id, ${distanceFrom(origin, columns, radius.unit)} as away from shop
      where ${withinDistance(origin, columns, radius)} and id > ${lowestId} order by away`
    return { search, close: () => prisma.$disconnect() }
  },
}

describeEachDatabase('the nearest rows of one’s own table', (engine) => {
  let db
  let url
  beforeAll(async () => {
    const scratch = await scratchDatabase(engine)
    url = scratch.url
    db = scratch.connect()
    await sql`create table shop (id integer, lat double precision, lon double precision, band integer)`.execute(db)
    await db
      .insertInto('shop')
      .values([...shops, { id: 9999, lat: null, lon: null, band: null }])
      .execute()
    await sql`create index by_point on shop (lat, lon)`.execute(db)
    await sql`create index by_band on shop (band, lon)`.execute(db)
  })

  describe.each(Object.keys(libraries))('in %s', (name) => {
    let library
    beforeAll(async () => {
      library = await libraries[name](engine, url)
    })
    afterAll(() => library?.close())

    test.each(Object.entries(origins))('are those of a scan, from %s', async (_, origin) => {
      const radius = { distance: 30, unit: 'mile' }
      const expected = byScan(origin, radius).map(({ id, away }) => ({ id, away: expect.closeTo(away, 5) }))
      expect(expected.length).toBeGreaterThan(10)
      expect(await library.search(origin, radius)).toEqual(expected)
    })

    test('are found however far away they are', async () => {
      const origin = { lat: -55, lon: 179 }
      const rows = await nearestRows({ limit: 7 }, (radius) => library.search(origin, radius))
      const expected = byScan(origin, {}).slice(0, 7)
      expect(rows.map(({ id }) => id)).toEqual(expected.map(({ id }) => id))
    })
  })

  test.each(Object.entries(origins))('are found by an index, from %s', async (_, origin) => {
    const explain = engine === 'sqlite' ? 'explain query plan' : 'explain'
    const usesIndex = {
      sqlite: /SEARCH shop USING INDEX by_/,
      postgres: /Index Scan (on|using) by_/,
      mariadb: /"type":"(range|ref)".*"key":"by_/,
    }[engine]
    const planOf = async (where) =>
      JSON.stringify((await sql.raw(`${explain} select * from shop where ${where}`).execute(db)).rows)
    for (const band of [undefined, 'band'])
      expect(
        await planOf(distanceSql.withinDistance(origin, { lat: 'lat', lon: 'lon', band }, { distance: 25 })),
      ).toMatch(usesIndex)
    expect(await planOf(`${distanceSql.distanceFrom(origin, { lat: 'lat', lon: 'lon' })} < 25`)).not.toMatch(usesIndex)
  })
})

test('Drizzle’s columns are refused by the helpers that cannot write them', () => {
  const [, shop] = drizzles.sqlite
  for (const helper of [withinDistance, distanceSql.withinDistance]) {
    const ask = () => helper(origins.Brussels, { lat: shop.latitude, lon: shop.longitude }, { distance: 1 })
    expect(ask).toThrow(/use distanceHelpers/)
  }
})

test('the helpers need neither Kysely nor Node', async () => {
  const stdin = { contents: "export * from '@locative/postal-store/distance'", resolveDir: import.meta.dirname }
  const { metafile } = await build({ stdin, bundle: true, write: false, metafile: true, platform: 'browser' })
  expect(Object.keys(metafile.inputs).filter((file) => file.includes('kysely'))).toEqual([])
})
