import type { Country, PostalDataset } from '@locative/core'
import { postalAreaCode, postalKey } from '@locative/core/extend'

/** The country's example codes that the data lacks. Data that lacks any cannot be called complete. */
export function missingExamples({ code, postalCode }: Country, { columns }: PostalDataset): string[] {
  const { examples = [], unlisted } = postalCode || {}
  const keys = new Set(columns.postalCode.map((area) => postalKey(code, area)))
  return examples.filter(
    (example) => !unlisted?.test(example) && !keys.has(postalKey(code, postalAreaCode(code, example))),
  )
}
