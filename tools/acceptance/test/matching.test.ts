import './all-countries.ts'
import { locationKey, matchLocations, matchProfile, matchProfiles } from '@locative/core'
import { describe, expect, test } from 'vitest'

const place = (country, value) =>
  typeof value === 'string' ? { country, street: value } : { country, street: '12 Main St', ...value }

// biome-ignore format: a table
const same = [
  ['us', '123 N Main Street Apt 4', '123 North Main St. #4'],
  ['us', '55 West Fifth Avenue, Suite 200', '55 W 5th Ave Ste 200'],
  ['us', '10 Saint Charles Road', '10 ST. CHARLES RD'],
  ['us', '10 S LaSalle St', '10 S La Salle St'],
  ['us', 'One Harbor Way', '1 Harbor Way'],
  ['us', '12 Main St 3rd Floor', '12 Main St Fl 3'],
  ['us', '100 M St N.W.', '100 M Street Northwest'],
  ['us', '5 State Highway 12', '5 State Hwy 12'],
  ['us', 'P.O. Box 618', 'Post Office Box 618'],
  ['us', { street: '12 Main St Apt 4' }, { additional: 'Unit 4' }],
  ['us', { city: 'St. Louis', province: 'Missouri' }, { city: 'saint louis', province: 'MO' }],
  ['us', { postalCode: '02134-1234' }, { postalCode: 2134 }],
  ['au', '3/15 Smith St', 'Unit 3, 15 Smith Street'],
  ['ca', '4-123 Main St', '123 Main St Apt 4'],
  ['de', 'Hauptstr. 5', 'Hauptstraße 5'],
  ['de', 'Müllerstrasse 5 A', 'Mueller Str. 5a'],
  ['de', 'Karl-Marx-Straße 7-9', 'Karl Marx Str. 7 - 9'],
  ['de', 'Straße des 17. Juni 135', 'Str. des 17 Juni 135'],
  ['be', 'Sint-Jansstraat 12 bus 3', 'St. Jansstr. 12 b 3'],
  ['be', 'Avenue Louise 54', '54, av. Louise'],
  ['fr', '16 bis, boulevard Saint-Germain', '16bis bd St Germain'],
  ['es', 'Calle Mayor, 12', 'C/ Mayor nº 12'],
  ['it', 'Piazza Duomo 1', 'P.zza Duomo, 1'],
]

// biome-ignore format: a table
const likely = [
  ['us', '123 N Main', '123 N Main St', 'streetType', 'missing'],
  ['us', '7 Cottage Grove', '7 Cottage Grove Ave', 'streetType', 'missing'],
  ['us', '123 Main St', '123 N Main St', 'direction', 'missing'],
  ['us', '123 Jefferson Ave', '123 Jeferson Ave', 'streetName', 'similar'],
  ['us', '123 Main St', '123 Mian St', 'streetName', 'similar'],
  ['us', '123 Main St', '123 Main Stret', 'streetType', 'similar'],
  ['us', '1 John F Kennedy Blvd', '1 J F Kennedy Blvd', 'streetName', 'similar'],
  ['us', '120-24 Main St', '122 Main St', 'houseNumber', 'similar'],
  ['us', 'Main St', '12 Main St', 'houseNumber', 'missing'],
  ['us', { city: 'Cincinnati' }, { city: 'Cincinati' }, 'city', 'similar'],
  ['us', { city: 'Nome', postalCode: '99762' }, { city: 'Nome', postalCode: '99726' }, 'postalCode', 'similar'],
  ['fr', '3 rue de la Paix', '3 rue Paix', 'streetName', 'similar'],
  ['pl', 'ul. Długa 5', 'Dluga 5', 'streetType', 'missing'],
  ['de', 'Schillerstraße 5', 'Schillerstarße 5', 'streetType', 'similar'],
  ['de', { city: 'Frankfurt am Main' }, { city: 'Frankfurt' }, 'city', 'similar'],
]

// biome-ignore format: a table
const different = [
  ['us', '123 Main St', '125 Main St', 'houseNumber'],
  ['us', '123 Main St', '123 1/2 Main St', 'houseNumber'],
  ['us', '120-24 Main St', '121 Main St', 'houseNumber'],
  ['us', '123 N Main St', '123 S Main St', 'direction'],
  ['us', '123 Main St Apt 4', '123 Main St Apt 5', 'unit'],
  ['us', '123 Main St', '123 Main Ave', 'streetType'],
  ['us', '123 W 58th St', '123 W 85th St', 'streetName'],
  ['us', '123 Oak St', '123 Elm St', 'streetName'],
  ['us', '123 Park St', '123 Mark St', 'streetName'],
  ['us', '9 Avenue N', '9 Avenue S', 'streetName'],
  ['us', '9 North St', '9 South St', 'streetName'],
  ['us', 'PO Box 618', 'PO Box 681', 'poBox'],
  ['us', 'PO Box 618', '618 Main St', 'street'],
  ['us', { city: 'Austin' }, { city: 'Dallas' }, 'city'],
  ['us', { city: 'Hollywood' }, { city: 'West Hollywood' }, 'city'],
  ['us', { city: 'Portland', province: 'OR' }, { city: 'Portland', province: 'ME' }, 'province'],
  ['us', {}, { country: 'ca' }, 'country'],
  ['de', 'Hauptstraße 5', 'Hauptstraße 5a', 'houseNumber'],
  ['de', 'Lindenweg 5', 'Lindenstraße 5', 'streetType'],
  ['de', { city: 'Berlin', postalCode: '10827' }, { city: 'Berlin', postalCode: '13158' }, 'postalCode'],
  ['nl', 'Kerkstraat 12-1', 'Kerkstraat 12-3', 'houseNumber'],
  ['cz', 'Husova 120/43', 'Husova 120/45', 'houseNumber'],
]

describe('the same, with one key', () => {
  test.each(same)('%s: %j and %j', (country, a, b) => {
    expect(matchLocations(place(country, a), place(country, b))).toEqual({ verdict: 'same', reasons: [] })
    expect(locationKey(place(country, a))).toBe(locationKey(place(country, b)))
  })
})

describe('likely, from either side', () => {
  test.each(likely)('%s: %j and %j', (country, a, b, part, difference) => {
    const expected = { verdict: 'likely', reasons: [{ part, difference }] }
    expect(matchLocations(place(country, a), place(country, b))).toEqual(expected)
    expect(matchLocations(place(country, b), place(country, a))).toEqual(expected)
  })
})

describe('different, with two keys', () => {
  test.each(different)('%s: %j and %j', (country, a, b, part) => {
    const { verdict, reasons } = matchLocations(place(country, a), place(country, b))
    expect(verdict).toBe('different')
    expect(reasons).toContainEqual({ part, difference: 'different' })
    expect(locationKey(place(country, a))).not.toBe(locationKey(place(country, b)))
  })
})

test('a part that only one side has is no difference', () => {
  const full = place('us', { additional: 'Apt 4', city: 'Nome', province: 'AK', postalCode: '99762', name: 'A. Name' })
  const { verdict, reasons } = matchLocations(full, { street: '12 Main Street' })
  expect(verdict).toBe('same')
  expect(reasons.map(({ part }) => part)).toEqual(['unit', 'city', 'province', 'postalCode'])
})

test('two locations with nothing to compare are not the same', () => {
  expect(matchLocations({ country: 'us' }, { country: 'us' }).verdict).toBe('different')
  expect(matchLocations({ country: 'us', city: 'Nome' }, place('us', '12 Main St')).verdict).toBe('different')
})

test('profiles compare as their locations do', () => {
  for (const [country, a, b] of [...same, ...likely, ...different]) {
    const pair = [place(country, a), place(country, b)]
    expect(matchProfiles(...pair.map(matchProfile))).toEqual(matchLocations(...pair))
  }
})
