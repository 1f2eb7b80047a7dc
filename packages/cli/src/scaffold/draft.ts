import { type Country, getCountry, LocativeError, registerCountry } from '@locative/core'
import { checkCountryCode, provincesByRange } from '@locative/core/extend'
import type { AddressExample } from '@locative/core/testing'
import '../baselines.ts'
import { isIncomplete, missingExamples } from '../coverage.ts'
import { firstExamples } from './examples.ts'
import { type RangeTables, type Survey, surveyData } from './survey.ts'

/** All that a new package starts with. */
export interface Draft {
  country: Country
  examples: AddressExample[]
  /** The tables behind `postalCode.province`, where they were read from the data. */
  ranges?: RangeTables | undefined
  /** Whether the provinces are GeoNames' regions rather than the baseline's. */
  hasRegions: boolean
  /** The example codes that the data lacks, where that makes it partial. */
  missing: string[]
}

/** The country to start from: its baseline, or a bare one for a code that has none and is given a name. */
export function startingPoint(spelling: string, name?: string): Country {
  const baseline = getCountry(spelling)
  if (baseline) return { ...baseline, name: name ?? baseline.name }
  if (name && /^[a-z]{2}$/i.test(spelling)) return { code: checkCountryCode(spelling), name, postalCode: {} }
  throw new LocativeError(
    'INVALID_COUNTRY',
    `"${spelling}" is no ISO 3166-1 code. Sweden's is se. For a two-letter code of your own, add --name.`,
  )
}

/** A first guess, which holds for most countries. */
function houseNumberOf({ houseNumber, languages = [] }: Country): Country['houseNumber'] {
  return houseNumber ?? (languages[0] === 'en' || languages[0] === 'fr' ? 'before' : 'after')
}

function withSurvey(country: Country, { dataset, regions, ranges, bounds }: Survey): Omit<Draft, 'examples'> {
  const missing = missingExamples(country, dataset)
  const isPartial = isIncomplete(country, dataset)
  const rules = country.postalCode || {}
  const newRanges = rules.province ? undefined : ranges
  const hasRegions = regions.length > 0
  return {
    country: {
      ...country,
      ...(hasRegions && { provinces: regions }),
      postalCode: {
        ...rules,
        ...(!isPartial && { examples: rules.examples?.filter((example) => !missing.includes(example)) }),
        ...(newRanges && { province: provincesByRange(newRanges.main, newRanges.acrossBorders) }),
      },
      geonames: isPartial ? { coverage: 'partial' } : {},
      bounds: bounds && [bounds],
    },
    ranges: newRanges,
    hasRegions,
    missing: isPartial ? missing : [],
  }
}

/** Fills in what the country's languages and its postal files can tell. It registers the result. */
export async function draftCountry(start: Country, files: readonly string[] = []): Promise<Draft> {
  const country = { ...start, houseNumber: houseNumberOf(start), geonames: start.postalCode ? {} : undefined }
  // Still marked as a baseline, the country also takes files that have only the first part of each code.
  registerCountry(country)
  const survey = files.length > 0 ? await surveyData(country, files) : undefined
  const draft = survey ? withSurvey(country, survey) : { country, hasRegions: false, missing: [] }
  const dedicated = { ...draft.country, baseline: undefined }
  registerCountry(dedicated)
  return { ...draft, country: dedicated, examples: firstExamples(dedicated, survey?.dataset) }
}
