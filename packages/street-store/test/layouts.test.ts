import { createLocator, distanceBetween } from '@locative/core'
import { expect, test } from 'vitest'
import { emptyStore, file } from './registers.ts'

async function imported(country, lines) {
  const streets = await emptyStore()
  const result = await streets.import(file(`${country}.txt`, lines.join('\r\n')), { country })
  const locator = createLocator({ streets })
  const skipped = Object.fromEntries(result.skipped.map(({ reason, count }) => [reason, count]))
  const find = (street, fields) => locator.geocode({ country, street, ...fields })
  return { ...result, skipped, locator, find }
}

test('France: suffixes, arrondissements, former communes, and overseas', async () => {
  const { source, skipped, find, locator } = await imported('fr', [
    'id;numero;rep;nom_voie;code_postal;nom_commune;nom_ancienne_commune;x;y;lon;lat',
    'a;7;bis;Rue des Lilas;75019;Paris 19e Arrondissement;;650000;6860000;2.39;48.88',
    'b;99999;;Les Prés;49150;Baugé-en-Anjou;;1;1;-0.1;47.5',
    'c;3;;Rue Basse;49150;Baugé-en-Anjou;Bocé;1;1;-0.08;47.5',
    'd;1;;Rue du Port;97400;Saint-Denis;;1;1;55.45;-20.88',
  ])
  expect(source).toMatchObject({ layout: 'Base Adresse Nationale', licence: 'Licence Ouverte 2.0', houses: 3 })
  expect(skipped).toEqual({ 'no house number': 1 })
  expect(await find('7B rue des Lilas', { city: 'Paris' })).toMatchObject({ precision: 'address', lat: 48.88 })
  expect(await find('3 rue Basse', { city: 'Bocé' })).toMatchObject({ precision: 'address' })
  expect(await locator.reverse({ lat: 48.88, lon: 2.39 })).toMatchObject({
    street: '7 bis Rue des Lilas',
    city: 'Paris',
  })
})

test('Belgium: both languages, boxes, villages, and retired addresses', async () => {
  const { source, addresses, skipped, find, locator } = await imported('be', [
    'EPSG:31370_x,EPSG:31370_y,EPSG:4326_lat,EPSG:4326_lon,box_number,house_number,municipality_name_de,municipality_name_fr,municipality_name_nl,postcode,postname_fr,postname_nl,streetname_de,streetname_fr,streetname_nl,region_code,status',
    '1,1,50.83,4.37,,12,,Ixelles,Elsene,1050,,,,Rue de la Paix,Vredestraat,BE-BRU,current',
    '1,1,50.83,4.37,b2,12,,Ixelles,Elsene,1050,,,,Rue de la Paix,Vredestraat,BE-BRU,current',
    '1,1,50.831,4.37,,14,,Ixelles,Elsene,1050,,,,Rue de la Paix,Vredestraat,BE-BRU,retired',
    '1,1,51.04,3.76,,5,Gent,Gand,Gent,9050,,Gentbrugge/Ledeberg,,,Veldweg,BE-VLG,current',
  ])
  expect([source.credit, addresses, source.houses, skipped]).toEqual([
    expect.stringContaining('BeST'),
    3,
    2,
    { retired: 1 },
  ])
  expect(await find('Vredestraat 12', { city: 'Ixelles' })).toMatchObject({ precision: 'address' })
  expect(await find('rue de la Paix 12', { city: 'Elsene' })).toMatchObject({ precision: 'address' })
  expect(await find('Vredestraat 14', { postalCode: '1050' })).toMatchObject({ precision: 'street' })
  expect(await find('Veldweg 5', { city: 'Ledeberg' })).toMatchObject({ precision: 'address' })
  const first = async (text) => (await locator.search(text, { kinds: ['address'] }))[0]
  expect(await first('vredes 12')).toMatchObject({ street: 'Vredestraat 12', city: 'Elsene' })
  expect(await first('paix 12')).toMatchObject({ street: 'Rue de la Paix 12', city: 'Ixelles' })
  expect(await first('veldweg 5')).toMatchObject({ city: 'Gent' })
})

test('the Netherlands: letters, additions, and a whole code for each house', async () => {
  const { find, locator } = await imported('nl', [
    'openbareruimte;huisnummer;huisletter;huisnummertoevoeging;postcode;woonplaats;gemeente;provincie;x;y;lon;lat',
    'Molenpad;4;A;;1016GM;Amsterdam;Amsterdam;Noord-Holland;120000;486000;4.884;52.367',
    'Molenpad;7;;2;1016GL;Amsterdam;Amsterdam;Noord-Holland;120000;486000;4.885;52.368',
  ])
  expect(await find('Molenpad 4a', { postalCode: '1016 GM' })).toMatchObject({ precision: 'address', lat: 52.367 })
  expect(await find('Molenpad 7-2', { city: 'Amsterdam' })).toMatchObject({ precision: 'address', lat: 52.368 })
  for (const text of ['molenpad 4a 1016 gm', 'molenpad 4a 1016GM']) {
    expect(await locator.search(text, { kinds: ['address'] })).toMatchObject([
      { street: 'Molenpad 4A', postalCode: '1016 GM' },
    ])
  }
})

test('the United States: the post office or the municipality, and a code that lost its zero', async () => {
  const { find, locator } = await imported('us', [
    '\ufeffOID_,Add_Number,AddNo_Full,StNam_Full,Unit,Inc_Muni,Post_City,State,Zip_Code,Longitude,Latitude',
    '1,8,8A,North Pond Road,,Town of Hartford,White River Junction,VT,5001,-72.32,43.65',
    '2,9,9,Dry Gulch Trail,,Unincorporated,,AZ,85920,-109.1,33.8',
  ])
  for (const fields of [{ city: 'Hartford' }, { city: 'White River Jct' }, { postalCode: '05001-1234' }]) {
    expect(await find('8A N Pond Rd', fields)).toMatchObject({ precision: 'address' })
  }
  expect(await locator.reverse({ lat: 33.8, lon: -109.1 })).not.toHaveProperty('city')
})

test('Switzerland: the grid, two languages, and planned addresses', async () => {
  const { skipped, find } = await imported('ch', [
    'STN_LABEL;ADR_NUMBER;ZIP_LABEL;COM_NAME;COM_CANTON;ADR_STATUS;ADR_EASTING;ADR_NORTHING',
    'Sternweg;1;3012 Bern;Bern;BE;real;2600000;1200000',
    'Via Alta;2;6500 Bellinzona;Bellinzona;TI;real;2700000.0;1100000.0',
    'Seeweg / Chemin du Lac;3;2502 Biel/Bienne;Biel/Bienne;BE;real;2585000;1220000',
    'Neuweg;1;3012 Bern;Bern;BE;planned;2600100;1200000',
    'Altweg;1;3012 Bern;Bern;BE;real;600100;200000',
  ])
  expect(skipped).toEqual({ planned: 1, 'the position is not in degrees of latitude and longitude': 1 })
  const metresOff = async (street, postalCode, point) =>
    distanceBetween(await find(street, { postalCode }), point).distance * 1000
  // The grid's origin, and the worked example in swisstopo's description of the formulas.
  expect(await metresOff('Sternweg 1', '3012', { lat: 46.951083, lon: 7.438632 })).toBeLessThan(3)
  expect(await metresOff('Via Alta 2', '6500', { lat: 46.044131, lon: 8.730497 })).toBeLessThan(3)
  expect(await find('Chemin du Lac 3', { city: 'Bienne' })).toMatchObject({ precision: 'address' })
})

test('Australia: pipes, ranges, and a street in three columns', async () => {
  const { skipped, find } = await imported('au', [
    'ADDRESS_DETAIL_PID|FLAT_NUMBER|NUMBER_FIRST|NUMBER_LAST|LOT_NUMBER|STREET_NAME|STREET_TYPE|STREET_SUFFIX|LOCALITY_NAME|STATE|POSTCODE|LONGITUDE|LATITUDE',
    'a|3|15|19||WATTLE|STREET|N|ULTIMO|NSW|2007|151.19|-33.88',
    'b||||4|WATTLE|STREET|N|ULTIMO|NSW|2007|151.19|-33.89',
  ])
  expect(skipped).toEqual({ 'no house number': 1 })
  for (const line of ['3/15-19 Wattle St North', '17 Wattle St N']) {
    expect(await find(line, { postalCode: '2007' })).toMatchObject({ precision: 'address' })
  }
  expect(await find('16 Wattle St N', { postalCode: '2007' })).toMatchObject({ precision: 'street' })
})
