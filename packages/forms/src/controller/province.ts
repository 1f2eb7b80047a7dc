import { foldText } from '@locative/core/extend'
import type { SelectOption } from '../model/fields.ts'

/** The country in a select's value such as `us-CA`. */
export function countryPrefix(province: string): string | undefined {
  return /^([a-z]{2})-(?![a-z])/.exec(province)?.[1]
}

export function withoutPrefix(province: string): string {
  return countryPrefix(province) ? province.slice(3) : province
}

/** The value of the option that a province's value, code or name means. */
export function matchProvince(options: readonly SelectOption[] | undefined, text: string): string | undefined {
  const exact = options?.find(({ value }) => value === text)
  if (exact) return exact.value
  const typed = foldText(text)
  const means = ({ value, label }: SelectOption): boolean =>
    value !== '' && (foldText(value.slice(3)) === typed || foldText(label) === typed)
  return options?.find(means)?.value
}
