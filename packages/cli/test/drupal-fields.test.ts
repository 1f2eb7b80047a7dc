import '@locative/country-us'
import { existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { createLocationStore } from '@locative/location-store'
import { createPostalDataset } from '@locative/postal-store'
import { createSqlStore } from '@locative/postal-store/sql'
import { scratchDatabase } from '@locative/test-kit/databases'
import Database from 'better-sqlite3'
import { expect, test } from 'vitest'
import { folder, json, locative } from './run.ts'

/** A Drupal 7 site on SQLite, and an empty target. */
async function site(statements) {
  const [source, target] = [await scratchDatabase('sqlite'), await scratchDatabase('sqlite')]
  new Database(source.url)
    .exec(`create table location (lid int, street text, province text, postal_code text, country text);
      create table location_instance (nid int, vid int, uid int, genid text, lid int);
      create table node (nid int, vid int); ${statements}`)
    .close()
  const db = target.connect()
  const store = createLocationStore(db)
  const streets = async () =>
    (await store.all()).map(({ owner, location }) => `${owner.type} ${owner.id}: ${location.street}`)
  return { line: `migrate-drupal ${source.url} --db ${target.url}`, db, store, streets }
}
const leftovers = (report) => JSON.parse(readFileSync(join(folder, report.leftovers), 'utf8'))
const streetRows = (...streets) =>
  `insert into location values ${streets.map((street, at) => `(${at + 1}, '${street}', '', '', 'us')`)};`

test('a field’s location goes to its own entity, and never to the node with that number', async () => {
  const { line, streets } =
    await site(`${streetRows('Shop', 'Private', 'Term', 'Home', 'Draft', 'Final', 'Old term', 'Six')}
    insert into node values (5, 5), (6, 60), (7, 70);
    insert into location_instance values (5, 5, 0, 'cck:field_at:5', 1), (5, 5, 0, 'field:field_home:profile2:5', 2),
      (6, 6, 0, 'field:field_at:taxonomy_term:6', 3), (5, 5, 0, 'field:field_home:user:5', 4),
      (9, 20, 0, 'field:field_at:commerce_order:9', 5), (9, 21, 0, 'field:field_at:commerce_order:9', 6),
      (0, 0, 0, 'taxonomy:8', 7), (0, 0, 0, 'cck:field_at:70', 8)`)
  expect((await json(line)).skipped).toEqual(['location 5: only an old revision has it'])
  expect(await streets()).toEqual([
    'commerce_order 9: Final',
    'generic taxonomy:8: Old term',
    'node 5: Shop',
    'node 7: Six',
    'profile2 5: Private',
    'taxonomy_term 6: Term',
    'user 5: Home',
  ])
})

test('a field’s own table tells its order, and what was taken out of it', async () => {
  const { line, streets } = await site(`${streetRows('Second', 'First', 'Cleared')}
    insert into location_instance values (5, 5, 0, 'field:field_at:user:5', 1), (5, 5, 0, 'field:field_at:user:5', 2),
      (6, 6, 0, 'field:field_at:user:6', 3);
    create table field_data_field_at (entity_type text, entity_id int, deleted int, delta int, field_at_lid int);
    insert into field_data_field_at values ('user', 5, 0, 1, 1), ('user', 5, 0, 0, 2), ('user', 7, 0, 0, null)`)
  expect((await json(line)).skipped).toEqual(['location 3: its field no longer has it'])
  expect(await streets()).toEqual(['user 5: First', 'user 5: Second'])
})

test('a second run points out an address that 1.0.0 gave to the wrong node', async () => {
  const { line, store } = await site(`${streetRows('Private')}
    insert into location_instance values (5, 5, 0, 'field:field_home:profile2:5', 1)`)
  await store.migrate()
  await store.save({ type: 'node', id: 5 }, [{ country: 'us', street: 'Private' }])
  expect((await json(line)).warnings).toEqual([expect.stringMatching(/^node 5: .*profile2 5/)])
})

test('a province is translated or derived, and else left out and reported', async () => {
  const cases = [
    ['es', 'BA', '', 'B'],
    ['es', 'ML', '29001', 'MA'],
    ['es', 'CA', '', 'C'],
    ['es', 'Sevilla', '', 'SE'],
    ['es', 'ZZ', '28001', 'M'],
    ['ie', 'LM', '', 'LK'],
    ['ie', 'CK', '', 'CO'],
    ['uk', 'KEN', '', 'ENG'],
    ['gb', 'GLA', '', 'WLS'],
    ['gb', 'GLG', '', 'SCT'],
    ['gb', 'JSY', '', undefined],
    ['fr', 'J75', '', '75'],
    ['fr', 'B2A', '', '2A'],
    ['fr', 'C74', '', '974'],
    ['fr', 'Var', '', '83'],
    ['it', 'PS', '', 'PU'],
    ['in', 'MM', '', 'MH'],
    ['us', 'ca', '', 'CA'],
    ['us', 'NY', '94063', 'NY'],
    ['cn', 'BJ', '', undefined],
    ['se', 'Norrland', '', 'Norrland'],
  ]
  const { line, store, db } = await site(`
    insert into location values ${cases.map(([country, code, zip], at) => `(${at + 1}, '', '${code}', '${zip}', '${country}')`)};
    insert into location_instance select 0, 0, 1, '', lid from location;
    create table zipcodes (zip text, city text, state text, country text);
    insert into zipcodes values ('08001', 'Barcelona', 'BA', 'es'), ('100000', 'Beijing', 'QQ', 'cn')`)
  const report = await json(line)
  expect((await store.load({ type: 'user', id: 1 })).map(({ province }) => province)).toEqual(
    cases.map((row) => row[3]),
  )
  expect(report.warnings).toEqual([
    expect.stringMatching(/^location 5: .*"ZZ".* postal code/),
    expect.stringMatching(/^location 11: .*"JSY".* left out/),
    expect.stringMatching(/^location 19: .*"NY".* does not fit/),
    expect.stringMatching(/^location 20: .*"BJ".* left out/),
    expect.stringMatching(/^zipcodes of cn: .*"QQ"/),
  ])
  expect(leftovers(report).moved).toContainEqual(expect.objectContaining({ lid: '8', province: 'KEN' }))
  expect(await createSqlStore(db).areas('es')).toMatchObject([{ places: [{ province: 'B' }] }])
})

test('what the store cannot hold goes to a file, which a dry run does not write and another site does not replace', async () => {
  const { line, store } = await site(`${streetRows('Billing', 'Shipping', 'Orphan')}
    insert into node values (5, 5);
    insert into location_instance values (5, 5, 0, 'cck:field_billing:5', 1), (5, 5, 0, 'cck:field_shipping:5', 2);
    ${['phone', 'fax', 'email', 'www'].map((kind) => `create table location_${kind} (lid int, ${kind} text); insert into location_${kind} values (1, 'a ${kind}'), (2, ''), (3, 'lost ${kind}');`).join('')}`)
  const run = `${line} --leftovers rest.json`
  expect(await json(`${run} --dry-run`)).toMatchObject({ leftovers: 'rest.json' })
  expect(existsSync(join(folder, 'rest.json'))).toBe(false)
  expect((await locative(run)).out).toContain('rest.json')
  const owner = { type: 'node', id: '5' }
  const [billing, shipping] = await store.load(owner)
  const contacts = { phone: 'a phone', fax: 'a fax', email: 'a email', www: 'a www' }
  expect(leftovers({ leftovers: 'rest.json' })).toEqual({
    moved: [
      { lid: '1', owner, id: billing.id, position: 0, fields: ['field_billing'], ...contacts },
      { lid: '2', owner, id: shipping.id, position: 1, fields: ['field_shipping'] },
    ],
    skipped: [expect.objectContaining({ lid: '3', reason: 'it has no owner', street: 'Orphan', fax: 'lost fax' })],
  })
  expect(statSync(join(folder, 'rest.json')).mode & 0o077).toBe(0)
  expect(await json(run)).toMatchObject({ owners: 0, leftovers: 'rest.json' })
  const other = await site(streetRows('Elsewhere'))
  expect(await json(`${other.line} --leftovers rest.json`)).toMatchObject({ leftovers: 'rest-2.json' })
})

test('a run that goes on after an interrupted one keeps a location shared, and postal codes are added to partial data', async () => {
  const { line, store, db } = await site(`${streetRows('Shared')}
    insert into location_instance values (0, 0, 1, '', 1), (0, 0, 2, '', 1);
    create table zipcodes (zip text, city text, country text); insert into zipcodes values ('4000', 'Liège', 'be')`)
  const postal = createSqlStore(db)
  await Promise.all([store.migrate(), postal.migrate()])
  await postal.load(createPostalDataset({ country: 'be', coverage: 'partial' }, [{ postalCode: '1000' }]))
  const [{ id }] = await store.save({ type: 'user', id: 1 }, [{ country: 'us', street: 'Shared' }])
  expect(await json(line)).toMatchObject({ owners: 1, locations: 1, postalCodes: 1, leftovers: null })
  expect(await store.load({ type: 'user', id: 2 })).toMatchObject([{ id }])
  expect(await postal.areas('be')).toHaveLength(2)
  expect(await json(line)).toMatchObject({ owners: 0, postalCodes: 0 })
})
