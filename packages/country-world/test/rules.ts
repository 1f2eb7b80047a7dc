import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import {
  countryName,
  describeFields,
  formatLocation,
  getCountry,
  listCountries,
  mapLinks,
  normalizeLocation,
  provinceOf,
  renderLocation,
  validateLocation,
} from '@locative/core'
import { findProvince } from '@locative/core/extend'
import { describeWithReferenceData, referenceData } from '@locative/test-kit/files'
import { describe, expect, test } from 'vitest'

const everyCountry = () => listCountries().map(({ code }) => getCountry(code))
const issuesOf = (location) => validateLocation(location, { required: [] }).issues
const everyExample = () =>
  everyCountry().flatMap(({ code, postalCode }) =>
    (postalCode?.examples ?? []).map((example) => ({ country: code, postalCode: example })),
  )

function formatting() {
  const filled = {
    name: 'Aaa',
    organization: 'Bbb',
    street: 'Ccc',
    additional: 'Ddd',
    district: 'Eee',
    city: 'Fff',
    province: 'Gggg',
    postalCode: 'H8H8H8H8',
    sortingCode: 'Jjj',
  }

  test('every filled field appears, together and alone, unless it is hidden', () => {
    const faults = []
    for (const { code, languages } of everyCountry()) {
      for (const locale of ['en', languages[0]]) {
        const whole = { country: code, ...filled }
        const texts = [formatLocation(whole, { locale }), String(renderLocation(whole, { locale }))]
        for (const [field, value] of Object.entries(filled)) {
          const alone = formatLocation({ country: code, [field]: value }, { locale })
          if (![...texts, alone].every((text) => text.includes(value))) faults.push(`${code} ${locale} drops ${field}`)
          if (formatLocation(whole, { locale, hide: [field] }).includes(value)) faults.push(`${code} shows ${field}`)
        }
      }
    }
    expect(faults).toEqual([])
  })

  test('no two fields run together in Latin script', () => {
    const runTogether = /(Aaa|Bbb|Ccc|Ddd|Eee|Fff|Gggg|H8H8H8H8|Jjj){2}/
    const faulty = everyCountry().filter(({ code }) => runTogether.test(formatLocation({ country: code, ...filled })))
    expect(faulty.map(({ code }) => code)).toEqual([])
  })

  test('every map link has the city', () => {
    const links = everyCountry().flatMap(({ code }) => mapLinks({ country: code, city: 'Sampleton' }))
    expect(links.length).toBeGreaterThan(500)
    expect(links.filter(({ url }) => !url.includes('Sampleton'))).toEqual([])
  })

  test.each([
    [{ country: 'jp', city: 'Sapporo' }, 'en', 'Sapporo\nJapan'],
    [
      { country: 'jp', street: '北1条西2丁目', city: '札幌市', province: '北海道', postalCode: '0608611' },
      'ja',
      '日本\n〒060-8611\n北海道札幌市\n北1条西2丁目',
    ],
    [
      { country: 'ky', street: '1 Elgin Ave', city: 'George Town', province: 'Grand Cayman', postalCode: 'KY1-9000' },
      'en',
      '1 Elgin Ave\nGeorge Town\nGrand Cayman KY1-9000\nCayman Islands',
    ],
    [{ country: 'tt', city: 'Arima', postalCode: '300101' }, 'en', 'Arima\n300101\nTrinidad & Tobago'],
    [
      { country: 'gb', city: 'Dover', province: 'Kent', postalCode: 'CT16 1HU' },
      'en',
      'Dover\nKent\nCT16 1HU\nUnited Kingdom',
    ],
    [{ country: 'de', city: 'Berlin', province: 'Berlin', postalCode: '10115' }, 'de', '10115 Berlin\nDeutschland'],
    [{ country: 'sg', city: 'Singapore', postalCode: '238880' }, 'en', 'SINGAPORE 238880\nSingapore'],
  ])('%j in %s', (location, locale, text) => {
    expect(formatLocation(location, { locale })).toBe(text)
  })

  test.each([
    [{ country: 'tr', city: 'izmir' }, 'en', 'İZMİR\nTÜRKİYE'],
    [{ country: 'tr', city: 'Diyarbakır' }, 'de', 'DİYARBAKIR\nTÜRKEI'],
    [{ country: 'az', city: 'Şirvan' }, 'en', 'ŞİRVAN\nAZERBAIJAN'],
    [{ country: 'gr', city: 'Αθήνα' }, 'el', 'ΑΘΗΝΑ\nΕΛΛΑΔΑ'],
    [{ country: 'be', city: 'Diest' }, 'tr', 'DIEST\nBELÇİKA'],
  ])('the capitals of %j in %s', (location, locale, text) => {
    expect(formatLocation(location, { locale, style: 'label' })).toBe(text)
  })

  test('only Turkish and Azerbaijani put a dot on a capital I', () => {
    const label = (code) => formatLocation({ country: code, city: 'izmir' }, { style: 'label', hide: ['country'] })
    expect(everyCountry().flatMap(({ code }) => (label(code).includes('İZMİR') ? code : []))).toEqual(['az', 'tr'])
  })
}

function provinces() {
  test.each([
    ['cn', '11', ['Beijing', '北京', '北京市']],
    ['cn', '31', ['Shanghai']],
    ['cn', '44', ['Guangdong', 'Guangdong Province', '广东']],
    ['cn', '45', ['Guangxi', '广西壮族自治区']],
    ['kr', '11', ['서울특별시', '서울', 'Seoul']],
    ['es', 'C', ['A Coruña', 'La Coruna']],
    ['es', 'L', ['Lleida', 'Lérida']],
    ['es', 'BI', ['Bizkaia', 'Vizcaya', 'Biscay']],
    ['mx', 'CMX', ['CDMX', 'DF', 'D.F.', 'Mexico City']],
    ['mx', 'NLE', ['N.L.']],
    ['vn', 'HN', ['Hanoi', 'Ha Noi', 'Hà Nội']],
    ['vn', '26', ['Huế', 'Thua Thien Hue']],
    ['vn', 'SG', ['Ho Chi Minh', 'Hồ Chí Minh', 'Saigon', 'TP.HCM']],
    ['ie', 'CO', ['Cork', 'County Cork', 'Co Cork', 'Corcaigh']],
    ['jp', '26', ['Kyoto', '京都', 'Kyoto Prefecture', 'Kyōto-fu']],
    ['ru', 'MOW', ['Moscow']],
    ['ru', 'MOS', ['Moscow Oblast', 'Московская обл.']],
    ['ua', '30', ['Kyiv', 'Київ']],
    ['ua', '32', ['Kyiv Oblast', 'Kyivska']],
    ['ar', 'B', ['Buenos Aires']],
    ['ir', '23', ['Tehran', 'تهران']],
    ['tw', 'TPE', ['Taipei', '臺北市']],
    ['tw', 'CYQ', ['Chiayi County']],
    ['th', '20', ['Chonburi']],
    ['in', 'JK', ['Jammu and Kashmir']],
    ['au', 'NSW', ['N.S.W.']],
    ['co', 'VAC', ['Valle', 'Valle del Cauca Department', 'Departamento del Valle del Cauca']],
    ['id', 'PS', ['Papua Selatan', 'South Papua']],
    ['hk', 'KOWLOON', ['九龍']],
  ])('%s %s is %j', (country, code, spellings) => {
    expect(spellings.map((province) => normalizeLocation({ country, province }).province)).toEqual(
      spellings.map(() => code),
    )
  })

  test('every spelling that a province declares means that province', () => {
    const faults = everyCountry().flatMap((country) =>
      (country.provinces ?? []).flatMap(({ code, name, names = {}, aliases = [] }) =>
        [name, ...Object.values(names), ...aliases]
          .filter((spelling) => findProvince(country, spelling)?.code !== code)
          .map((spelling) => `${country.code} ${spelling}`),
      ),
    )
    expect(faults).toEqual([])
  })

  test('a name that two provinces share is not guessed', () => {
    expect(issuesOf({ country: 'tw', province: 'Hsinchu' })).toMatchObject([{ code: 'unknown' }])
  })

  test('a British county is no error, and is not called checked', () => {
    const result = validateLocation({ country: 'gb', province: 'Kent', postalCode: 'CT16 1HU' }, { required: [] })
    expect(result).toEqual({ valid: true, issues: [], unchecked: ['province'] })
  })
}

function postalCodes() {
  const inDigits = (zero) => (text) => text.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)))
  test.each([
    ['full-width', (text) => text.replace(/[!-~]/g, (mark) => String.fromCharCode(mark.charCodeAt(0) + 0xfee0))],
    ['with a postal mark and a long vowel mark', (text) => `〒 ${text.replaceAll('-', 'ー')}`],
    ['in Persian digits', inDigits(0x6f0)],
    ['in Arabic digits, between marks of direction', (text) => `\u200f${inDigits(0x660)(text)}\u200e`],
    ['in Devanagari digits', inDigits(0x966)],
    ['in Thai digits', inDigits(0xe50)],
  ])('every example is read %s', (_, type) => {
    const examples = everyExample()
    expect(examples.length).toBeGreaterThan(350)
    const misread = examples.filter(
      ({ country, postalCode }) =>
        normalizeLocation({ country, postalCode: type(postalCode) }).postalCode !== postalCode,
    )
    expect(misread).toEqual([])
  })

  test('an O for a zero is invalid or another valid code, and the suggestion puts the zero back', () => {
    const suggestions = everyExample()
      .filter(({ postalCode }) => postalCode.includes('0'))
      .flatMap(({ country, postalCode }) =>
        issuesOf({ country, postalCode: postalCode.replace('0', 'O') }).map(({ suggestion }) => ({
          postalCode,
          suggestion,
        })),
      )
    expect(suggestions.length).toBeGreaterThan(250)
    expect(suggestions.filter(({ postalCode, suggestion }) => suggestion !== postalCode)).toEqual([])
  })

  test.each([
    ['gb', 'EC1V OBW', 'EC1V 0BW'],
    ['gb', 's016 7ab', 'SO16 7AB'],
    ['ca', 'KIA OB1', 'K1A 0B1'],
    ['be', 'lOOO', '1000'],
    ['ie', 'DO2 X285', 'D02 X285'],
  ])('%s %s suggests %s', (country, postalCode, suggestion) => {
    expect(issuesOf({ country, postalCode })).toMatchObject([{ code: 'invalid', suggestion }])
  })

  test('words and zeros are no code anywhere, and pass only as unchecked', () => {
    const accepted = everyCountry().flatMap(({ code }) =>
      ['banana', 'ABCDEFG', 'NONE', '000', '0000', '00000', '000000', '000-0000'].flatMap((postalCode) => {
        const { valid, unchecked } = validateLocation({ country: code, postalCode }, { required: [] })
        return valid && !unchecked?.includes('postalCode') ? `${code} ${postalCode}` : []
      }),
    )
    expect(accepted).toEqual([])
  })

  test.each([
    'fr 96000',
    'fr 99000',
    'es 53000',
    'es 00123',
    'de 62000',
    'tr 85000',
    'kr 70000',
    'au 0500',
    'us 00012',
  ])('%s does not exist', (text) => {
    const [country, postalCode] = text.split(' ')
    expect(issuesOf({ country, postalCode })).toMatchObject([{ field: 'postalCode', code: 'invalid' }])
  })

  test.each([
    ['au', '4383', 'QLD', 'NSW'],
    ['au', '4825', 'QLD', 'NT'],
    ['au', '3644', 'VIC', 'NSW'],
    ['au', '2620', 'NSW', 'ACT'],
    ['es', '22808', 'HU', 'Z'],
    ['us', '42223', 'KY', 'TN'],
    ['us', '97635-1234', 'OR', 'CA'],
    ['us', '20041', 'DC', 'VA'],
    ['us', '86514', 'AZ', 'UT'],
  ])('%s %s is mainly in %s, and also in %s', (country, postalCode, main, other) => {
    expect(provinceOf({ country, postalCode })).toBe(main)
    expect([main, other].flatMap((province) => issuesOf({ country, postalCode, province }))).toEqual([])
    const far = { au: 'TAS', es: 'SE', us: 'HI' }[country]
    expect(issuesOf({ country, postalCode, province: far })).toMatchObject([{ code: 'mismatch', suggestion: main }])
  })
}

function identities() {
  test('of all pairs of letters, only the countries and uk are valid', () => {
    const letters = [...'abcdefghijklmnopqrstuvwxyz']
    const valid = letters
      .flatMap((a) => letters.map((b) => a + b))
      .filter((country) => issuesOf({ country }).length === 0)
    expect(valid).toEqual([...everyCountry().map(({ code }) => code), 'uk'].sort())
  })

  test('every country has languages and an alpha-3 code, and each of its names means it', () => {
    const faults = everyCountry().flatMap(({ code, name, aliases, languages }) => {
      const own = countryName(code, { locale: `${languages[0]}-${code}` })
      const misread = [name, own, ...aliases].filter((spelling) => getCountry(spelling)?.code !== code)
      return aliases.some((alias) => /^[A-Z]{3}$/.test(alias)) ? misread : [...misread, `${code} has no alpha-3 code`]
    })
    expect(faults).toEqual([])
  })

  test('countries as people write them', () => {
    const spellings = [
      'BEL',
      'deu',
      'Österreich',
      'Suisse',
      'España',
      '日本',
      'Россия',
      'Sverige',
      'Éire',
      'Turkey',
      '台灣',
    ]
    expect(spellings.map((country) => normalizeLocation({ country }).country).join(' ')).toBe(
      'be de at ch es jp ru se ie tr tw',
    )
  })

  test.each(['nl', 'fr', 'de', 'es', 'it', 'pt'])('every country’s own labels are in %s', (locale) => {
    const missing = everyCountry().flatMap(({ code, labels = {} }) =>
      Object.entries(labels).flatMap(([field, label]) =>
        typeof label === 'string' || label[locale] ? [] : `${code} ${field}`,
      ),
    )
    expect(missing).toEqual([])
    expect(describeFields('jp', { locale }).find(({ field }) => field === 'province').label).not.toBe('Prefecture')
  })
}

function agreesWithGeoNames() {
  const rows = () => {
    const text = gunzipSync(readFileSync(referenceData('geonames/world.txt.gz'))).toString()
    return text
      .trimEnd()
      .split('\n')
      .map((line) => line.split('\t', 7))
  }

  test('every name of a province resolves, and every code is valid there', () => {
    // Addresses in these countries name second-level areas. The first level has regions, which are no provinces.
    const secondLevel = ['BE', 'ES', 'FR', 'IT', 'PH']
    const unknown = new Set()
    const refused = new Set()
    const seen = new Set()
    for (const [country, postalCode, , admin1, , admin2] of rows()) {
      const name = secondLevel.includes(country) ? admin2 : admin1
      const key = `${country} ${postalCode} ${name}`
      if (seen.has(key) || /CEDEX/.test(postalCode)) continue
      seen.add(key)
      for (const { field, code } of issuesOf({ country, postalCode, province: name })) {
        if (code === 'unknown') unknown.add(`${country} ${name}`)
        else if (code !== 'incomplete')
          refused.add(field === 'province' ? `${country} ${name}` : `${country} ${postalCode}`)
      }
    }
    expect(seen.size).toBeGreaterThan(280_000)
    // Ireland's four provinces, districts of Manila and Brussels, and Northern Cyprus are none of our provinces.
    const noProvince = /^IE (Connacht|Leinster|Munster|Ulster)$|^PH .* District$|^BE Bruxelles \(|^TR Kktc$/
    expect([...unknown].filter((name) => !noProvince.test(name))).toEqual([])
    // GeoNames files Phetchabun's codes under Phetchaburi.
    expect([...refused]).toEqual(['TH Phetchaburi'])
  })
}

/** What must hold for all registered countries, whether the baseline or a dedicated package defines them. */
export function describeEveryCountry() {
  describe('formatting', formatting)
  describe('provinces', provinces)
  describe('postal codes', postalCodes)
  describe('countries', identities)
  describeWithReferenceData('90 countries’ GeoNames data', agreesWithGeoNames)
}
