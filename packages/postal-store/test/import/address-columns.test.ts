import '@locative/country-de'
import '@locative/country-us'
import { expect, test } from 'vitest'
import { findAddresses } from '../../src/import/columns/addresses.ts'

test.each([
  [
    'Facility Name,Address,City/Town,State/Province,ZIP Code',
    'A,1 Main St,B,TX,77002',
    '- street city province postalCode',
  ],
  ['Address Line 1,Address Line 2,Address Line 3,Postcode', 'a,b,c,M1 1AE', 'street additional line3 postalCode'],
  ['name,formatted_address,Email Address', 'A,1 Main St,a1@b.c', '- address -'],
  [
    'Straat,Huisnummer,Toevoeging,Postcode,Woonplaats',
    'a,1,A,1012 AB,b',
    'street houseNumber numberSuffix postalCode city',
  ],
  [
    'Nr,Name,Straße,Nr.,PLZ,Ort,Land',
    '1,A,Weg,5,80331,München,Deutschland',
    '- - street houseNumber postalCode city country',
  ],
  ['Anschrift,PLZ/Ort', 'Weg 5,80331 München', 'street locality'],
  [
    "N°,Rue,Complément d'adresse,Code postal,Ville",
    '16,a,b,75001,Paris',
    'houseNumber street additional postalCode city',
  ],
  [
    'Dirección,Número,C.P.,Población,Provincia,País',
    'a,1,28013,b,c,ES',
    'street houseNumber postalCode city province country',
  ],
  ['Indirizzo,Civico,CAP,Comune,Prov.', 'a,1,00184,Roma,RM', 'street houseNumber postalCode city province'],
  ['addr:housenumber,addr:street,addr:city,addr:postcode', '1,a,b,12345', 'houseNumber street city postalCode'],
  [
    'BillingCity,ShippingStreet,ShippingCity,ShippingPostalCode,Country',
    'a,b,c,12345,US',
    '- street city postalCode country',
  ],
  ['Provider Address,Provider City Name,Provider State Code,ZIP', '1 a,b,CA,94063', 'street city province postalCode'],
  ['Address,City,Customer Zip,Birth City,Order State', '1 a,b,94063,c,paid', 'street city postalCode - -'],
  ['Ethnicity,MSTREET1,MCITY,MSTATE,MZIP', 'x,a,b,CA,94063', '- street city province postalCode'],
  [
    'Address 1 - Street,Address 1 - City,Address 1 - Region,Address 1 - Postal Code',
    'a,b,CA,94063',
    'street city province postalCode',
  ],
  [
    'First Line Mailing Address,Second Line Mailing Address,Mailing Address City Name',
    'a,b,c',
    'street additional city',
  ],
  ['cust_addr,cust_city,cust_st,cust_zip', 'a,b,CA,94063', 'street city province postalCode'],
  ['Name,Location', 'a,1 Main St Salem OR', '- address'],
  ['City,Region,Unit,X,Y', 'a,West,Sales,550000,4100000', 'city - - - -'],
  ['zip,locative_city,locative_street,locative_postal_code', '94063,a,b,94063', 'postalCode - - -'],
  ['Shop,Redwood City,Main Street', 'Shop,Garden City,High Street', '- - -'],
])('reads the headings %s', (headings, row, expected) => {
  const [columns] = findAddresses({ headings: headings.split(','), rows: [row.split(',')] }, { country: 'us' })
  const kindAt = new Map(Object.entries(columns).map(([kind, column]) => [column, kind]))
  expect(
    headings
      .split(',')
      .map((_, at) => kindAt.get(at) ?? '-')
      .join(' '),
  ).toBe(expected)
})

test('one named column chooses among a row’s addresses', () => {
  const headings = ['Billing City', 'Billing Zip', 'Shipping City', 'Shipping Zip']
  const [columns] = findAddresses(
    { headings, rows: [['a', '1', 'b', '2']] },
    { columns: { postalCode: 'shipping zip' } },
  )
  expect(columns).toEqual({ city: 2, postalCode: 3 })
})

test('a German Land that holds states is the province', () => {
  const [columns] = findAddresses({ headings: ['PLZ', 'Land'], rows: [['80331', 'BY']] }, { country: 'de' })
  expect(columns).toEqual({ postalCode: 0, province: 1 })
})
