import type { Country, PostalDataset } from '@locative/core'
import { postalAreaCode, postalKey } from '@locative/core/extend'

/** Fewer codes than this may be someone's own short list, which has an example by chance. */
const fewestCodesOfACountry = 500

/** The country's example codes that the data lacks. */
export function missingExamples({ code, postalCode }: Country, { columns }: PostalDataset): string[] {
  const { examples = [], unlisted } = postalCode || {}
  const keys = new Set(columns.postalCode.map((area) => postalKey(code, area)))
  return examples.filter(
    (example) => !unlisted?.test(example) && !keys.has(postalKey(code, postalAreaCode(code, example))),
  )
}

/**
 * Whether the data lacks too many of the country's example codes to be called complete. A package's own examples must
 * all be there. The baseline's include withdrawn codes, so a large file needs only half of them.
 */
export function isIncomplete(country: Country, dataset: PostalDataset): boolean {
  const { examples = [] } = country.postalCode || {}
  const isLenient = country.baseline && dataset.size >= fewestCodesOfACountry
  return missingExamples(country, dataset).length > (isLenient ? examples.length / 2 : 0)
}
