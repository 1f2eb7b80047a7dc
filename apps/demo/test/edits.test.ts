import { setTimeout } from 'node:timers/promises'
import { openDatabase } from '@locative/postal-store/connect'
import { describeWithDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { sql } from 'kysely'
import { beforeAll, describe, expect, test } from 'vitest'
import { account, formIn, listing, startDemo, visitor } from './demo.ts'

const pinned = { ...listing, 'at0[lat]': '37.49', 'at0[lon]': '-122.21' }
const inNewYork = { 'at0[city]': 'New York', 'at0[province]': 'us-NY', 'at0[postalCode]': '10001' }

function safeEdits(engine) {
  let url, demo, owner
  let count = 0
  beforeAll(async () => {
    ;({ url } = await scratchDatabase(engine))
    demo = await startDemo(url)
    owner = visitor(demo.origin)
    await owner('/sign-up', account('owner'))
  })
  const post = async (fields = listing) =>
    (await owner('/listings/new', { ...fields, title: `Club ${++count}` })).location
  const open = async (path) => {
    const { location, text } = await owner(path)
    return location ? open(location) : formIn(text)
  }
  const isFound = async (path, query) =>
    JSON.parse((await owner(`/api/listings?distance=3&limit=100&${query}`)).text).listings.some(({ url }) =>
      url.endsWith(path),
    )
  const copiesOf = async (title) => (await owner('/profile')).text.split(`>${title}</a>`).length - 1

  test('the second of two tabs is refused, keeps what was typed, and can insist', async () => {
    const path = await post()
    const [first, second] = [await open(`${path}/edit`), await open(`${path}/edit`)]
    expect((await owner(`${path}/edit`, { ...first, ...inNewYork, title: 'First' })).location).toBe(path)
    const refused = await owner(`${path}/edit`, { ...second, description: 'Typed <with> care' })
    expect(refused.status).toBe(409)
    expect(refused.text).toMatch(/was changed while.*First.*New York.*Typed &lt;with&gt; care/s)
    expect((await owner(`${path}/edit`, formIn(refused.text))).status).toBe(409)
    expect((await owner(path)).text).toMatch(/First.*10001/s)

    const [, overwrite] = /name="overwrite" value="([^"]*)"/.exec(refused.text)
    expect((await owner(`${path}/edit`, { ...formIn(refused.text), overwrite })).location).toBe(path)
    expect((await owner(path)).text).toMatch(/Typed &lt;with&gt; care.*94063.*Placed at the centre/s)
  })

  test('of saves from one version at the same moment, exactly one counts', async () => {
    const path = await post()
    const form = await open(`${path}/edit`)
    const answers = await Promise.all([0, 1, 2, 3].map((at) => owner(`${path}/edit`, { ...form, title: `Tab ${at}` })))
    const statuses = answers.map(({ status }) => status)
    expect(statuses.toSorted()).toEqual([303, 409, 409, 409])
    expect((await owner(path)).text).toContain(`<h1>Tab ${statuses.indexOf(303)}</h1>`)
  })

  test('a double click saves once, and is no conflict', async () => {
    const form = { ...(await open('/listings/new')), ...listing, title: 'Twice' }
    const posted = await Promise.all([0, 1, 2].map(() => owner('/listings/new', form)))
    const path = posted[0].location
    expect(posted.map(({ location }) => location)).toEqual([path, path, path])
    // After Back, the browser may have fetched a new form and filled it in again.
    expect((await owner('/listings/new', { ...form, id: (await open('/listings/new')).id })).location).toBe(path)
    expect(await copiesOf('Twice')).toBe(1)

    const edit = { ...(await open(`${path}/edit`)), ...inNewYork }
    for (const _ of [0, 1]) expect((await owner(`${path}/edit`, edit)).location).toBe(path)
  })

  test('Back fetches the form with what was saved, so saving again makes no second listing', async () => {
    const { location: formUrl } = await owner('/listings/new')
    const form = { ...(await open(formUrl)), ...listing, title: 'Back', phone: '650 555 0100', website: 'example.org' }
    const { location } = await owner(formUrl, form)
    const again = await open(formUrl)
    expect(again).toMatchObject({ title: 'Back', 'at0[province]': 'us-CA', phone: '650 555 0100' })
    for (const sent of [again, form]) expect((await owner(formUrl, sent)).location).toBe(location)
    expect(await copiesOf('Back')).toBe(1)
    expect((await owner(location)).text).toMatch(/href="tel:6505550100".*href="https:\/\/example.org\/"/s)
  })

  test('a form that is changed after it was posted asks whether it is the same listing', async () => {
    const form = { ...(await open('/listings/new')), ...listing, title: 'Draft' }
    const { location } = await owner('/listings/new', form)
    const asked = await owner('/listings/new', { ...form, title: 'Mended' })
    expect(asked).toMatchObject({
      status: 409,
      text: expect.stringMatching(/posted this form already.*value="Mended"/s),
    })
    const [, overwrite] = /name="overwrite" value="([^"]*)"/.exec(asked.text)
    expect((await owner('/listings/new', { ...formIn(asked.text), overwrite })).location).toBe(location)
    await owner('/listings/new', { ...form, title: 'Second', another: '' })
    expect(await Promise.all(['Draft', 'Mended', 'Second'].map(copiesOf))).toEqual([0, 1, 1])

    const other = visitor(demo.origin)
    await other('/sign-up', account('other'))
    expect((await other('/listings/new', { ...form, overwrite })).status).toBe(403)
  })

  test('an edit of a listing that was deleted meanwhile can be posted anew', async () => {
    const path = await post()
    const form = await open(`${path}/edit`)
    await owner(`${path}/delete`, { _step: '0', _action: 'next' })
    const answer = await owner(`${path}/edit`, { ...form, title: 'Rescued' })
    expect(answer.text).toContain('was deleted while')
    await owner('/listings/new', { ...formIn(answer.text), another: '' })
    expect([await copiesOf('Rescued'), await isFound(path, 'q=94063')]).toEqual([1, false])
  })

  test('a position that was looked up follows the address, unasked', async () => {
    const path = await post()
    expect((await owner(`${path}/edit`, { ...(await open(`${path}/edit`)), ...inNewYork })).location).toBe(path)
    expect([await isFound(path, 'q=10001'), await isFound(path, 'q=94063')]).toEqual([true, false])
    expect((await owner(path)).text).toContain('Placed at the centre')
  })

  test.each([
    ['move', 'q=10001'],
    ['keep', 'q=94063'],
  ])('an address that leaves its pin behind asks first (%s)', async (pin, query) => {
    const path = await post(pinned)
    const nextDoor = { ...(await open(`${path}/edit`)), 'at0[postalCode]': '94061' }
    expect((await owner(`${path}/edit`, nextDoor)).location).toBe(path)
    const asked = await owner(`${path}/edit`, { ...(await open(`${path}/edit`)), ...inNewYork })
    expect(asked.text).toMatch(/The pin of the main location is 4,1\d\d km from its new address/)
    expect((await owner(path)).text).not.toContain('10001')
    await owner(`${path}/edit`, { ...formIn(asked.text), pin })
    expect([(await owner(path)).text.includes('10001'), await isFound(path, query)]).toEqual([true, true])
  })

  return { database: () => url, signedIn: () => owner, post }
}

describe('edits on SQLite', () => {
  const { signedIn } = safeEdits('sqlite')
  const send = (fields, path = '/listings/new') => signedIn()(path, { ...listing, ...fields })
  const choose = (asked, choice, changes) => {
    const [, address] = new RegExp(`name="address" value="(${choice} [^"]*)"`).exec(asked.text)
    return signedIn()('/listings/new', { ...formIn(asked.text), address, ...changes })
  }

  test('a town that is not its code’s is asked about, once', async () => {
    const asked = await send({ title: 'Far', 'at0[city]': 'Los Angeles', 'at0[province]': 'us-CA' })
    expect(asked).toMatchObject({ status: 409, text: expect.stringMatching(/Is this address right.*94063/s) })
    expect((await signedIn()('/profile')).text).not.toContain('>Far<')
    expect((await choose(asked, 'keep', { 'at0[city]': 'Fresno' })).status).toBe(409)
    const { location } = await choose(asked, 'keep')
    const form = formIn((await signedIn()(`${location}/edit`)).text)
    expect(form['at0[city]']).toBe('Los Angeles')
    expect((await signedIn()(`${location}/edit`, { ...form, title: 'Still far' })).location).toBe(location)
  })

  test('a slip is corrected only when its writer agrees', async () => {
    for (const [choice, city] of Object.entries({ correct: 'Redwood City', keep: 'Redwod City' })) {
      const { location } = await choose(await send({ title: choice, 'at0[city]': 'Redwod City' }), choice)
      expect(formIn((await signedIn()(`${location}/edit`)).text)['at0[city]']).toBe(city)
    }
  })

  test('a new pin far from its address is asked about', async () => {
    expect((await send({ 'at0[lat]': '40.7', 'at0[lon]': '-74' })).text).toContain('The coordinates lie')
  })

  test.each([{ website: 'javascript:alert(1)' }, { website: 'ftp://example.org' }, { phone: 'call us' }])(
    'refuses the link %o',
    async (link) => expect((await send(link)).status).toBe(422),
  )
})
describeWithDatabase('mariadb', 'edits on MariaDB', () => void safeEdits('mariadb'))
describeWithDatabase('postgres', 'edits on PostgreSQL', () => {
  const { database, signedIn, post } = safeEdits('postgres')

  test('a server that is killed in the middle of a save leaves the old listing whole', async () => {
    const db = await openDatabase(database())
    const path = await post()
    const waiting = sql`select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
    // A locked table halts the save just before it writes there, whichever it writes first.
    for (const table of ['demo_listings', 'locative_locations']) {
      const doomed = await startDemo(database())
      await db.transaction().execute(async (lock) => {
        await sql`lock table ${sql.id(table)} in share mode`.execute(lock)
        const saving = visitor(doomed.origin, signedIn().jar)(`${path}/edit`, {
          ...listing,
          ...inNewYork,
          title: 'Half',
        })
        const failed = expect(saving).rejects.toThrow()
        while ((await waiting.execute(db)).rows.length === 0) await setTimeout(20)
        await doomed.stop('SIGKILL')
        await failed
      })
      const { text } = await signedIn()(path)
      expect(text).toMatch(/<h1>Club \d+<\/h1>.*94063/s)
      expect(text).not.toMatch(/Half|10001/)
    }
    await db.destroy()
  })
})
