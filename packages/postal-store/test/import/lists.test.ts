import '@locative/country-de'
import '@locative/country-gb'
import '@locative/country-us'
import { describe, expect, test } from 'vitest'
import { csvLine, describeAddressColumns, isAddressList, openAddressList, plainCell } from '../../src/import/index.ts'
import { file, sheetRows, workbook } from './files.ts'

async function rowsOf(content, options) {
  const rows = []
  for await (const row of (await openAddressList(file(content), options)).rows()) rows.push(row)
  return rows
}

/** A file with these headings, and a row for each record. */
const table = (headings, ...records) =>
  [headings, ...records.map((record) => headings.map((heading) => record[heading]))].map(csvLine).join('')

const addressesOf = async (content, options = { country: 'us' }) =>
  (await rowsOf(content, options)).map(({ address: { location, text } }) => ({ ...location, ...(text && { text }) }))

const boston = { country: 'us', street: '12 Elm St', city: 'Boston', province: 'MA', postalCode: '02114' }
const flat = { ...boston, additional: 'Apt 4' }

/** The cells of `flat`, under the headings of its street, second line, town, state, code and country. */
function filled(headings) {
  const values = ['12 Elm St', 'Apt 4', 'Boston', 'MA', '02114', 'US']
  return Object.fromEntries(headings.map((heading, at) => [heading, values[at]]))
}

describe('the export of', () => {
  test('Google Contacts', async () => {
    const parts = ['Street', 'Extended Address', 'City', 'Region', 'Postal Code', 'Country']
    const of = (number, names = parts) => names.map((name) => `Address ${number} - ${name}`)
    const all = ['Label', 'Formatted', 'PO Box', ...parts]
    const headings = ['First Name', 'Location', 'E-mail 1 - Value', ...of(1, all), ...of(2, all), 'Website 1 - Value']
    const csv = table(
      headings,
      { ...filled(of(1)), 'Address 1 - Label': 'Home', 'Address 1 - Formatted': '12 Elm St\nApt 4\nBoston, MA 02114' },
      filled(of(2)),
      { 'Address 1 - Formatted': '9 Oak St\nHouston, TX 77002' },
      { 'Address 1 - PO Box': '7', 'Address 1 - City': 'Salem' },
      { 'Address 1 - Street': '1 High St\nRear ::: 2 Low St', 'Address 1 - City': 'Salem ::: Boston' },
    )
    expect(await addressesOf(csv)).toEqual([
      flat,
      flat,
      { country: 'us', text: '9 Oak St\nHouston, TX 77002' },
      { country: 'us', street: 'PO Box 7', city: 'Salem' },
      { country: 'us', street: '1 High St', additional: 'Rear', city: 'Salem' },
    ])
  })

  test.each([
    [
      'Outlook',
      ['Business', 'Home', 'Other'],
      '% Street|% Street 2|% City|% State|% Postal Code|% Country/Region|% Street 3|% Address PO Box|% Address|% Phone',
    ],
    ['German Outlook', ['geschäftlich', 'privat'], 'Straße %|Straße % 2|Ort %|Region %|Postleitzahl %|Land/Region %'],
    [
      'French Outlook',
      ['bureau', 'domicile'],
      'Rue (%)|Rue (%) 2|Ville (%)|Région (%)|Code postal (%)|Pays/Région (%)',
    ],
    [
      'Shopify’s orders',
      ['Billing', 'Shipping'],
      '% Address1|% Address2|% City|% Province|% Zip|% Country|% Name|% Street|% Company|% Province Name',
    ],
    [
      'Shopify’s customers',
      ['Default Address'],
      '% Address1|% Address2|% City|% Province Code|% Zip|% Country Code|% Company|% Phone',
    ],
    [
      'WooCommerce',
      ['billing', 'shipping'],
      '%_address_1|%_address_2|%_city|%_state|%_postcode|%_country|%_company|%_email',
    ],
    [
      'WooCommerce’s plug-ins',
      ['Billing', 'Shipping'],
      'Address 1 (%)|Address 2 (%)|City (%)|State Code (%)|Postcode (%)|Country Code (%)|Email (%)',
    ],
  ])('%s gives each row’s own address', async (_, groups, pattern) => {
    const columns = groups.map((group) => pattern.replaceAll('%', group).split('|'))
    const csv = table(['Name', 'E-mail Address', 'Order Status', ...columns.flat(), 'Location'], ...columns.map(filled))
    expect(await addressesOf(csv, {})).toEqual(groups.map(() => flat))
  })

  test('Shopify, whose "Street" has both lines', async () => {
    const csv =
      'Billing Street,Billing Address1,Billing Address2,Billing City,Billing Zip,Billing Province\n"12 Elm St, Apt 4",12 Elm St,Apt 4,Boston,\'02114,MA'
    expect(await addressesOf(csv)).toEqual([flat])
  })

  test('WooCommerce, with both lines in one column', async () => {
    const csv = 'Address 1&2 (Billing),City (Billing),Address 1&2 (Shipping),City (Shipping)\n,,12 Elm St,Boston'
    expect(await addressesOf(csv)).toEqual([{ country: 'us', street: '12 Elm St', city: 'Boston' }])
  })

  test('Mailchimp does not give the place where someone signed up', async () => {
    const row = "a@example.com,12 Elm St  Boston  MA  02114  US,2,'40.71,'-74.0,US,NY"
    const text = '12 Elm St, Boston, MA, 02114, US'
    expect(await addressesOf(`Email Address,Address,MEMBER_RATING,LATITUDE,LONGITUDE,CC,REGION\n${row}`, {})).toEqual([
      { country: '', text },
    ])
    expect(await addressesOf(`Email Address,Address,Rating,LATITUDE,LONGITUDE,CC,REGION\n${row}`, {})).toEqual([
      { country: 'us', text, province: 'NY', lat: 40.71, lon: -74 },
    ])
  })
})

test('of two addresses the more complete is read, unless a column is named', async () => {
  const csv =
    'Work Street,Work City,Work Zip,Home Street,Home City,Home Zip\n,Salem,,1 A St,Boston,02114\n2 B St,Salem,01970,1 A St,Boston,02114'
  const towns = async (columns) => (await addressesOf(csv, { columns })).map(({ city }) => city)
  expect(await towns()).toEqual(['Boston', 'Salem'])
  expect(await towns({ zip: 'home zip' })).toEqual(['Boston', 'Boston'])
  expect(describeAddressColumns(await openAddressList(file(csv)))).toEqual([
    'Columns: street = Work Street, postalCode = Work Zip, city = Work City; or street = Home Street, postalCode = Home Zip, city = Home City.',
  ])
})

test('"Postal address" beside a code is the street', async () => {
  expect(await addressesOf('Postal address,Postcode\n"Vernon Road, Luton",LU1 1AA', { country: 'gb' })).toEqual([
    { country: 'gb', street: 'Vernon Road, Luton', postalCode: 'LU1 1AA' },
  ])
})

test('a coordinate that cannot be read is only missing', async () => {
  expect(await addressesOf('zip,lat,lon\n02114,unknown,n/a')).toEqual([{ country: 'us', postalCode: '02114' }])
})

test('hidden rows are left out with one note, unless they are asked for', async () => {
  const book = workbook({ A: sheetRows('zip\n94063') + sheetRows('94301').replace('<row', '<row hidden="1"') })
  const notes = []
  expect(await rowsOf(book, { onNote: (note) => notes.push(note) })).toMatchObject([{ line: 2, cells: ['94063'] }])
  expect(notes).toEqual(['1 hidden row of "A" was left out.'])
  expect(await rowsOf(book, { hidden: 'rows' })).toMatchObject([{ line: 2 }, { line: 3, isHidden: true }])
})

test.each([
  ['name,address,city,zip\nShop,12 Elm St,Boston,02114', true],
  ['name,address\nShop,"12 Elm St, Boston"', true],
  ['zip,city,lat,lon\n02114,Boston,42.4,-71.1', false],
  ['postcode,straat,plaats\n1012 AB,Damrak,Amsterdam', false],
  ['US\t02114\tBoston\tMassachusetts\tMA\t\t\t\t\t42.4\t-71.1\t4', false],
  ['<html>', false],
])('tells whether %j is a list of addresses', async (text, expected) => {
  expect(await isAddressList(file(text))).toBe(expected)
})

test('a formula is written as text, and read back as it was', () => {
  const cells = ['=1+1', '+32 9 123', '@home', '-5', 'a']
  expect(csvLine(cells)).toBe("'=1+1,'+32 9 123,'@home,-5,a\n")
  expect(csvLine(cells).split(',').map(plainCell)).toEqual(cells)
})

describe('a vCard file', () => {
  const card = (...lines) => ['BEGIN:VCARD', ...lines, 'END:VCARD', ''].join('\r\n')

  test('gives a row for each address, and one for a card that has none', async () => {
    const cards = [
      card(
        'VERSION:3.0',
        'FN:Test\\, Ann',
        'PHOTO;ENCODING=b:AAAA',
        ' ADR:AAAA',
        'item1.ADR;type=HOME;type=pref:;Apt 4;12 Elm',
        '  St;Boston;MA;02114;USA',
        'adr;type=work:;;9 Oak St;Houston;;;',
      ),
      card('VERSION:3.0', 'N:Test;Bo;;;', 'TEL:555 0100', 'ADR:;;;;;;'),
    ].join('')
    expect((await rowsOf(cards)).map(({ cells }) => cells.slice(0, 5).join('|'))).toEqual([
      'Test, Ann||||home',
      'Test, Ann||||work',
      'Bo Test|||555 0100|',
    ])
    expect(await addressesOf(cards)).toEqual([
      flat,
      { country: 'us', street: '9 Oak St', city: 'Houston' },
      { country: 'us' },
    ])
  })

  test.each([
    ['ADR;HOME;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:;;Weg 5;M=C3=\r\n=BCnchen;;80331;Deutschland'],
    ['ADR;CHARSET=ISO-8859-1;QUOTED-PRINTABLE:;;Weg 5;M=FCnchen;;80331;DE'],
    ['ADR;LABEL="Weg 5\\n80331 München\\nGermany":;;;;;;'],
    ['LABEL;TYPE=HOME:Weg 5\\n80331 München\\nGermany'],
  ])('reads %j', async (line) => {
    expect(await addressesOf(card(line))).toMatchObject([
      { country: 'de', street: 'Weg 5', postalCode: '80331', city: 'München' },
    ])
  })
})
