import type { Region } from './metadata.ts'

/** By country and by the metadata's key for a province. */
type ByProvince = Readonly<Record<string, Readonly<Record<string, string>>>>

/** The words for a kind of province, which people leave out. */
export const kindWords: readonly RegExp[] = [
  /[ -](Province|Governorate|Region|State|County|City|District|Islands?|Sheng|Shi|\w*zizhiqu|do)$/i,
  / (oblast'?|kra[iy]|(avtonomnyy )?okrug|Respublika)$/i,
  /^(Co\.|Respublika|Thành phố|Республика|استان|จังหวัด) /,
  / (область|край|автономный округ|Республика|특별시|직할시)$/,
  /(?<=..)[省市縣都府県]$/,
]

/** The forms with such a word that people write. Each is filled in with the Latin, English or local name without it. */
export const longForms: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries(
    ['co', 'ni', 'pe', 'sv', 'uy'].map((code) => [
      code,
      ['{local} Department', 'Departamento de {local}', 'Departamento del {local}'],
    ]),
  ),
  ...Object.fromEntries(['am', 'cn', 'cu', 'id', 'mz', 'tr'].map((code) => [code, ['{latin} Province']])),
  ar: ['Provincia de {local}', '{local} Province'],
  cl: ['Región {local}', 'Región de {local}', 'Región del {local}', '{local} Region'],
  eg: ['محافظة {local}', '{english} Governorate'],
  ie: ['County {latin}'],
  jm: ['{latin} Parish'],
  jp: ['{latin} Prefecture', '{latin}-ken'],
  kr: ['{english} Province'],
  ng: ['{latin} State'],
  ph: ['Province of {latin}', 'Province of {english}', '{latin} Province'],
  ru: ['{english} Oblast', '{local} обл.', 'Republic of {english}', '{english} Republic', '{latin} Republic'],
  sr: ['{latin} District'],
  th: ['จังหวัด{local}', '{latin} Province'],
  ua: ['{local} обл.'],
  ve: ['Estado {local}'],
  vn: ['Tỉnh {local}'],
}

/** Names that the metadata misspells, or has in a form that is no longer official. Its own form stays as an alias. */
// biome-ignore format: a table
export const correctedNames: ByProvince = {
  es: { BI: 'Bizkaia', C: 'A Coruña', L: 'Lleida', PM: 'Illes Balears', SS: 'Gipuzkoa' },
  hk: { 'Hong Kong Island': 'Hong Kong Island', Kowloon: 'Kowloon', 'New Territories': 'New Territories' },
  ph: { COM: 'Davao de Oro', ZSI: 'Zamboanga Sibugay' },
  th: { 86: 'Chumphon', 93: 'Phatthalung' },
  tr: { '03': 'Afyonkarahisar' },
  ua: { 32: 'Kyiv oblast', 51: 'Odesa oblast' },
  ve: { A: 'Distrito Capital', X: 'La Guaira' },
  vn: { '09': 'Lang Son Province' },
}

/** Full official names, former names and abbreviations that follow no rule, parted by `|`. */
// biome-ignore format: a table
export const everydayNames: ByProvince = {
  ae: { AZ: 'أبوظبي', RK: 'RAK', UQ: 'UAQ|Umm al-Qaiwain' },
  ar: { B: 'Bs. As.|PBA', C: 'CABA|Capital Federal|Ciudad de Buenos Aires' },
  ca: { NL: 'Newfoundland|NF', NT: 'Northwest Territory|NWT', NU: 'Nunavut Territory', PE: 'PEI', QC: 'PQ', YT: 'Yukon Territory' },
  cl: {
    AI: 'Región Aysén|Región de Aysén|Aisén', AR: 'La Araucanía|Región de la Araucanía', LI: "O'Higgins|Región de O'Higgins",
    MA: 'Región de Magallanes y Antártica Chilena|Región de Magallanes', RM: 'Región Metropolitana|Metropolitana|Santiago',
  },
  cn: {
    15: 'Inner Mongolia|Nei Mongol|内蒙古自治区', 45: '广西壮族自治区', 54: 'Tibet|西藏自治区', 64: '宁夏回族自治区',
    65: '新疆维吾尔自治区', 71: '台湾省', 91: '香港特别行政区', 92: 'Macao|澳门特别行政区',
  },
  co: { DC: 'Bogotá, D.C.|Distrito Capital', LAG: 'Guajira', SAP: 'San Andrés|Archipiélago de San Andrés', VAC: 'Valle' },
  eg: { MT: 'Matruh', SHR: 'Sharqia' },
  es: {
    LO: 'Rioja', M: 'Comunidad de Madrid', MU: 'Región de Murcia', NA: 'Navarre|Comunidad Foral de Navarra',
    O: 'Principado de Asturias', OR: 'Orense', GI: 'Gerona', PM: 'Baleares|Balearic Islands', TF: 'Tenerife',
    VI: 'Araba/Álava', A: 'Alicante/Alacant', CS: 'Castellón/Castelló', V: 'Valencia/València',
  },
  hk: { 'Hong Kong Island': 'HK|香港岛', Kowloon: 'KLN|九龙', 'New Territories': 'NT' },
  id: { JB: 'Jabar', JI: 'Jatim', JK: 'Daerah Khusus Ibukota Jakarta', JT: 'Jateng', YO: 'DIY|DI Yogyakarta' },
  ie: {
    CE: 'An Clár', CN: 'An Cabhán', CO: 'Corcaigh', CW: 'Ceatharlach', D: 'Baile Átha Cliath', DL: 'Dún na nGall',
    G: 'Gaillimh', KE: 'Cill Dara', KK: 'Cill Chainnigh', KY: 'Ciarraí', LD: 'An Longfort', LH: 'Lú', LK: 'Luimneach',
    LM: 'Liatroim', MH: 'An Mhí', MN: 'Muineachán', MO: 'Maigh Eo', OY: 'Uíbh Fhailí', RN: 'Ros Comáin', SO: 'Sligeach',
    TA: 'Tiobraid Árann', WD: 'Port Láirge', WH: 'An Iarmhí', WW: 'Cill Mhantáin', WX: 'Loch Garman',
  },
  in: {
    CT: 'CG|Chattisgarh', DH: 'Dadra and Nagar Haveli|Daman and Diu', DL: 'New Delhi|NCT of Delhi', OR: 'OD|Orissa',
    PY: 'Pondicherry', TG: 'TS', UT: 'UK|Uttaranchal',
  },
  it: {
    AO: "Valle d'Aosta|Vallée d'Aoste", BZ: 'Bozen|Bolzano-Bozen|Alto Adige|Südtirol', FC: 'Forlì',
    MB: 'Monza e della Brianza', RC: 'Reggio di Calabria', RE: "Reggio nell'Emilia",
  },
  jp: { 13: 'Tokyo-to|Tokyo Metropolis', 26: 'Kyoto-fu', 27: 'Osaka-fu' },
  kr: {
    11: '서울특별시|서울시', 26: '부산광역시|부산시|Pusan', 27: '대구광역시|대구시', 28: '인천광역시|인천시', 29: '광주광역시',
    30: '대전광역시|대전시', 31: '울산광역시|울산시', 41: '경기도', 42: '강원도|강원특별자치도', 43: '충청북도|Chungbuk',
    44: '충청남도|Chungnam', 45: '전라북도|전북특별자치도|Jeonbuk', 46: '전라남도|Jeonnam', 47: '경상북도|Gyeongbuk',
    48: '경상남도|Gyeongnam', 49: '제주특별자치도|제주도', 50: '세종특별자치시|세종시|Sejong-si',
  },
  mx: {
    AGU: 'Ags', BCN: 'BC|Baja California Norte', CAM: 'Camp', CHH: 'Chih', CHP: 'Chis',
    CMX: 'CDMX|DF|Distrito Federal|Mexico City', COA: 'Coah', DUR: 'Dgo', GUA: 'Gto', HID: 'Hgo',
    MEX: 'México|Edomex|Edo. de México|State of Mexico', MIC: 'Mich|Michoacán de Ocampo', NLE: 'NL',
    QUE: 'Qro|Querétaro de Arteaga', ROO: 'Q. Roo|QR', TAM: 'Tamps', TLA: 'Tlax', VER: 'Veracruz de Ignacio de la Llave',
  },
  my: {
    14: 'KL|W.P. Kuala Lumpur|Wilayah Persekutuan Kuala Lumpur', 15: 'W.P. Labuan|Wilayah Persekutuan Labuan',
    16: 'W.P. Putrajaya|Wilayah Persekutuan Putrajaya',
  },
  mz: { MPM: 'Maputo City' },
  ng: { FC: 'FCT|Abuja' },
  ni: { AN: 'RACCN|RAAN|North Caribbean Coast', AS: 'RACCS|RAAS|South Caribbean Coast' },
  pe: { LIM: 'Lima Provincias', LMA: 'Lima|Lima Metropolitana' },
  ph: { '00': 'NCR|National Capital Region|Manila', NCO: 'North Cotabato', WSA: 'Western Samar' },
  ru: {
    BU: 'Buryatia', CE: 'Chechnya|Чечня', CU: 'Чувашия', KB: 'Kabardino-Balkaria|Кабардино-Балкария',
    KC: 'Karachay-Cherkessia|Карачаево-Черкесия', KHM: 'ХМАО|Югра', MOS: 'Moscow Oblast|Moscow Region', MOW: 'Moscow|г. Москва',
    SA: 'Yakutia|Якутия', SPE: 'St. Petersburg|СПб|г. Санкт-Петербург', UD: 'Udmurtia|Удмуртская Республика', YAN: 'ЯНАО',
    KEM: 'Kuzbass|Кузбасс', PRI: 'Primorye|Приморье', YEV: 'Jewish Autonomous Oblast',
  },
  th: { 10: 'กรุงเทพฯ|กรุงเทพ|กทม|Krung Thep Maha Nakhon', 14: 'Ayutthaya' },
  tr: { 27: 'Antep', 33: 'İçel|Mersin (İçel)', 46: 'Maraş', 63: 'Urfa' },
  ua: {
    '05': 'Vinnytsia|Vinnytsia oblast', '07': 'Volyn oblast', '09': 'Luhansk|Luhansk oblast', 12: 'Dnipropetrovska|Dnipropetrovska oblast',
    14: 'Donetska|Donetska oblast', 18: 'Zhytomyr|Zhytomyr oblast', 21: 'Zakarpattia oblast', 23: 'Zaporizhzhia|Zaporizhzhia oblast',
    26: 'Ivano-Frankivsk|Ivano-Frankivsk oblast', 30: 'Kyiv|Kiev|м. Київ', 32: 'Kyivska|Kyivska oblast', 35: 'Kirovohrad|Kirovohrad oblast',
    46: 'Lvivska|Lvivska oblast', 48: 'Mykolaiv|Mykolaiv oblast', 51: 'Odeska|Odeska oblast|Odessa', 53: 'Poltava|Poltava oblast',
    56: 'Rivne|Rivne oblast', 59: 'Sumy|Sumy oblast', 61: 'Ternopil|Ternopil oblast', 63: 'Kharkivska|Kharkivska oblast',
    65: 'Kherson|Kherson oblast', 68: 'Khmelnytskyi|Khmelnytskyi oblast', 71: 'Cherkasy|Cherkasy oblast', 74: 'Chernihiv|Chernihiv oblast',
  },
  vn: {
    26: 'Huế|Thành phố Huế', CT: 'Thành phố Cần Thơ', DN: 'Thành phố Đà Nẵng', HN: 'Thành phố Hà Nội|TP. Hà Nội',
    HP: 'Thành phố Hải Phòng', SG: 'TP. Hồ Chí Minh|TP. HCM|HCM|HCMC|Sài Gòn',
  },
}

/** Provinces that were founded after the metadata was made, with their ISO 3166-2 codes. */
export const newProvinces: Readonly<Record<string, readonly Region[]>> = {
  id: [
    { key: 'PD', name: { default: 'Papua Barat Daya', latin: 'Southwest Papua' } },
    { key: 'PE', name: { default: 'Papua Pegunungan', latin: 'Highland Papua' } },
    { key: 'PS', name: { default: 'Papua Selatan', latin: 'South Papua' } },
    { key: 'PT', name: { default: 'Papua Tengah', latin: 'Central Papua' } },
  ],
}
