import '@locative/country-world'
import '@locative/country-be'
import '@locative/country-de'
import '@locative/country-fr'
import '@locative/country-gb'
import '@locative/country-nl'
import '@locative/country-us'
import { overrideCountry } from '@locative/core'
import usPostal from '@locative/country-us/postal'
import { expect, test } from 'vitest'
import { describeColumns } from '../../src/import/index.ts'
import { createMemoryStore, createPostalDataset } from '../../src/index.ts'
import { encode, read, summary } from './files.ts'

test.each([
  [
    'La Poste',
    'fr',
    '#Code_commune_INSEE;Nom_de_la_commune;Code_postal;Libellé_d_acheminement;Ligne_5\n01053;BOURG EN BRESSE;01000;BOURG EN BRESSE;\n69381;LYON 01;69001;LYON;',
    ['01000 | Bourg en Bresse 01', '69001 | Lyon 69'],
  ],
  [
    'Japan Post',
    'jp',
    encode('27127,"530  ","5300001","ｵｵｻｶﾌ","ｵｵｻｶｼｷﾀｸ","ｳﾒﾀﾞ","大阪府","大阪市北区","梅田",0,0,1,0,0,0', 'shift_jis'),
    ['530-0001 | 大阪市北区 27'],
  ],
  [
    'Japan Post’s businesses',
    'jp',
    '27127,"ｵｵｻｶｼﾔｸｼﾖ","大阪市役所","大阪府","大阪市北区","中之島","１丁目","5308201","530  ","大阪北",0,0,0',
    ['530-8201 | 大阪市北区 27'],
  ],
  [
    'Česká pošta',
    'cz',
    encode('NAZCOBCE;PSC;NAZPOST;KODOKRESU\nŘež;25068;Husinec;3209', 'windows-1250'),
    ['250 68 | Řež'],
  ],
  ['Poczta Polska', 'pl', encode('PNA;MIEJSCOWOŚĆ;ULICA;GMINA\n90-001;Łódź;;Łódź', 'windows-1250'), ['90-001 | Łódź']],
  [
    'a Russian list',
    'ru',
    encode('Индекс;Город\n190000;Санкт-Петербург', 'windows-1251'),
    [/^190000 \| Санкт-Петербург/],
  ],
  [
    'swisstopo',
    'ch',
    'Ortschaftsname;PLZ4;Zusatzziffer;Gemeindename;BFS-Nr;Kantonskürzel;E;N\nEmmenbrücke;6020;00;Emmen;1024;LU;8.27;47.08',
    ['6020 | Emmenbrücke LU | 47.08 8.27'],
  ],
  [
    'the Census gazetteer',
    'us',
    'GEOID\tALAND\tAWATER\tALAND_SQMI\tAWATER_SQMI\tINTPTLAT\tINTPTLONG     \n10001\t1615692\t0\t0.624\t0.\t40.75\t-73.99   ',
    ['10001 | NY | 40.75 -73.99'],
  ],
  [
    'the ONS directory',
    'gb',
    'pcd,pcds,doterm,oseast1m,osnrth1m,country,lat,long\nM1  1AE,M1 1AE,,384756,398553,E92000001,53.48,-2.23',
    ['M1 | 53.48 -2.23'],
  ],
  [
    'a British list with the nations',
    'gb',
    'postcode,town,country\nCF10,Cardiff,Wales\nBT1,Belfast,Northern Ireland',
    [/^BT1 \| Belfast/, /^CF10 \| Cardiff/],
  ],
  [
    'a German list with its Land',
    'de',
    'PLZ;Ort;Land\n80331;München;BY\n10115;Berlin;BE',
    ['10115 | Berlin BE', '80331 | München BY'],
  ],
  [
    'Correos de México',
    'mx',
    'El catálogo, de uso particular.\nd_codigo|d_asenta|D_mnpio|d_estado|d_ciudad|d_CP|c_estado\n44100|Centro|Guadalajara|Jalisco||44101|14',
    ['44100 | Guadalajara JAL'],
  ],
  ['Posten Bring', 'no', '9008\tTROMSØ\t5501\tTROMSØ\tG', ['9008 | TROMSØ']],
  [
    'CTT',
    'pt',
    'cod_distrito,nome_localidade,num_cod_postal,ext_cod_postal,desig_postal\n13,Porto,4000,008,PORTO',
    ['4000-008 | PORTO'],
  ],
  [
    'Dataforsyningen',
    'dk',
    '[{"nr":"8000","navn":"Aarhus C","bbox":[10.1,56.1,10.2,56.2],"visueltcenter":[10.2,56.15],"kommuner":[{"kode":"0751"}]}]',
    ['8000 | Aarhus C | 56.15 10.2'],
  ],
  ['bpost', 'be', 'Postcode;Plaatsnaam;Deelgemeente;Provincie\n3000;Leuven;Neen;VLAAMS-BRABANT', ['3000 | Leuven VBR']],
  ['a name beside a code', 'be', 'postal,name,province\n2000,Antwerpen,Antwerpen', ['2000 | Antwerpen VAN']],
  [
    'headings that we do not know',
    'is',
    'Númer;Staður\n600;Akureyri\n101;Reykjavík',
    ['101 | Reykjavík', '600 | Akureyri'],
  ],
  ['years among the headings', 'be', 'zip,city,2023,2024\n3000,Leuven,5,6', ['3000 | Leuven VBR']],
  ['one column', 'be', 'Our codes\nPostcode\n3000', ['3000 | VBR']],
  [
    'a village called Cap',
    'be',
    '3000,Leuven\n3001,Cap\n3010,Kessel-Lo',
    ['3000 | Leuven VBR', '3001 | Cap VBR', '3010 | Kessel-Lo VBR'],
  ],
  ['a region’s number', 'fr', 'cp;ville;region\n75001;Paris;11', ['75001 | Paris 75']],
])('reads %s', async (_, country, content, expected) => {
  const result = await read(content, { country })
  expect(summary(result)).toEqual(expected.map((line) => (line instanceof RegExp ? expect.stringMatching(line) : line)))
  expect(result.report.problems).toEqual([])
})

test('takes the code page from the country that the rows name', async () => {
  expect(summary(await read(encode('zip,city,country\n30100,Plzeň,CZ', 'windows-1250')))).toEqual(['301 00 | Plzeň'])
})

test('says which columns it used', async () => {
  const { report } = await read('id;CP;Ville;gps\n7;69001;Lyon;45.77,4.83', { country: 'fr' })
  expect(describeColumns(report)).toEqual([
    'Columns: postal code = CP, place = Ville, latitude = gps, longitude = gps.',
    'Not used: id.',
  ])
})

test('known data decides between two columns of numbers, and without it both are listed', async () => {
  const content = '69266;Villeurbanne;69100\n69100;Irigny;69540'
  await expect(read(content, { country: 'fr' })).rejects.toMatchObject({
    code: 'AMBIGUOUS_COLUMNS',
    message: expect.stringContaining('column 1 (69266, 69100); column 3 (69100, 69540)'),
  })
  const known = [
    { postalCode: '69100', city: 'Villeurbanne' },
    { postalCode: '69540', city: 'Irigny' },
  ]
  const reference = createMemoryStore([createPostalDataset({ country: 'fr' }, known)])
  expect(summary(await read(content, { country: 'fr', reference }))).toEqual([
    '69100 | Villeurbanne 69',
    '69540 | Irigny 69',
  ])
})

test('a list of municipalities is not taken for postal codes', async () => {
  await expect(read('COM;LIBELLE\n69266;Villeurbanne', { country: 'fr' })).rejects.toThrow(
    /Nothing confirms that COM \(69266\)/,
  )
})

test('a border place keeps its province, and one that is far from it is corrected', async () => {
  const result = await read('zip,city,state\n07030,Hoboken,NY\n94063,Redwood City,NY', {
    country: 'us',
    reference: createMemoryStore([usPostal]),
  })
  expect(summary(result)).toEqual(['07030 | Hoboken NY', '94063 | Redwood City CA'])
  expect(result.report.notes).toEqual([
    expect.stringMatching(/kept: 1 row, 07030/),
    expect.stringMatching(/corrected: 1 row, 94063/),
  ])
})

test('GeoNames data is partial where the country says so', async () => {
  const restore = overrideCountry('is', { geonames: { coverage: 'partial' } })
  const coverage = async (content) => (await read(content)).datasets[0].coverage
  expect([
    await coverage('IS\t600\tAkureyri\t\t\t\t\t\t\t65.68\t-18.1\t4'),
    await coverage('zip,country\n600,is'),
  ]).toEqual(['partial', 'full'])
  restore()
})

test('a spreadsheet’s error or a row’s number in the first column is no remark', async () => {
  const rows = ['id,zip,city', '#N/A,1000,Brussel', '#REF!,2000,Antwerpen', '#3,9000,Gent', '# 4,4000,Liège']
  const { datasets } = await read(rows.join('\n'), { country: 'be' })
  expect(datasets[0].columns.postalCode.toSorted()).toEqual(['1000', '2000', '9000'])
})
