import '@locative/country-at'
import '@locative/country-au'
import '@locative/country-br'
import '@locative/country-ch'
import '@locative/country-es'
import '@locative/country-it'
import { readFileSync } from 'node:fs'
import { createLocator, getCountry, normalizeLocation, provinceOf, validateLocation } from '@locative/core'
import { conformanceChecks } from '@locative/core/testing'
import { createMemoryStore, createTownIndex } from '@locative/postal-store'
import { readPostalFile } from '@locative/postal-store/import'
import { describeWithReferenceData, referenceData } from '@locative/test-kit/files'
import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'

const codes = ['at', 'au', 'br', 'ch', 'es', 'it']
const faultyFields = (location) => validateLocation(location, { required: [] }).issues.map(({ field }) => field)
const bundled = (part) =>
  Promise.all(codes.map(async (code) => (await import(`@locative/country-${code}/${part}`)).default))

describe('rules', () => {
  test.each([
    ['au', 800, '0800', 'NT'],
    ['au', '2600', '2600', 'ACT'],
    ['au', '2620', '2620', 'NSW'],
    ['at', 'A-1140', '1140', '9'],
    ['at', 'AT 9900', '9900', '7'],
    ['at', '5280', '5280', '4'],
    ['br', 1310200, '01310-200', 'SP'],
    ['br', 'CEP: 69.301-000', '69301-000', 'RR'],
    ['br', '76801 000', '76801-000', 'RO'],
    ['ch', 'CH-2502', '2502', 'BE'],
    ['ch', '6535', '6535', 'GR'],
    ['es', 8001, '08001', 'B'],
    ['es', 'C.P. 52001', '52001', 'ML'],
    ['it', 186, '00186', 'RM'],
    ['it', 'I-20900', '20900', 'MB'],
    ['it', 'CAP 86170', '86170', 'IS'],
  ])('%s %j is %s in %s', (country, postalCode, official, province) => {
    expect(normalizeLocation({ country, postalCode }).postalCode).toBe(official)
    expect(provinceOf({ country, postalCode })).toBe(province)
  })

  test.each([
    ['au', '0100'],
    ['at', '0999'],
    ['br', '00999-000'],
    ['br', '01310'],
    ['ch', '80011'],
    ['es', '53000'],
    ['it', '49100'],
  ])('%s %s is no code', (country, postalCode) => {
    expect(faultyFields({ country, postalCode })).toEqual(['postalCode'])
  })

  test.each([
    ['au', '0872', ['NT', 'SA', 'WA'], 'QLD'],
    ['au', '2000', ['New South Wales', 'N.S.W.'], 'VIC'],
    ['at', '1210', ['Wien', 'NÖ', 'AT-9'], 'Tirol'],
    ['br', '29010-000', ['Espirito Santo'], 'RJ'],
    ['ch', '8640', ['SG', 'Saint-Gall', 'Svitto'], 'ZH'],
    ['es', '20001', ['Gipuzkoa', 'Guipúzcoa'], 'Bizkaia'],
    ['it', '39100', ['BZ', 'Bozen', 'Südtirol'], 'Trento'],
    ['it', '07026', ['SS', 'OT'], 'CA'],
  ])('%s %s lies in %j, and not in %s', (country, postalCode, provinces, other) => {
    expect(provinces.flatMap((province) => faultyFields({ country, postalCode, province }))).toEqual([])
    expect(faultyFields({ country, postalCode, province: other })).toEqual(['province'])
  })

  test.each([
    ['au', { place: 'Mclaren Vale Dc' }, 'McLaren Vale DC'],
    ['at', { place: 'Graz,01.Bez.:Innere Stadt' }, 'Graz'],
    ['ch', { place: 'Biel/Bienne 6' }, 'Biel/Bienne'],
    ['es', { place: 'Cuesta Del Rio, La (Aldea)' }, 'La Cuesta del Rio'],
    ['es', { place: "Escala, L'", admin3Name: "l'Escala" }, "L'Escala"],
    ['es', { place: 'Xabia/Javea', admin3Name: 'Jávea / Xàbia' }, 'Xàbia/Jávea'],
    ['it', { place: "Citta' Di Castello" }, 'Città di Castello'],
    ['it', { place: "Ca' D'Andrea" }, "Ca' d'Andrea"],
  ])('%s writes the place %j as %s', (code, row, name) => {
    expect(getCountry(code).geonames.place({ admin2Name: '', admin3Name: '', ...row })).toBe(name)
  })

  test('a CEP falls back to few codes, all in its own state', () => {
    const { coarser, province } = getCountry('br').postalCode
    fc.assert(
      fc.property(fc.integer({ min: 1_000_000, max: 99_999_999 }), (number) => {
        const { postalCode } = normalizeLocation({ country: 'br', postalCode: number })
        expect(coarser(postalCode).length).toBeLessThan(20)
        for (const wider of coarser(postalCode)) expect(province(wider)).toEqual(province(postalCode))
      }),
    )
  })

  test.each([
    ['at', '5020', 'Salzburg'],
    ['au', '2620', 'Queanbeyan'],
    ['br', '01310-200', 'São Paulo'],
    ['ch', '2502', 'Biel/Bienne'],
    ['es', '28013', 'Madrid'],
    ['it', '20121', 'Milano'],
  ])('the bundled data has %s %s, %s', async (country, postalCode, city) => {
    const locator = createLocator({ store: createMemoryStore(await bundled('postal')) })
    expect(await locator.lookup({ country, postalCode })).toMatchObject({ city, lat: expect.any(Number) })
  })
})

describeWithReferenceData('with full GeoNames data', () => {
  const fileOf = (code) => referenceData(`geonames/${code.toUpperCase()}.txt`)
  let imported
  let locator
  beforeAll(async () => {
    imported = await readPostalFile(codes.map(fileOf))
    locator = createLocator({
      store: createMemoryStore(imported.datasets),
      towns: createTownIndex(await bundled('towns')),
    })
  })
  const verifies = async (location) => (await locator.verify(location, { required: [] })).valid

  test('every row has a valid code, in the province that the rules give', () => {
    expect(imported.report.skipped).toBe(0)
    expect(imported.report.notes.join()).not.toMatch(/contradict/)
    for (const { country, columns } of imported.datasets) {
      expect(columns.postalCode.filter((postalCode) => !provinceOf({ country, postalCode }))).toEqual([])
    }
  })

  test.each(codes)('%s conforms', async (code) => {
    const { examples } = await import(`../../../packages/country-${code}/test/examples.ts`)
    const dataset = imported.datasets.find(({ country }) => country === code)
    expect(dataset.coverage).toBe(code === 'br' ? 'partial' : 'full')
    for (const { run } of conformanceChecks(getCountry(code), { dataset, examples })) run()
  })

  test.each([
    ['br', '01310-200', 'São Paulo'],
    ['br', '08210-040', 'São Paulo'],
    ['br', '22041-001', 'Rio de Janeiro'],
    ['br', '40301-110', 'Salvador'],
    ['br', '70002-900', 'Brasília'],
    ['br', '72010-010', 'Brasília'],
    ['br', '76801-000', 'Porto Velho'],
    ['br', '13207-000', 'Jundiaí'],
    ['br', '89010-001', 'Blumenau'],
    ['br', '87013-000', 'Maringá'],
    ['br', '35400-000', 'Ouro Preto'],
    ['it', '48121', 'Ravenna'],
    ['it', '47521', 'Cesena'],
    ['at', '1190', 'Wien'],
    ['es', '08901', "L'Hospitalet de Llobregat"],
  ])('%s %s is %s', async (country, postalCode, city) => {
    expect((await locator.lookup({ country, postalCode }))?.city).toBe(city)
    expect(await verifies({ country, postalCode, city })).toBe(true)
  })

  test.each([
    ['ch', '2502', ['Biel', 'Bienne', 'Biel/Bienne'], 'Bern'],
    ['ch', '1211', ['Genève 14', 'Genf'], 'Basel'],
    ['ch', '9305', ['Berg', 'Berg SG'], 'Chur'],
    ['at', '9020', ['Klagenfurt', 'Klagenfurt am Wörthersee'], 'Graz'],
    ['at', '7400', ['Oberwart'], 'Wien'],
    ['es', '03001', ['Alicante', 'Alacant'], 'Madrid'],
    ['es', '20001', ['San Sebastián', 'Donostia'], 'Bilbao'],
    ['it', '39100', ['Bolzano', 'Bozen'], 'Roma'],
  ])('%s %s is each of %j, and not %s', async (country, postalCode, cities, other) => {
    for (const city of cities) expect([city, await verifies({ country, postalCode, city })]).toEqual([city, true])
    expect(await verifies({ country, postalCode, city: other })).toBe(false)
  })

  test.each(['at', 'au', 'ch', 'es'])('verify accepts 95 in 100 business addresses in %s', async (code) => {
    const lines = readFileSync(referenceData('addresses/businesses.jsonl'), 'utf8').trim().split('\n')
    const rows = lines.map((line) => JSON.parse(line)).filter(({ country }) => country === code)
    const verdicts = await Promise.all(rows.map(({ expected }) => verifies({ ...expected, country: code })))
    expect(verdicts.filter(Boolean).length / rows.length).toBeGreaterThanOrEqual(0.95)
  })
})
