import type { PostalCodeRules } from '@locative/core'
import { borderCodes as borderZipCodes } from '../../country-us/src/border-codes.ts'

const outward: PostalCodeRules = { partial: /^[A-Z]{1,2}\d[A-Z\d]?$/, base: (code) => code.replace(/ \d[A-Z]{2}$/, '') }
const zip: PostalCodeRules = { base: 5 }

/** What the metadata does not say: postal data for these countries has only the first part of each code. */
export const areaRules: Readonly<Record<string, PostalCodeRules>> = {
  ar: { base: (code) => code.replace(/^[A-Z](\d{4})([A-Z]{3})?$/, '$1') },
  ca: { partial: /^[A-Z]\d[A-Z]$/, base: 3 },
  // It has only the general code of each commune or county.
  cl: { coarser: (code) => [`${code.slice(0, 3)}0000`] },
  cn: { coarser: (code) => [`${code.slice(0, 4)}00`, `${code.slice(0, 3)}000`] },
  ie: { partial: /^[A-Z]\d[\dW]$/, base: 3 },
  mt: { partial: /^[A-Z]{3}$/, base: 3 },
  nl: { partial: /^\d{4}$/, base: 4 },
  ...Object.fromEntries(['gb', 'gg', 'im', 'je'].map((code) => [code, outward])),
  ...Object.fromEntries(['us', 'as', 'fm', 'gu', 'mh', 'mp', 'pr', 'pw', 'vi'].map((code) => [code, zip])),
}

/** The letters from vehicle plates that were written before postal codes in Europe, and often still are. */
export const oldPrefixes: Readonly<Record<string, string>> = {
  at: 'A',
  be: 'B',
  de: 'D',
  es: 'E',
  fi: 'FIN',
  fr: 'F',
  hu: 'H',
  it: 'I',
  li: 'FL',
  lu: 'L',
  no: 'N',
  pt: 'P',
  se: 'S',
}

/** Where the metadata's examples lack the space of the official form. */
export const officialExamples: Readonly<Record<string, string>> = { se: '114 55,123 45' }

/** The words for a postal code that people type with it. */
// biome-ignore format: a table
export const codeWords: Readonly<Record<string, readonly string[]>> = {
  ar: ['CP', 'C.P.'], br: ['CEP'], es: ['CP', 'C.P.'], in: ['PIN'], it: ['CAP'], mx: ['CP', 'C.P.'], sg: ['S'],
}

/** Where the metadata's pattern takes any letters, as Ireland's does, or leaves real codes out, as Réunion's does. */
export const correctedPatterns: Readonly<Record<string, string>> = {
  bm: '[A-Z]{2} (?:\\d{2}|[A-Z]X)',
  gl: '39\\d{2}|2412',
  gp: '97[01]\\d{2}',
  gu: '969(?:[12]\\d|3[0-2])(?:-\\d{4})?',
  re: '97[478]\\d{2}',
  ie: '(?:[AC-FHKNPRTV-Y]\\d{2}|D6W) [\\dAC-FHKNPRTV-Y]{4}',
}

const withoutZoneZero = 'al at bd be bg ch cy hu id in is ma pk pt ru se si tn tw uy'.split(' ')
const withoutZoneDoubleZero = 'br co dz my ro sg ua'.split(' ')

/**
 * How the codes start that have the right form and were never assigned. The provinces' own prefixes cannot tell, since
 * they leave out real codes, such as Turkey's 99 for Northern Cyprus.
 */
export const unassigned: Readonly<Record<string, string>> = {
  ...Object.fromEntries(withoutZoneZero.map((code) => [code, '0'])),
  ...Object.fromEntries(withoutZoneDoubleZero.map((code) => [code, '00'])),
  ar: '[A-Z]?0',
  au: '0[013-7]',
  by: '[^2]',
  cz: '[089]',
  de: '0[05]|43|62',
  es: '00|5[3-9]|[6-9]',
  fr: '00|96|979|98[12359]|99',
  gr: '[09]',
  hr: '[06-9]',
  kr: '00|6[4-9]|[7-9]',
  mx: '00|1[7-9]',
  sk: '[1-7]',
  th: '0|9[7-9]',
  tr: '00|8[2-9]|9[0-8]',
  us: '00[0134]',
}

/** By country and province, codes of the province that the metadata leaves out. */
// biome-ignore format: a table
export const missingCodes: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  it: { CA: '09100', UD: '33061' },
  th: { 38: '38' },
  us: { MD: '20588', TX: '73960', VA: '20598' },
  uy: {
    CL: '35300 36100 36200', DU: '98000', FD: '34200 35100 95 96', LA: '34100', RN: '61100', RV: '41100 41200', TT: '31100 35200',
  },
}

/** By country and province, the codes that serve it and are mainly another province's. */
// biome-ignore format: a table
export const borderCodes: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  au: {
    ACT: '2540 2620', JBT: '2540', NSW: '3500 3585 3586 3644 3691 3707 4375 4377 4380 4383 4385', NT: '4825', QLD: '2406',
  },
  es: {
    B: '43421', BA: '13110', BU: '01118 01211 01427 26212 34260 34492 39232', CR: '14449', GU: '28189 28190',
    L: '08281 22583 22584', MU: '03657', NA: '50686', P: '39250 39419', S: '33554', TO: '28310', Z: '22806 22808 42269 44591',
  },
  in: { DH: '362 396', JK: '194' },
  my: { '02': '14290 14390', 10: '26060 27000 53100 55100 56000 56100', 14: '68100' },
  th: { 42: '41220', 80: '84310' },
  ua: { 32: '03027' },
  us: borderZipCodes,
  uy: {
    AR: '40200 50200', CA: '30100 96100 96200', CL: '45000 97000', CO: '75200', DU: '45100 65100', FD: '97000 98000',
    FS: '94100 97000', LA: '20500 34200 91700 96300', MA: '27300 30100', PA: '45000 50000',
    RN: '45100 60000 60100 60400 75000 97000', RV: '45000', SJ: '85000 90200', SO: '70100 70700', TT: '30300 35100 35300 37100',
  },
}
