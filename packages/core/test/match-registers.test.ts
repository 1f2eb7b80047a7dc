import './real-countries.ts'
import { describeWithReferenceData, referenceData } from '@locative/test-kit/files'
import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { groupLocations, locationKey, matchLocations } from '../src/index.ts'
import { locationOf, readRegister, registers } from './registers.ts'

const mostLines = 120_000

/** A register may hold one address twice, in other capitals or under two codes. */
const spellingOf = ({ name, number, unit }) => [name, number, unit].join('|').toLowerCase()

const distinct = (homes) => [...new Map(homes.map((home) => [spellingOf(home), home])).values()]

function expectApart(homes) {
  const locations = distinct(homes).map(locationOf)
  expect(new Set(locations.map(locationKey)).size).toBe(locations.length)
  expect(groupLocations(locations, { strict: true }).at(-1).group).toBe(locations.length)
  for (const other of locations.slice(1)) expect(matchLocations(locations[0], other).verdict).not.toBe('same')
}

describeWithReferenceData('two addresses of a register are never the same', () => {
  describe.each(Object.keys(registers))('%s', (file) => {
    let towns
    beforeAll(async () => {
      towns = await readRegister(referenceData('streets'), file, mostLines)
    })

    /** Some items in a row, from a place that the seed chooses. */
    const someOf = (items, seed, count) => items.slice(seed % items.length).slice(0, count)
    const seed = fc.noBias(fc.nat())

    test('the neighbours in one street', () => {
      const streets = towns.flat()
      const byNumber = (a, b) => a.number.localeCompare(b.number)
      const check = (street, house) =>
        expectApart(someOf(streets[street % streets.length].toSorted(byNumber), house, 8))
      fc.assert(fc.property(seed, seed, check), { numRuns: 150 })
    })

    test('one number in the streets of a town whose names are most alike', () => {
      const check = (town, street) => {
        const homes = towns[town % towns.length].map(([home]) => home).sort((a, b) => (a.name < b.name ? -1 : 1))
        expectApart(someOf(homes, street, 8).map((home) => ({ ...home, number: '12', unit: '', postalCode: '' })))
      }
      fc.assert(fc.property(seed, seed, check), { numRuns: 150 })
    })

    test('each is the same as itself in capitals', () => {
      const homes = towns.flat(2)
      const check = (at) => {
        const location = locationOf(homes[at % homes.length])
        expect(matchLocations(location, { ...location, street: location.street.toUpperCase() }).verdict).toBe('same')
      }
      fc.assert(fc.property(seed, check))
    })
  })
})
