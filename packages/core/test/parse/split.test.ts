import './all-countries.ts'
import { splitStreet } from '@locative/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'

// The cases are model-labelled, from each country's postal conventions.
// biome-ignore format: a table
test.each([
  ['us', '123 1/2 N Main St Apt 4', 'N Main St', '123 1/2', 'Apt 4'],
  ['us', '123 Main St. #4', 'Main St.', '123', '#4'],
  ['us', 'Suite 200, 55 W 22nd St', 'W 22nd St', '55', 'Suite 200'],
  ['us', '1 Park Ave 27TH FL', 'Park Ave', '1', '27TH FL'],
  ['us', '900 Grand Ave 600', 'Grand Ave', '900', '600'],
  ['us', '4500 County Road 12', 'County Road 12', '4500'],
  ['us', '88 Old Highway 5 Unit B', 'Old Highway 5', '88', 'Unit B'],
  ['us', '350 South 400 East', 'South 400 East', '350'],
  ['us', 'W180 N8085 Town Hall Rd', 'Town Hall Rd', 'W180 N8085'],
  ['us', '37-12 82nd St', '82nd St', '37-12'],
  ['us', 'One Harbor Way', 'Harbor Way', 'One'],
  ['us', '100 B Street', 'B Street', '100'],
  ['us', '123Main St', 'Main St', '123'],
  ['us', '410 Unit 100 Elm St', 'Elm St', '410', 'Unit 100'],
  ['au', 'U12/345 Main St', 'Main St', '345', 'U12'],
  ['gb', '3/2 145 Byres Road', 'Byres Road', '145', '3/2'],
  ['ca', '129 83e Rue Est', '83e Rue Est', '129'],
  ['nl', 'Laan 1940 – 1945 37', 'Laan 1940 – 1945', '37'],
  ['it', 'Statale 16 Adriatica, Km. 900', 'Statale 16 Adriatica', 'Km. 900'],
  ['sg', '611 Jurong West Street 65 #15-01', 'Jurong West Street 65', '611', '#15-01'],
  ['us', '5th Avenue', '5th Avenue'],
  ['us', 'Main St & 5th Ave', 'Main St & 5th Ave'],
  ['ca', '4-123 Main St', 'Main St', '123', '4'],
  ['ca', '120-124 King St W', 'King St W', '120-124'],
  ['ca', '100 8 Ave SW', '8 Ave SW', '100'],
  ['ca', '450, rue Saint-Jean, app. 3', 'rue Saint-Jean', '450', 'app. 3'],
  ['gb', 'Flat 2, 10 High St', 'High St', '10', 'Flat 2'],
  ['gb', '221B Baker Street', 'Baker Street', '221B'],
  ['gb', 'Flat 2/1, 45 Argyle Street', 'Argyle Street', '45', 'Flat 2/1'],
  ['gb', 'Rose Cottage, Church Lane', 'Church Lane', undefined, 'Rose Cottage'],
  ['au', '3/15 Smith St', 'Smith St', '15', '3'],
  ['au', 'Unit 3/15-17 Smith St', 'Smith St', '15-17', 'Unit 3'],
  ['au', 'Level 5, 100 George St', 'George St', '100', 'Level 5'],
  ['be', 'Kerkstraat 12 bus 3', 'Kerkstraat', '12', 'bus 3'],
  ['be', 'Kerkstraat 12 b 3', 'Kerkstraat', '12', 'b 3'],
  ['be', '97 Ter Heidelaan', 'Ter Heidelaan', '97'],
  ['be', '97 ter rue Haute', 'rue Haute', '97 ter'],
  ['be', 'Kerkstraat12', 'Kerkstraat', '12'],
  ['be', 'Rue de la Loi, 16 bte 2', 'Rue de la Loi', '16', 'bte 2'],
  ['be', '16 Rue de la Loi', 'Rue de la Loi', '16'],
  ['be', 'Avenue du 11 Novembre 5', 'Avenue du 11 Novembre', '5'],
  ['nl', 'Plein 1944 12-III', 'Plein 1944', '12-III'],
  ['nl', '2e Hugo de Grootstraat 12 hs', '2e Hugo de Grootstraat', '12 hs'],
  ['nl', '1e Helmersstraat 3', '1e Helmersstraat', '3'],
  ['nl', 'Laan 1940-1945 7', 'Laan 1940-1945', '7'],
  ['nl', 'Prins Willem II straat 4 A', 'Prins Willem II straat', '4 A'],
  ['de', 'Straße des 17. Juni 135', 'Straße des 17. Juni', '135'],
  ['de', 'Straße des 17. Juni', 'Straße des 17. Juni'],
  ['de', 'Hauptstr.5a', 'Hauptstr.', '5a'],
  ['de', 'Am Markt 7 - 9', 'Am Markt', '7 - 9'],
  ['de', 'Hauptstraße Nr. 5, 2. OG links', 'Hauptstraße', '5', '2. OG links'],
  ['de', 'Q7 24', 'Q7', '24'],
  ['at', 'Mariahilfer Straße 12 Top 4', 'Mariahilfer Straße', '12', 'Top 4'],
  ['at', 'Mariahilfer Straße 12/3/14', 'Mariahilfer Straße', '12', '3/14'],
  ['fr', '16 bis, rue de la Paix', 'rue de la Paix', '16 bis'],
  ['fr', '9 B rue Haute', 'rue Haute', '9 B'],
  ['fr', '12/14 rue Haute', 'rue Haute', '12/14'],
  ['fr', 'Avenue du 8 Mai 1945', 'Avenue du 8 Mai 1945'],
  ['fr', 'Bât. B, 3 rue des 4 Vents', 'rue des 4 Vents', '3', 'Bât. B'],
  ['es', 'C/ Mayor, 12, 3º B', 'C/ Mayor', '12', '3º B'],
  ['es', 'Calle Mayor 12 3º izq', 'Calle Mayor', '12', '3º izq'],
  ['es', 'Avda. de Madrid s/n', 'Avda. de Madrid', 's/n'],
  ['es', 'Ctra. de Toledo km 12,5', 'Ctra. de Toledo', 'km 12,5'],
  ['it', 'Via XX Settembre 12/A', 'Via XX Settembre', '12/A'],
  ['it', 'Via 4 Novembre, 12 int. 3', 'Via 4 Novembre', '12', 'int. 3'],
  ['br', 'Rua 25 de Março, 1000, apto 32', 'Rua 25 de Março', '1000', 'apto 32'],
  ['pl', 'ul. 3 Maja 12 m. 4', 'ul. 3 Maja', '12', 'm. 4'],
  ['cz', 'Husova 120/43', 'Husova', '120/43'],
  ['dk', 'Nørregade 7, 2. th', 'Nørregade', '7', '2. th'],
  ['fi', 'Mannerheimintie 5 A 12', 'Mannerheimintie', '5 A', '12'],
  ['hu', 'Fő utca 11. II. emelet', 'Fő utca', '11.', 'II. emelet'],
  ['tr', 'İstiklal Cad. No:12 D:3', 'İstiklal Cad.', '12', 'D:3'],
  ['ru', 'ул. Тверская, д. 7, кв. 12', 'ул. Тверская', '7', 'кв. 12'],
  ['jp', '千代田1-1', '千代田', '1-1'],
  ['cn', '建国路88号', '建国路', '88号'],
])('%s: %s', (country, street, streetName, houseNumber, unit) => {
  expect(splitStreet({ country, street })).toEqual({ streetName, houseNumber, unit })
})

test.each([
  [{ country: 'us', street: 'PO Box 618' }, { poBox: 'PO Box 618' }],
  [{ country: 'us', street: 'RR 2 Box 15' }, { poBox: 'RR 2 Box 15' }],
  [{ country: 'de', street: 'Postfach 10 20 30' }, { poBox: 'Postfach 10 20 30' }],
  [
    { country: 'fr', street: '3 rue Haute BP 45' },
    { streetName: 'rue Haute', houseNumber: '3', poBox: 'BP 45' },
  ],
  [
    { country: 'us', street: '12 Main St', additional: 'Apt 4' },
    { streetName: 'Main St', houseNumber: '12', unit: 'Apt 4' },
  ],
  [
    { country: 'us', street: '12 Main St', additional: '4B' },
    { streetName: 'Main St', houseNumber: '12', unit: '4B' },
  ],
  [
    { country: 'us', street: '12 Main St', additional: 'Ring twice' },
    { streetName: 'Main St', houseNumber: '12' },
  ],
  [
    { country: 'gb', street: 'Flat 2', additional: '10 High St' },
    { streetName: 'High St', houseNumber: '10', unit: 'Flat 2' },
  ],
  [
    { country: 'nl', street: 'Kerkstraat', additional: '12a' },
    { streetName: 'Kerkstraat', houseNumber: '12a' },
  ],
  [{ country: 'gb', street: 'Church Lane', additional: 'Ring bell 5' }, { streetName: 'Church Lane' }],
  [{ country: 'us', street: null }, {}],
])('%j', (location, parts) => {
  expect(splitStreet(location)).toStrictEqual(parts)
})

test('every word of the street is in one of the parts', () => {
  const word = fc.constantFrom(
    'Main',
    'St',
    'rue',
    '12',
    '7b',
    'Apt',
    'bus',
    'PO Box',
    ',',
    'N',
    'bis',
    'Floor',
    'Kerkstraat',
  )
  const sorted = (text) =>
    text
      .split(/[\s,]+/)
      .filter(Boolean)
      .sort()
  fc.assert(
    fc.property(fc.array(word, { maxLength: 10 }), fc.constantFrom('us', 'be', 'fr', 'de'), (words, country) => {
      const street = words.join(' ')
      expect(sorted(Object.values(splitStreet({ country, street })).join(' '))).toEqual(sorted(street))
    }),
    { numRuns: 2000 },
  )
})

test.each([
  ['es', 'Gran Vía 28', '3º izq.', { streetName: 'Gran Vía', houseNumber: '28', unit: '3º izq.' }],
  ['pt', 'Rua Augusta 100', '2.º Esq', { streetName: 'Rua Augusta', houseNumber: '100', unit: '2.º Esq' }],
  ['dk', 'Nørrebrogade 45', '3. tv', { streetName: 'Nørrebrogade', houseNumber: '45', unit: '3. tv' }],
  ['fr', '1 rue Haute', '3e étage', { streetName: 'rue Haute', houseNumber: '1', unit: '3e étage' }],
  ['ca', '10-123 1/2 Main St', '', { streetName: 'Main St', houseNumber: '123 1/2', unit: '10' }],
  ['us', '123 Main St.Apt.4', '', { streetName: 'Main St.', houseNumber: '123', unit: 'Apt.4' }],
])('%s: finds the unit of "%s" and "%s"', (country, street, additional, parts) => {
  expect(splitStreet({ country, street, additional })).toEqual(parts)
})
