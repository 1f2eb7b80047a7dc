import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { scratchFolder } from '@locative/test-kit/files'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { writePostalModule } from '../dist/build/index.js'
import { numbersSource } from '../dist/build/numbers.js'
import { createPostalDataset } from '../dist/index.js'

test('a column of numbers comes back exactly, however many decimals it has', () => {
  const wholes = fc.array(fc.integer(), { minLength: 150, maxLength: 400 })
  fc.assert(
    fc.property(wholes, fc.constantFrom(1, 3, 1e4, 1e6, 1e9), (numbers, divisor) => {
      const values = numbers.map((number) => number / divisor)
      expect(new Function(`return ${numbersSource(values)}`)()).toEqual(values)
    }),
  )
})

test('a module has the data that it was written from, whatever its names hold', async () => {
  const names = ['A | B', 'Say "so" \\ */', '東京', 'Liège']
  const places = Array.from({ length: 300 }, (_, at) => ({
    postalCode: `${1000 + at}`,
    city: names[at % names.length],
    ...(at > 2 && { lat: (at - 150) / 8, lon: at / 2 }),
  }))
  const dataset = createPostalDataset({ country: 'se', credit: 'Ends a comment */ early' }, places)
  const path = join(scratchFolder(), 'postal.mjs')
  writePostalModule(path, dataset)
  const { columns } = (await import(pathToFileURL(path).href)).default
  expect(columns).toEqual({ ...dataset.columns, lat: [...dataset.columns.lat], lon: [...dataset.columns.lon] })
})
