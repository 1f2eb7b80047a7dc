import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createHttpStore } from '@locative/postal-store/http'
import { expect, test } from 'vitest'
import { file, folder, locative } from './run.ts'

test('exports bundled data and a database’s into one folder', async () => {
  expect(await locative('export be --format static -o site/postal')).toMatchObject({ code: 0, out: '' })
  await locative(
    `import ${file('codes.csv', 'zip,city,lat,lon\n02134,Allston,42.35,-71.13')} --country us --db a.sqlite`,
  )
  expect((await locative('export --format static -o site/postal --db a.sqlite')).err).toContain('us: 1 codes')

  const fetch = async (path) => new Response(readFileSync(join(folder, path)))
  const store = createHttpStore('site/postal', { fetch })
  expect((await store.find('be', '4000')).places[0].city).toBe('Liège')
  expect(await store.find('us', '02134')).toMatchObject({ lat: 42.35, places: [{ city: 'Allston', province: 'MA' }] })
})

test.each([
  ['', /writes a folder/],
  [` -o ${file('taken.txt', '')}`, /taken.txt is a file/],
])('needs a folder: export be --format static%s', async (output, message) => {
  expect(await locative(`export be --format static${output}`)).toMatchObject({
    code: 2,
    err: expect.stringMatching(message),
  })
})
