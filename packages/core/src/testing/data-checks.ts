import { isInCountry } from '../country/bounds.ts'
import type { Country } from '../country/country.ts'
import { postalAreaCode, postalKey } from '../postal/area-code.ts'
import { postalRules } from '../postal/code.ts'
import type { PostalDataset } from '../postal/dataset.ts'
import type { Checks } from './address-checks.ts'
import type { AddressExample } from './example-checks.ts'

/** The codes that the country calls real, and so expects in complete data. */
function expectedCodes(country: Country, examples: readonly AddressExample[]): string[] {
  const { examples: codes = [], unlisted } = postalRules(country)
  const inAddresses = examples.flatMap(({ parsed, invalid }) => (!invalid?.length && parsed.postalCode) || [])
  return [...new Set([...codes, ...inAddresses])].filter((code) => !unlisted?.test(code))
}

export function dataChecks(country: Country, dataset: PostalDataset, examples: readonly AddressExample[] = []): Checks {
  const { code, provinces } = country
  const { postalCode: codes, province: rowProvinces, city, lat, lon } = dataset.columns
  return {
    *'describes its postal data'() {
      if (dataset.country !== code) yield `the data is for "${dataset.country}"`
      if ((dataset.size === 0) !== (dataset.coverage === 'none'))
        yield `coverage is ${dataset.coverage} with ${dataset.size} codes`
      if ([codes, rowProvinces, city, lat, lon].some(({ length }) => length !== dataset.size))
        yield 'the columns differ from the size'
      for (const key of ['source', 'licence', 'date', 'credit'] as const)
        if (dataset.size > 0 && !dataset[key]) yield `the data has no ${key}`
    },
    *'has postal data that can be looked up'() {
      if (new Set(codes.map((area) => postalKey(code, area))).size !== codes.length) yield 'a code has several rows'
      for (const area of codes) if (postalAreaCode(code, area) !== area) yield `${area} is not in its base form`
      for (const province of new Set(rowProvinces)) {
        if (province && provinces && !provinces.some((known) => known.code === province))
          yield `the data has the unknown province ${province}`
      }
    },
    *'has the coverage that it claims'() {
      if (dataset.coverage !== 'full') return
      const keys = new Set(codes.map((area) => postalKey(code, area)))
      const missing = expectedCodes(country, examples).filter(
        (example) => !keys.has(postalKey(code, postalAreaCode(code, example))),
      )
      if (missing.length === 0) return
      yield `the data claims full coverage, but lacks the examples ${missing.join(', ')}`
      yield "if the source leaves out many codes, declare geonames: { coverage: 'partial' }; else correct the examples"
    },
    *'has postal data inside its bounds'() {
      const points = codes
        .map((_, row) => ({ lat: lat[row] ?? Number.NaN, lon: lon[row] ?? Number.NaN }))
        .filter((point) => !Number.isNaN(point.lat))
      const outside = points.filter((point) => !isInCountry(country, point)).length
      // A few may lie abroad, as military post offices do.
      if (outside > points.length * 0.02) yield `${outside} of ${points.length} codes lie outside the bounds`
    },
  }
}
