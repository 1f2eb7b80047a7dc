import type { ValidationIssue } from '@locative/core'
import type { FormErrors } from '../model/fields.ts'

/** The first message of each field. */
export function errorsByField(errors: FormErrors | readonly ValidationIssue[] = {}): FormErrors {
  const isList = (value: typeof errors): value is readonly ValidationIssue[] => Array.isArray(value)
  return isList(errors) ? Object.fromEntries(errors.toReversed().map(({ field, message }) => [field, message])) : errors
}
