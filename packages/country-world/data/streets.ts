import type { AddressWords, CountryHooks } from '@locative/core'

/** The countries that write the house number before the street, in Latin letters. */
const numberFirst =
  `ae af ag ai am as au az bb bd bf bh bi bj bl bm bn bs bt bw bz ca cc cd cf cg ci ck cm cn cx cy dj dm dz eg er
  et fj fk fm fr ga gb gd ge gf gg gh gi gm gn gp gs gu gy hk hm ht ie im in io iq je jm jo jp ke kh ki km kn kp kr kw ky
  la lb lc lk lr ls lu ly ma mc mf mg mh ml mm mp mq mr ms mt mu mv mw my na nc ne nf ng np nr nu nz om pf pg ph pk pm pn
  pr pw qa re rw sa sb sc sd sg sh sl sn so ss sy sz tc td tf tg th tk tn to tt tv tw tz ug um us vc vg vi vn vu wf ws ye
  yt za zm zw`.split(/\s+/)

/** Where an address leads to the door by premises, landmarks and localities. */
const byLandmarks = 'ae bd bh eg gh id in jo ke kw lk my ng np om ph pk qa sa th tz ug vn'.split(' ')

/** Where people start with the town, though the post asks for the street first. */
const largeFirst = 'by kg kz ru tj tm ua uz'.split(' ')

/** What South Asia adds to English. */
const southAsianEnglish: AddressWords = {
  typeAfter: 'marg salai sarani gali veedhi mawatha sadak',
  looseAfter: 'main chowk bazaar|bazar',
  unit: 'sco scf h_no|hno|house_no survey_no|sy_no gala',
  spot: 'upper_ground_floor lower_ground_floor',
  building: 'bhavan|bhawan niwas sadan residency arcade center market',
  district: 'sector|sec phase nagar colony vihar enclave layout puram bagh kunj stage pocket ward mohalla area',
  landmark: 'nr off above below',
  townStart: 'navi greater',
}

/** The Gulf's addresses are as often in English as in Arabic. */
const gulfEnglish: AddressWords = {
  numberedType: 'st|street',
  unit: 'villa',
  building: 'center souk|souq',
  district: 'zone area district phase',
}

const wordsByCountries: readonly (readonly [codes: string, words: AddressWords])[] = [
  ['bd in lk np pk', southAsianEnglish],
  ['ae bh kw om qa sa', gulfEnglish],
  ['ph', { district: 'brgy|barangay|bgy subd|subdivision village phase', and: 'cor|corner' }],
  [
    'sg',
    { numberedType: 'st|street ave|avenue dr|drive rd|road', typeBefore: 'jalan lorong', numberMark: 'blk|block' },
  ],
]

/** Provinces that are one city, or that are mostly written to mean their capital. */
const provinceCities: Readonly<Record<string, string>> = {
  ae: 'Abu Dhabi, أبو ظبي, Dubai, دبي, Sharjah, الشارقة, Ajman, عجمان, Fujairah, Ras al Khaimah, Umm Al Quwain',
  am: 'Yerevan, Երևան',
  cl: 'Santiago',
  cn: 'Beijing, Shanghai, Tianjin',
  co: 'Bogotá, Bogotá D.C.',
  cu: 'La Habana, Havana',
  eg: 'Cairo, القاهرة, Alexandria, الإسكندرية, Giza',
  id: 'Jakarta, Yogyakarta',
  in: 'Delhi, New Delhi, Chandigarh, Puducherry, Pondicherry',
  jm: 'Kingston',
  mx: 'Ciudad de México, Mexico City',
  my: 'Kuala Lumpur, Putrajaya',
  pe: 'Lima',
  ph: 'Manila',
  ru: 'Moscow, Moskva, Москва, г. Москва, Saint Petersburg, St. Petersburg, Санкт-Петербург, г. Санкт-Петербург',
  th: 'Bangkok, กรุงเทพมหานคร, กรุงเทพฯ',
  tr: 'İstanbul, Ankara, İzmir',
  ua: 'Kyiv, Kiev, Київ, м. Київ, Sevastopol, Севастополь',
  uy: 'Montevideo',
  vn: 'Hà Nội, Hanoi City, Đà Nẵng, Ho Chi Minh, Ho Chi Minh City, Thành phố Hồ Chí Minh, TP. Hồ Chí Minh, TP. HCM',
}

const others: Readonly<Record<string, CountryHooks>> = {
  ar: {
    provinceCities: [
      { name: 'Ciudad de Buenos Aires' },
      { name: 'Ciudad Autónoma de Buenos Aires' },
      { name: 'Buenos Aires', postalCodes: /^C|^1[0-4]/ },
    ],
  },
  ca: { unitBeforeHyphen: true, directionEndsStreet: ['AB', 'MB', 'ON', 'QC', 'SK'] },
  ie: { provinceCities: [{ name: 'Dublin', postalCodes: /^D/ }] },
  pk: { counties: ['Sindh', 'Punjab', 'Balochistan', 'Khyber Pakhtunkhwa', 'KPK', 'Gilgit-Baltistan'] },
  za: {
    counties: `Gauteng, Western Cape, Eastern Cape, Northern Cape, KwaZulu-Natal, Free State, Limpopo, Mpumalanga,
      North West`.split(/,\s+/),
  },
}

/** What the metadata does not say about a country's streets. */
export function streetHooks(code: string): CountryHooks {
  const english = wordsByCountries.find(([codes]) => codes.includes(code))?.[1]
  const cities = provinceCities[code]?.split(', ').map((name) => ({ name }))
  return {
    houseNumber: numberFirst.includes(code) ? 'before' : 'after',
    ...(byLandmarks.includes(code) && { byLandmarks: true }),
    ...(largeFirst.includes(code) && { largeFirst: true }),
    ...(english && { words: { en: english } }),
    ...(cities && { provinceCities: cities }),
    ...others[code],
  }
}
