import './real-countries.ts'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { locationKey, matchLocations, matchProfile, matchProfiles } from '../src/index.ts'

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
  ['it', 'Via XX Settembre 4', 'Via 20 Settembre 4'],
  ['it', 'Via Giosuè Carducci 4', 'Via GiosuÃ¨ Carducci 4'],
  ['it', 'S.S. 16, Km. 12+300', 'Strada Statale 16 km 12,3'],
  ['us', '12 Elm St Bldg 1 Apt 2', { street: '12 Elm St', additional: 'Unit 2, Building 1' }],
  ['us', '12 Elm St Apt 4-B', '12 Elm St #04B'],
  ['us', '30 Oak St Upper', { street: '30 Oak St', additional: 'Upstairs' }],
  ['nl', { name: 'Bas Jansen' }, { name: 'Li Wei' }],
  ['us', { name: 'J Hall', organization: 'Tower Records' }, { name: 'Tom House', organization: 'Elm Bank' }],
  ['us', '5 W 24 th St', '5 W 24th St'],
  ['us', '5 US Route 7', '5 US-7'],
  ['us', '5 Rte 7', '5 Highway 7'],
  ['us', { name: 'Ann Test', additional: 'c/o Bo Test' }, { name: 'Cy Test' }],
  ['gb', 'First Floor Flat, 4 Kirk Lane', '1st Floor, 4 Kirk Ln'],
  ['gb', 'Rose Cottage, Mill Lane', { street: 'Rose Cottage', additional: 'Mill Ln' }],
  ['gb', 'The Old Rectory, Mill Lane', { name: 'Old Rectory', street: 'Mill Lane' }],
  ['gb', "4 King's Road", '4 Kings Rd'],
  ['gb', { name: 'Oak School', street: 'Mill Lane' }, { organization: 'OAK SCHOOL', street: 'Mill Ln' }],
  ['de', 'Hauptstr. 5, 2. OG links', { street: 'Hauptstraße 5', additional: '2. Stock li.' }],
  ['de', 'Postfach 10 20 30', 'Postfach 102030'],
  ['fr', '5 rue Haute, 2e étage', '5 rue Haute, étage 2'],
  ['es', 'Calle Mayor 5, 3º B', 'Calle Mayor 5, piso 3, puerta B'],
  ['es', 'Luna y Sol 11-1°', 'LUNA Y SOL 11-1°'],
  ['jp', '千代田1丁目2番3号', '千代田１－２－３'],
  ['cn', '建国路88号3号楼501室', '建国路88号3号楼501室'],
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
  ['us', '12 Main St', '12 Main St Apt 4', 'unit', 'missing'],
  ['us', '12 Main St Apt 2', '12 Main St Bldg 1 Apt 2', 'unit', 'missing'],
  ['us', '12 Main St Room 3', '12 Main St #3', 'unit', 'similar'],
  ['us', 'Main St', 'Main St', 'houseNumber', 'missing'],
  ['us', '12 N Main St', '12 Main St N', 'direction', 'similar'],
  ['us', 'RR 2', 'Rural Route 2', 'street', 'missing'],
  ['us', '9 S King Dr', '9 S Dr Martin Luther King Jr Dr', 'streetName', 'similar'],
  ['us', '5 Route 7', '5 VT Route 7', 'streetType', 'missing'],
  ['us', '5 State Route 7', '5 VT-7', 'streetType', 'similar'],
  ['us', { additional: 'Leave at the desk' }, { additional: 'Please ring twice' }, 'unit', 'similar'],
  ['gb', '8B Mill Place', 'Flat B, 8 Mill Place', 'houseNumber', 'similar'],
  ['gb', '20 Bank St', '20 Bank St off Hudson St', 'unit', 'missing'],
  ['gb', '20 Bank St', { street: '20 Bank St', additional: 'off Hudson St' }, 'unit', 'missing'],
  ['gb', { city: 'Chiswick', postalCode: 'W4 3JN' }, { city: 'London', postalCode: 'W4 3JN' }, 'city', 'similar'],
  ['gb', { name: 'Oak School', street: 'Mill Lane', postalCode: 'W4 3JN' }, { name: 'Oak School', street: 'Kirk Road', postalCode: 'W4 3JN' }, 'streetName', 'similar'],
  ['be', 'Kerkstraat 12/3', 'Kerkstraat 12 bus 3', 'houseNumber', 'similar'],
  ['be', 'Jan Van Rijswijcklaan 5', 'J. Van Rijswijcklaan 5', 'streetName', 'similar'],
  ['be', 'Kerkstraat 5', 'Kerkstrat 5', 'streetType', 'similar'],
  ['de', 'Goethestraße 5', 'Johann-Wolfgang-von-Goethe-Straße 5', 'streetName', 'similar'],
  ['fr', '3 rue Clemenceau', '3 rue Georges-Clemenceau', 'streetName', 'similar'],
  ['fr', '3 avenue Leclerc', '3 avenue du Général Leclerc', 'streetName', 'similar'],
  ['it', 'Via De Gasperi 3', 'Via Alcide De Gasperi 3', 'streetName', 'similar'],
  ['it', 'Via Verdi Giuseppe 3', 'Via Giuseppe Verdi 3', 'streetName', 'similar'],
  ['it', 'SS 16 km 12+300', 'Statale 16 Adriatica, km 12,300', 'streetName', 'similar'],
  ['it', { city: 'Sestu', postalCode: '09028', province: 'CA' }, { city: 'Sestu', postalCode: '09028', province: 'SU' }, 'province', 'similar'],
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
  ['be', 'Stationsstraat 5', 'Stationsplein 5', 'streetType'],
  ['be', 'Stationsplein 5', 'Stationspolder 5', 'streetName'],
  ['be', 'Lange Nieuwstraat 5', 'Nieuwstraat 5', 'streetName'],
  ['be', 'Boekstraat 5', 'Bokstraat 5', 'streetName'],
  ['fr', '5 rue Saint-Honoré', '5 rue du Faubourg Saint-Honoré', 'streetName'],
  ['fr', '5 rue Martin', '5 rue Saint-Martin', 'streetName'],
  ['fr', '5 rue Saint-Pierre', '5 rue Neuve Saint-Pierre', 'streetName'],
  ['fr', '5 rue Pierre Curie', '5 rue Marie Curie', 'streetName'],
  ['fr', 'BP 12', 'CS 12', 'poBox'],
  ['it', 'Via Pio X 5', 'Via Pio XI 5', 'streetName'],
  ['it', 'Via Roma snc', 'Via Roma 5', 'houseNumber'],
  ['it', 'A1 km 43+500 dir. nord', 'A1 km 43+500 dir. sud', 'direction'],
  ['it', 'SS 16 km 12+300', 'SS 16 km 12+800', 'houseNumber'],
  ['gb', '5 Kent Road', '5 Old Kent Road', 'streetName'],
  ['gb', '5 Green Lane', '5 Wood Green Lane', 'streetName'],
  ['gb', '5 Hill Farm Road', '5 Mill Farm Road', 'streetName'],
  ['gb', { city: 'Leeds', postalCode: 'LS17 9AA' }, { city: 'Leeds', postalCode: 'LS17 8BB' }, 'postalCode'],
  ['gb', { name: 'Oak School', street: 'Mill Lane' }, { name: 'Elm School', street: 'Mill Lane' }, 'unit'],
  ['de', { city: 'Aham', postalCode: '84168' }, { city: 'Loizenkirchen', postalCode: '84168' }, 'city'],
  ['mx', { district: 'Col. Centro' }, { district: 'Col. Roma' }, 'city'],
  ['us', '5 US Route 7', '5 VT Route 7', 'streetType'],
  ['us', '5 Route 7', '5 Route 7A', 'streetName'],
  ['us', '5 Ledge Rd', '5 River Ledge Rd', 'streetName'],
  ['us', '5 School St', '5 School St Ext', 'streetName'],
  ['fr', '5 voie AB/18', '5 voie AD/18', 'streetName'],
  ['fr', '5 rue Brey', '5 rue Elisa Borey', 'streetName'],
  ['us', '5 Route 7', '5 Old Route 7', 'streetName'],
  ['us', 'PO Box 1-23', 'PO Box 12-3', 'poBox'],
  ['us', 'RR 2', 'PO Box 2', 'poBox'],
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

test('a town, province or code may be left out, as long as the two share a place', () => {
  const full = place('us', { city: 'Nome', province: 'AK', postalCode: '99762', name: 'A. Name' })
  const { verdict, reasons } = matchLocations(full, { street: '12 Main Street', postalCode: '99762' })
  expect(verdict).toBe('same')
  expect(reasons.map(({ part }) => part)).toEqual(['city', 'province'])
  expect(matchLocations(full, { street: '12 Main Street' }).verdict).toBe('likely')
  expect(matchLocations(place('us', { city: 'Nome' }), place('us', { postalCode: '14201' })).verdict).toBe('likely')
})

test('a house name that runs into its street is still that house', () => {
  const verdict = (street) => matchLocations(place('gb', 'Rose Cottage, Mill Lane'), place('gb', street)).verdict
  expect(['Rose Cottage Mill Lane', 'Ivy Cottage Mill Lane'].map(verdict)).toEqual(['likely', 'different'])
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

test('any two texts get one verdict from either side', () => {
  const words = 'Main St Apt # 4 12 B , Upper Floor km 3º Rose Cottage PO Box - 路 号 ( ) c/o'.split(' ')
  const line = fc.array(fc.constantFrom(...words), { maxLength: 6 }).map((some) => some.join(' '))
  const lines = fc.record({ street: line, additional: line })
  fc.assert(
    fc.property(fc.constantFrom('us', 'es', 'jp'), lines, lines, (country, one, other) => {
      const [a, b] = [place(country, one), place(country, { ...one, additional: other.additional })]
      expect(matchLocations(a, b)).toEqual(matchLocations(b, a))
    }),
    { numRuns: 500 },
  )
})

test('text that is too long to be read is still compared', () => {
  const long = 'word '.repeat(1000)
  for (const field of ['street', 'additional'])
    expect(matchLocations(place('us', { [field]: `${long}1` }), place('us', { [field]: `${long}2` })).verdict).not.toBe(
      'same',
    )
})
