import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { gzipSync } from 'node:zlib'
import { describeEachDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { beforeAll, describe, expect, test } from 'vitest'
import { account, formIn, formWith, listing, startDemo, visitor, wordsIn } from './demo.ts'

const confirm = { _step: '0', _action: 'next' }

async function newSite(engine) {
  const database = await scratchDatabase(engine)
  const { origin, setup } = await startDemo(database.url)
  const admin = visitor(origin)
  await admin(setup, account('admin'))
  return { database, origin, admin, anyone: visitor(origin) }
}

describeEachDatabase('the admin', (engine) => {
  let database, origin, admin, anyone
  beforeAll(async () => {
    ;({ database, origin, admin, anyone } = await newSite(engine))
  })

  test('finds and removes a member, with all that is theirs', async () => {
    const member = visitor(origin)
    await member('/sign-up', account('leaver'))
    await member('/profile', {
      'location[country]': 'be',
      'location[street]': 'Kaai 1',
      'location[city]': 'Gent',
      'location[postalCode]': '9000',
    })
    const { location } = await member('/listings/new', listing)
    expect(wordsIn((await admin('/admin/members?q=%25')).text)).toContain('0 members')
    const { text } = await admin('/admin/members?q=LEAVER')
    expect(wordsIn(text)).toMatch(/1 member\..*leaver@example.org 1 Remove/)

    await admin(/\/admin\/members\/remove[^"]*/.exec(text)[0], confirm)
    expect([(await member('/profile')).status, (await anyone(location)).status]).toEqual([303, 404])
    expect((await visitor(origin)('/sign-in', account('leaver'))).status).toBe(422)
    expect((await anyone('/search?q=94063')).text).not.toContain('Chess')
    const streets = await database.connect().selectFrom('locative_locations').select('street').execute()
    expect(streets.filter(({ street }) => street)).toEqual([])

    const [, self] = /\/members\/(\w+)">Test admin/.exec((await admin('/admin/members')).text)
    await admin(`/admin/members/remove?id=${self}`, confirm)
    expect((await admin('/admin')).status).toBe(200)
  })

  test('gets a link from the command, which sets a new password once', async () => {
    const command = new URL('../dist/reset-password.js', import.meta.url).pathname
    const env = { ...process.env, DATABASE_URL: database.url, PUBLIC_URL: 'https://example.org/' }
    const { stdout } = await promisify(execFile)(process.execPath, [command], { env })
    const [, link] = /https:\/\/example.org(\/reset\S+)/.exec(stdout)
    const returning = visitor(origin)
    expect((await returning(`${link}0`)).status).toBe(403)
    expect((await returning(link, { password: 'short' })).status).toBe(422)
    expect((await returning(link, { password: 'another long password' })).location).toBe('/admin')
    expect([(await returning('/admin')).status, (await admin('/admin')).status]).toEqual([200, 303])
    expect((await anyone(link, { password: 'a third long password' })).status).toBe(403)
    expect((await anyone('/sign-in', account('admin'))).status).toBe(422)
  })
})

describe('the site', () => {
  let origin, admin, anyone
  beforeAll(async () => {
    ;({ origin, admin, anyone } = await newSite('sqlite'))
  })
  const json = async (path) => JSON.parse((await anyone(path)).text)

  test('says that its database answers', async () => {
    expect(await json('/health')).toEqual({ status: 'ok', database: 'up' })
  })

  test('takes a name and a colour, gives the line to paste, and closes sign-up', async () => {
    const settings = { name: 'Shops <&> more', colour: '#FFEE00' }
    expect((await admin('/admin/site', { ...settings, colour: 'red;}' })).status).toBe(422)
    await admin('/admin/site', settings)
    for (const path of ['/', '/embed'])
      expect((await anyone(path)).text).toMatch(/· Shops &lt;&amp;&gt; more<\/title>.*theme-ffee00.css/s)
    expect(wordsIn((await admin('/admin/site')).text)).toContain(`<iframe src="${origin}/embed"`)

    expect((await anyone('/sign-up', account('late'))).status).toBe(403)
    expect((await anyone('/api/auth/sign-up/email', account('late'))).status).toBe(404)
    expect((await anyone('/sign-in')).text).not.toContain('/sign-up')
    await admin('/admin/site', { ...settings, signUp: '1' })
    expect((await visitor(origin)('/sign-up', account('late'))).location).toBe('/profile')
  })

  test('any colour reads on its tint and on a card, in light and dark', async () => {
    const luminance = (hex) =>
      hex
        .match(/\w\w/g)
        .map((part) => Number.parseInt(part, 16) / 255)
        .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4))
        .reduce((sum, part, at) => sum + part * [0.2126, 0.7152, 0.0722][at], 0.05)
    const levels = ['00', '77', 'ff']
    for (const colour of levels.flatMap((r) => levels.flatMap((g) => levels.map((b) => r + g + b)))) {
      const [light, dark, lightTint, darkTint] = (await anyone(`/assets/theme-${colour}.css`)).text.match(/#\w{6}/g)
      const pairs = [
        [lightTint, light],
        ['#ffffff', light],
        [lightTint, '#56625e'],
        [dark, darkTint],
        [dark, '#1b2321'],
        ['#a3b0ab', darkTint],
      ]
      for (const [lighter, darker] of pairs) expect(luminance(lighter) / luminance(darker), colour).toBeGreaterThan(4.5)
    }
  })

  test('a register completes addresses and moves listings to their doors, but no pin and no hidden street', async () => {
    const address = {
      'at0[id]': '',
      'at0[country]': 'be',
      'at0[street]': 'Molenstraat 13',
      'at0[city]': 'Leuven',
      'at0[postalCode]': '3000',
    }
    const post = async (title, pin) => (await admin('/listings/new', { ...address, title, ...pin })).location
    const [plain, pinned] = [await post('Mill'), await post('Pinned', { 'at0[lat]': '50.87', 'at0[lon]': '4.69' })]
    const latOf = async (path) => Number(formIn((await admin(`${path}/edit`)).text)['at0[lat]'])
    const register =
      'street,number,postcode,city,lat,lon\nMolenstraat,13,3000,Leuven,50.89123,4.71234\nMolenstraat,15,3000,Leuven,,'
    const form = formWith(gzipSync(register), 'leuven.csv.gz', { country: 'be', credit: 'A <test> register' })
    expect(wordsIn((await admin('/admin/streets/upload', form)).text)).toMatch(
      /Skipped 1 row.*Stored 1 house in 1 street as “leuven.csv”.*Moved 1 location to the street address.*Done/,
    )
    expect([await latOf(plain), await latOf(pinned)]).toEqual([expect.closeTo(50.89123, 4), 50.87])
    expect((await anyone('/credits')).text).toContain('A &lt;test&gt; register')
    const complete = async () => (await anyone('/api/address?ask=streets&country=be&text=molenstraat+13+leu')).text
    expect(await complete()).toContain('Molenstraat 13')

    const atTheDoor = 'lat=50.89123&lon=4.71234&distance=0.05'
    const paths = [plain, `/api/listings?what=mill`, '/maps/results?lat=50.88&lon=4.7&distance=25', '/search?q=Leuven']
    expect((await anyone(`/maps/results?${atTheDoor}`)).text).toContain('Mill')
    expect((await anyone('/api/listings?what=mill')).text).toMatch(/50\.891/)
    await admin('/admin/fields', { 'place[collect]': 'street', 'place[hide]': 'street', 'event[collect]': 'city' })
    for (const path of paths) {
      await expect.poll(async () => (await anyone(path)).text).toContain('Mill')
      expect((await anyone(path)).text).not.toMatch(/50\.891|4\.712|Molenstraat/)
    }

    await admin('/admin/streets/remove?country=be&name=leuven.csv', confirm)
    expect(await complete()).not.toContain('Molenstraat 13')
    expect((await anyone('/credits')).text).not.toContain('leuven.csv')
  })
})
