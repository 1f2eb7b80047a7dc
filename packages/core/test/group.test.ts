import './real-countries.ts'
import { expect, test } from 'vitest'
import { groupLocations } from '../src/index.ts'

const list = (...streets) => streets.map((street) => ({ country: 'us', street, postalCode: '02114' }))
const groups = (locations, options) => groupLocations(locations, options).map(({ group }) => group)

test('numbers the groups in the order of the list, and gives each location its verdict', () => {
  const locations = list('90 Cambridge St', '12 Elm St #4', '14 Elm St', '12 Elm Street Apt 4', '90 Cambrige St', '')
  expect(groupLocations([...locations, null])).toStrictEqual([
    { group: 1, verdict: 'likely' },
    { group: 2, verdict: 'same' },
    { group: 3, verdict: 'different' },
    { group: 2, verdict: 'same' },
    { group: 1, verdict: 'likely' },
    { group: 4, verdict: null },
    { group: 5, verdict: null },
  ])
  expect(groups(locations, { strict: true })).toEqual([1, 2, 3, 2, 4, 5])
  expect(groupLocations(locations, { explain: true })[4].reasons).toEqual([
    { part: 'streetName', difference: 'similar' },
  ])
  expect(groupLocations([])).toEqual([])
})

test('a house joins its only flat, and neither of two', () => {
  expect(groups(list('12 Elm St', '12 Elm St Apt 4'))).toEqual([1, 1])
  expect(groups(list('12 Elm St', '12 Elm St Apt 4'), { strict: true })).toEqual([1, 2])
  expect(groups(list('12 Elm St Apt 5', '12 Elm St', '12 Elm St Apt 4', '12 Elm Street'))).toEqual([1, 2, 3, 2])
})

test('a street with no number is no home, however alike it is typed', () => {
  expect(groups(list('Mill Lane', 'Mill Lane'), { strict: true })).toEqual([1, 2])
  expect(groupLocations(list('Mill Lane', 'Mill Lane'))[1]).toEqual({ group: 1, verdict: 'likely' })
})

test('a row with only a town does not tie two codes together', () => {
  const home = { country: 'de', street: 'Hauptstr. 5', city: 'Berlin' }
  const [first, , last] = groups([{ ...home, postalCode: '10827' }, home, { ...home, postalCode: '13158' }], {
    strict: true,
  })
  expect(first).not.toBe(last)
})

test('finds a flat among the many of its house', () => {
  const flats = [...'ABCDEFGHJKLM'].map((letter) => `Flat ${letter}, 8 Mill Place`)
  expect(groups(list(...flats, '8B Mill Place')).at(-1)).toBe(2)
})

test('postal data makes one town of two names, and two places of far ones', () => {
  const street = 'Hauptstr. 5'
  const cologne = ['Köln', 'Colonia'].map((city) => ({ country: 'de', street, city, postalCode: '50667' }))
  expect(groups(cologne)).toEqual([1, 2])
  expect(groups(cologne, { strict: true, placeOf: () => ({ town: 'Köln' }) })).toEqual([1, 1])

  const apart = [
    { country: 'de', street, city: 'Kiel', centre: { lat: 54.3, lon: 10.1 } },
    { country: 'de', street, postalCode: '80331', centre: { lat: 48.1, lon: 11.6 } },
  ]
  expect(groups(apart)).toEqual([1, 1])
  expect(groups(apart, { placeOf: ({ centre }) => ({ centre }) })).toEqual([1, 2])
})
