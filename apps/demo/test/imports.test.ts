import { scratchDatabase } from '@locative/test-kit/databases'
import { beforeAll, expect, test } from 'vitest'
import { account, formIn, formWith, startDemo, visitor } from './demo.ts'

let admin, elsewhere
beforeAll(async () => {
  const { url } = await scratchDatabase('sqlite')
  const { origin, setup } = await startDemo(url)
  admin = visitor(origin)
  await admin(setup, account('admin'))
  elsewhere = visitor((await startDemo(url)).origin, admin.jar)
})

const upload = (text, fields = {}, name = 'codes.csv') => admin('/admin/data/upload', formWith(text, name, fields))
const row = (code, city) => `zip,city,country,lat,lon\n${code},${city},be,50.9,4.4`
const cityOf = async (code) => JSON.parse((await elsewhere(`/api/lookup?country=be&postalCode=${code}`)).text)?.city
const answer = (asked, choice) => elsewhere('/admin/data/answer', { ...formIn(asked.text), answer: choice })

test('an import that would shrink a country waits for an answer, which another instance may take', async () => {
  const asked = await upload(row(1000, 'Cancelled'))
  expect(asked.text).toMatch(/takes [\d,]+ of its [\d,]+ postal codes from Belgium.*Nothing has changed yet/s)
  expect((await answer(asked, 'cancel')).location).toBe('/admin/data')
  expect((await answer(asked, 'replace')).status).toBe(410)
  expect(await cityOf(1000)).toBe('Bruxelles')

  expect((await answer(await upload(row(1001, 'Added')), 'merge')).text).toContain('Done.')
  expect([await cityOf(1001), await cityOf(3000)]).toEqual(['Added', 'Leuven'])
})

test('each merge shows at once on every instance, though the data set’s description stays the same', async () => {
  for (const city of ['First', 'Second']) {
    expect((await upload(row(1001, city), { merge: '1' })).text).toContain('Done.')
    expect(await cityOf(1001)).toBe(city)
  }
})

test('the download restores a country that was replaced', async () => {
  const backup = (await admin('/admin/data/backup?country=be')).text
  await answer(await upload(row(1000, 'Alone')), 'replace')
  expect([await cityOf(1000), await cityOf(3000)]).toEqual(['Alone', undefined])
  expect((await upload(backup, {}, 'postal-be.geojson')).text).toContain('Done.')
  expect((await admin('/admin/data/backup?country=be')).text).toBe(backup)
})

test('an import places the listings that had no position', async () => {
  const address = { 'at0[id]': '', 'at0[country]': 'lu', 'at0[city]': 'Xyzzyhaff', 'at0[postalCode]': '1009' }
  const { location } = await admin('/listings/new', { title: 'Far farm', ...address })
  expect((await admin(location)).text).toContain('Its position is not known')
  const form = formIn((await admin(`${location}/edit`)).text)
  expect((await upload('zip,city,country,lat,lon\n1009,Luxembourg,lu,49.6,6.1')).text).toContain('Placed 1 location')
  expect((await elsewhere('/search?country=lu&q=1009&distance=1')).text).toMatch(/id="listings".*Far farm/s)
  expect((await admin(`${location}/edit`, { ...form, title: 'Near farm' })).location).toBe(location)
  expect((await elsewhere('/search?country=lu&q=1009&distance=1')).text).toMatch(/id="listings".*Near farm/s)
})

test('the site answers from the old data while an import writes, and a save waits its turn', async () => {
  const codes = Array.from({ length: 60_000 }, (_, at) => `${1_000_000 + at},Town ${at},jp,35,139`)
  const form = new FormData()
  form.set('file', new File([['zip,city,country,lat,lon', ...codes].join('\n')], 'many.csv'))
  const { origin } = admin
  const response = await fetch(`${origin}/admin/data/upload`, {
    method: 'POST',
    body: form,
    headers: { origin, ...admin.jar },
  })
  let progress = ''
  let during
  for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
    progress += text
    if (during || !progress.includes('stored 10000 of')) continue
    during = {
      saving: admin('/admin/services', { contact: 'admin@example.org' }),
      credits: (await admin('/credits')).text,
    }
  }
  expect(during.credits).not.toContain('60,000')
  expect((await during.saving).status).toBe(303)
  expect((await admin('/credits')).text).toContain('60,000')
})

test('a file that cannot be read says why, without the server’s paths', async () => {
  const { text } = await upload('', {}, 'empty.csv')
  expect(text).toMatch(/Stopped: (?!something)/)
  expect(text).not.toContain('locative-data-')
})

test('a list of stores is no postal data, and is sent to its own page', async () => {
  const { text } = await upload(
    'Name,Street,Zip,City,Country\nOven,Markt 3,9000,Elders,BE\nMolen,Kaai 12,3000,Elders,BE',
  )
  expect(text).toMatch(/looks like a list of stores.*href="\/admin\/listings\/import"/s)
  expect(await cityOf(3000)).toBe('Leuven')
})
