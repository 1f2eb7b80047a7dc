import { getCountry } from '@locative/core'
import type { DatasetDescription } from '../../dataset/builder.ts'
import type { Layout } from '../columns/layout.ts'

/**
 * GeoNames' readme says that these files have only the main codes. It also names Canada, Ireland, Malta, the Netherlands
 * and the United Kingdom, but those have every first part of a code, which is what a store keeps their codes by.
 */
const partialByReadme = ['ar', 'br', 'cl', 'cn']

/** The readme is silent on these, which lack many codes of real addresses, such as those of Sofia's districts. */
const partialByMeasure = ['bg', 'by', 'cy', 'cz', 'hr', 'lt', 'ma', 'mc', 'md', 'mk', 'nz', 'rs', 'uy']

const royalMail = 'Contains Royal Mail data © Royal Mail copyright and database right.'

/** Whom a GeoNames row must credit besides GeoNames. Only the file `GB_full` has whole British codes. */
export function furtherCreditFor(country: string, postalCode: string): string | undefined {
  return country === 'gb' && / ?\d[A-Z]{2}$/i.test(postalCode) ? royalMail : undefined
}

/** What is known of a country's data from GeoNames. The country's own word on its coverage counts first. */
export function geoNamesOrigin(country: string, furtherCredit = ''): Omit<DatasetDescription, 'country'> {
  const isKnownPartial = partialByReadme.includes(country) || partialByMeasure.includes(country)
  return {
    source: 'GeoNames',
    licence: 'CC BY 4.0',
    credit: `Postal data from GeoNames (geonames.org), CC BY 4.0. ${furtherCredit}`.trim(),
    coverage: getCountry(country)?.geonames?.coverage ?? (isKnownPartial ? 'partial' : 'full'),
  }
}

/** Whether a table with headings has GeoNames' columns in their order, as its files are often passed on. */
export function hasGeoNamesOrder({ country, postalCode, city, point }: Layout): boolean {
  return country === 0 && postalCode[0] === 1 && city === 2 && point?.lat === 9 && point.lon === 10
}
