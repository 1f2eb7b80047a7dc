import { expect, test } from 'vitest'
import { decodeText } from '../src/extend.ts'

const bytes = (text) => Buffer.from(text, 'latin1')

test.each([
  ['UTF-8 with a mark', Buffer.from('\uFEFFLiège'), 'Liège'],
  ['UTF-16', Buffer.from('\uFEFFLiège', 'utf16le'), 'Liège'],
  ['UTF-16, big-endian with no mark', Buffer.from('Liège', 'utf16le').swap16(), 'Liège'],
  ['Windows-1252', bytes('l\x92Isle Li\xe8ge'), 'l’Isle Liège'],
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from('Liège, Köln '), bytes('\xff')]), 'Liège, Köln \uFFFD'],
  ['UTF-8 that was damaged before', Buffer.from('Li\uFFFDge'), 'Li\uFFFDge'],
  ['what XML declares', bytes('<?xml encoding="ISO-8859-2"?>\xa3\xf3d\xbc'), '<?xml encoding="ISO-8859-2"?>Łódź'],
  ['what HTML declares', bytes('<meta charset=koi8-r>\xf5\xc6\xc1'), '<meta charset=koi8-r>Уфа'],
  ['past an unknown declaration', bytes('<meta charset=x>\xe8'), '<meta charset=x>è'],
])('decodes %s', (_, file, text) => {
  expect(decodeText(file)).toBe(text)
})

const hex = (text) => Buffer.from(text, 'hex')

test.each([
  ['cz', bytes('M\xecln\xedk, \x8e\xef\xe1r'), 'Mělník, Žďár'],
  ['cz', bytes('Byst\xf8ice, Hole\xb9ov, \xaeatec, Dob\xf8\xed\xb9ek'), 'Bystřice, Holešov, Žatec, Dobříšek'],
  ['pl', bytes('\xa3\xf3d\x9f'), 'Łódź'],
  ['tr', bytes('\xddzmir, Mu\xf0la'), 'İzmir, Muğla'],
  ['lt', bytes('Klaip\xebda'), 'Klaipėda'],
  ['ru', hex('cceef1eae2e0'), 'Москва'],
  ['ru', hex('edcfd3cbd7c1'), 'Москва'],
  ['ru', bytes('M\xfcnchen'), 'München'],
  ['gr', hex('c1e8deede1'), 'Αθήνα'],
  ['jp', hex('938c8b9e9373'), '東京都'],
  ['kr', hex('bcadbfef'), '서울'],
  ['cn', hex('b1b1bea9cad0'), '北京市'],
  ['tw', hex('a578a55fa5ab'), '台北市'],
  ['de', bytes('M\x9fnchen, D\x9fren'), 'München, Düren'],
  ['fr', bytes('\xc9VRY, L\x92Ha\xff-les-Roses, n\xb0 5'), 'ÉVRY, L’Haÿ-les-Roses, n° 5'],
  ['jp', Buffer.from('東京都'), '東京都'],
])('tries the code pages of %s', (country, file, text) => {
  expect(decodeText(file, { country })).toBe(text)
})
