import type { PostalCodeRules } from '@locative/core'

const outward: PostalCodeRules = { partial: /^[A-Z]{1,2}\d[A-Z\d]?$/, base: (code) => code.replace(/ \d[A-Z]{2}$/, '') }
const zip: PostalCodeRules = { base: 5 }

/** What the metadata does not say: postal data for these countries has only the first part of each code. */
export const areaRules: Readonly<Record<string, PostalCodeRules>> = {
  ar: { base: (code) => code.replace(/^[A-Z](\d{4})([A-Z]{3})?$/, '$1') },
  ca: { partial: /^[A-Z]\d[A-Z]$/, base: 3 },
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

/** Where addresses abbreviate the province. */
export const abbreviating: readonly string[] = ['au', 'br', 'ca', 'it', 'us']

/** Where the metadata's examples lack the space of the official form. */
export const officialExamples: Readonly<Record<string, string>> = { se: '114 55,123 45' }
