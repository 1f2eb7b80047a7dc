import '@locative/country-de'
import '@locative/country-it'
import '@locative/country-us'
import { expect, test } from 'vitest'
import { read, summary } from './files.ts'

test.each([
  '[{"nome":"Alessandria","cap":["15121","15122"]}]',
  '[{"nome":"Alessandria","cap":[15121,15122]}]',
  'comune,cap\nAlessandria,"15121, 15122"',
  'comune,cap\nAlessandria,15121 15122',
  'comune,cap\nAlessandria,15121/15122',
  'comune\tcap\nAlessandria\t15121;15122',
])('reads each code of the list in %j', async (text) => {
  expect(summary(await read(text, { country: 'it' }))).toEqual(['15121 | Alessandria AL', '15122 | Alessandria AL'])
})

test('a code in two parts, or formatted as a number, is no list', async () => {
  const result = await read('zip;city\n02114 3251;Boston\n94,063;Redwood City', { country: 'us' })
  expect(summary(result)).toEqual(['02114 | Boston MA', '94063 | Redwood City CA'])
})

test.each([
  ['postcode,municipal_name_fi,postcode_fi_name\n13720,Hattula,PAROLA', 'Parola'],
  ['postinumero,municipality,postitoimipaikka\n13720,Hattula,Parola', 'Parola'],
  ['postcode,municipality,postal town\n13720,Hattula,Parola', 'Parola'],
  ['postcode,municipal_name_fi\n13720,Hattula', 'Hattula'],
])('takes the postal town before the municipality in %j', async (text, town) => {
  expect(summary(await read(text, { country: 'fi' }))).toEqual([`13720 | ${town}`])
})

test('keeps a code that has only one coordinate, with no position', async () => {
  const result = await read('plz,ort,lat,lon\n80331,München,,11.575\n01067,Dresden,51.05,13.738', { country: 'de' })
  expect(summary(result)).toMatchObject([
    expect.stringContaining('51.05'),
    expect.stringMatching(/^80331 \| München[^|]*$/),
  ])
  expect(result.report.notes).toEqual([expect.stringMatching(/only one coordinate.*80331/)])
})

test.each([
  ['Coruña, A', 'A Coruña'],
  ["Hospitalet de Llobregat, L'", "L'Hospitalet de Llobregat"],
  ['Rozas de Madrid (Las)', 'Las Rozas de Madrid'],
  ['Vila Joiosa, la/Villajoyosa', 'La Vila Joiosa/Villajoyosa'],
  ['Castell, Sant Pere', 'Castell, Sant Pere'],
])('stores %s as %s', async (typed, stored) => {
  expect(summary(await read(`codigo_postal;municipio_nombre\n15001;${typed}`, { country: 'es' }))).toEqual([
    `15001 | ${stored}`,
  ])
})
