import { describeEachDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { sql } from 'kysely'
import { beforeAll, describe, expect, test } from 'vitest'
import { account, formIn, formWith, listing, startDemo, visitor, wordsIn } from './demo.ts'

const stores = `Store No;Store Name;Type;Address;City;State;Zip;Telephone;Website;Manager
1;Corner bakery;Bakery;2010 Broadway St;Redwood City;CA;94063;(650) 555-0100;example.org;Pat
2;Harbour books;Books;12 Pier Rd;Bostn;MA;2114;;;
3;Lost shop;Books;5 Elm St;Los Angeles;CA;94063;;;
4;Corner bakery too;Bakery;2010 Broadway Street;Redwood City;CA;94063;;;
5;;Books;7 Oak St;Reno;NV;89501;;;
6;Odd link;Toys;9 Oak St;Reno;NV;89501;;javascript:alert(1);
1;Another one;Toys;11 Oak St;Reno;NV;89501;;;`

async function newSite(engine) {
  const database = await scratchDatabase(engine)
  const { origin, setup } = await startDemo(database.url)
  const admin = visitor(origin)
  await admin(setup, account('admin'))
  const check = (text, fields) =>
    admin('/admin/listings/upload', formWith(text, 'stores.csv', { country: 'us', ...fields }))
  const upload = async (text, fields) => /\/admin\/listings\/import\/[\w-]+/.exec((await check(text, fields)).text)[0]
  const load = async (review, fields) => wordsIn((await admin(review, { answer: 'import', ...fields })).text)
  const exported = async () => (await admin('/admin/listings/export')).text
  return { database, admin, check, upload, load, exported, words: async (path) => wordsIn((await admin(path)).text) }
}

describeEachDatabase('a spreadsheet of stores', (engine) => {
  let site
  beforeAll(async () => {
    site = await newSite(engine)
  })

  test('is checked, mended, imported whole or not at all, and updated by its ids', { timeout: 240_000 }, async () => {
    const { admin, upload, load, exported, words, database } = site
    const before = await exported()
    const review = await upload(stores)
    const shown = await words(review)
    expect(shown).toMatch(/id Store No title Store Name category Type street Address.*Not used: Manager/)
    expect(shown).toContain('2 of 7 rows will be imported')
    expect(shown).toMatch(
      /Lost shop row 4.*same address as “Corner bakery”, in row 2.*Title is required.*no http or https address.*id 1 is also that of/,
    )
    expect(await words(`${review}?show=corrected`)).toContain('Bostn was read as Boston')

    const mend = formIn((await admin(`${review}/2`)).text)
    expect((await admin(`${review}/2`, { ...mend, 'location[city]': 'Fresno' })).location).toContain(`${review}/2`)
    expect((await admin(`${review}/2`, { ...mend, 'location[postalCode]': '90012' })).location).toContain('#rows')
    await admin(`${review}/3`, { choice: 'skipped' })
    await admin(`${review}/4`, { choice: 'accepted' })
    await admin(`${review}/5`, { choice: 'accepted' })
    expect(await words(review)).toContain('4 of 7 rows will be imported')

    // The import's last step fails.
    const db = database.connect()
    await sql`alter table demo_changes rename to demo_changes_away`.execute(db)
    expect(await load(review)).toContain('Stopped')
    await sql`alter table demo_changes_away rename to demo_changes`.execute(db)
    expect(await exported()).toBe(before)

    expect(await load(review)).toMatch(/Added 4 listings, and updated 0. Left out 3 rows/)
    expect((await admin(review, { answer: 'import' })).status).toBe(410)
    const first = await exported()
    expect(first).toContain('\n2,place,Harbour books,Books,,,,,,,12 Pier Rd,,,Boston,MA,02114,,US,,\n')
    expect(first).toContain('\n3,place,Lost shop,Books,,,,,,,5 Elm St,,,Los Angeles,CA,90012,')
    expect(first).not.toContain('javascript')
    expect((await admin('/search?q=94063')).text).toContain('Corner bakery')

    const changes =
      'id,title,street,zip\n1,Corner bakery,1 Main St,94063\n2,Harbour books,12 Pier Rd,02114\n7,New,3 Ash St,89501'
    expect(await load(await upload(changes))).toContain('Added 1 listing, and updated 1. 1 listing had not changed')
    expect(await exported()).toContain(
      '\n1,place,Corner bakery,Bakery,,,(650) 555-0100,example.org,,,1 Main St,,,Redwood City',
    )
    expect(await words('/admin/listings?q=bakERY')).toMatch(/1 listing found.*1 Main St/)
    expect(await words('/admin/listings?q=bakERY')).not.toContain('No position')
  })
})

describe('lists on SQLite', () => {
  let site
  beforeAll(async () => {
    site = await newSite('sqlite')
  })
  const sorted = (csv) => csv.split('\n').sort()

  test('an export imports to the same listings, here and on another site', async () => {
    const { admin, upload, load, exported } = site
    const second = { 'at1[id]': '', 'at1[country]': 'be', 'at1[city]': 'Gent', 'at1[name]': 'Zaal “Één”' }
    const words = {
      title: "'90s; =club",
      description: '- one, "two"\n\n=1+1',
      phone: '+32 9 555 01 00',
      category: '@home',
    }
    const pin = { 'at0[lat]': '37.491234', 'at0[lon]': '-122.21', 'at0[additional]': 'Suite 4' }
    const posted = await admin('/listings/new-event', { ...listing, ...second, ...words, ...pin, day: '2031-05-06' })
    expect(posted.status).toBe(303)
    const file = await exported()
    expect(file).toContain("'@home")
    expect(await load(await upload(file))).toContain('Added 0 listings, and updated 0. 17 listings had not changed')

    const other = await newSite('sqlite')
    await other.admin('/admin/listings/remove?all', { _step: '0', _action: 'next' })
    expect(await other.load(await other.upload(file))).toContain('Added 17 listings')
    expect(sorted(await other.exported())).toEqual(sorted(file))
  })

  test('without ids, the same rows make no doubles, even from two reviews that were open at once', async () => {
    const { upload, load } = site
    const file = 'Name,Full address\nKiosk,"4 Lake St, Reno, NV 89501"\nKiosk,"8 Lake St, Reno, NV 89501"'
    const reviews = [await upload(file), await upload(file.replaceAll(' St,', ' Street,'))]
    expect(await load(reviews[0])).toContain('Added 2 listings')
    expect(await load(reviews[1])).toContain('Added 0 listings')
  })

  test('a pin stays through an update, and goes only when the admin accepts that', async () => {
    const { upload, load, exported, words } = site
    await load(await upload('id,title,street,zip,lat,lon\np,Pinned,3 Bay Rd,94063,37.49,-122.2'))
    await load(await upload('id,title,street,zip\np,Pinned,5 Bay Rd,94063'))
    expect(await exported()).toMatch(/Pinned.*5 Bay Rd.*37.49,-122.2\n/)
    const review = await upload('id,title,street,zip\np,Pinned,5 Bay Rd,10001')
    expect(await words(review)).toMatch(/0 of 1 row.*removes the pin/)
    await load(review, { doubtful: '1' })
    expect(await exported()).toMatch(/Pinned.*10001,,US,,\n/)
  })

  test('a file that cannot be used says why, and the admin can name its columns', async () => {
    const { check, upload, words, admin } = site
    const file = 'Wat,Waar\nOven,94063'
    expect(wordsIn((await check(file)).text)).toMatch(/Stopped: stores.csv has no heading.*Name the columns yourself/)
    const address = { 'address[postalCode]': 'waar' }
    expect(wordsIn((await check(file, address)).text)).toMatch(/Stopped: No column.*titles.*Wat, Waar/)
    expect(await words(await upload(file, { ...address, 'own[title]': 'wat' }))).toContain('1 of 1 row')
    const cyrillic = Buffer.from('name,zip\n"\xc4\xee\xec\n2",94063', 'latin1')
    expect(await words(await upload(cyrillic, { encoding: 'windows-1251' }))).toContain('Дом 2 row')
    expect((await admin('/admin/listings/upload', formWith('', ''))).status).toBe(400)
  })
})
