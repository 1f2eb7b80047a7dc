import type { LocationField } from '@locative/core'
import { translate } from '../messages.ts'
import type { SelectOption } from '../model/fields.ts'
import { describeLocationFields, type FieldLayout } from './fields.ts'
import type { PageRules } from './rules.ts'

/** The fields of one country's form, in order. It is plain JSON. */
export interface AddressLayout {
  /** `''` for the generic form. */
  readonly country: string
  readonly fields: readonly FieldLayout[]
  /** Whether the server that gave the layout has streets in its country. */
  readonly streets?: boolean
}

export function describeLayout(country: string, rules: PageRules): AddressLayout {
  const blank: SelectOption = { value: '', label: translate('forms.choose', rules.locale) }

  function optionsOf({ field, options }: FieldLayout): readonly SelectOption[] | undefined {
    if (field === 'country') return country ? (options ?? []) : [blank, ...(options ?? [])]
    // With no country, the list would hold every province of the world.
    return country && options ? [blank, ...options] : undefined
  }

  const fields = describeLocationFields({ country }, rules).map((field) => ({ ...field, options: optionsOf(field) }))
  return { country, fields }
}

export function fieldIn(layout: AddressLayout, name: LocationField): FieldLayout | undefined {
  return layout.fields.find(({ field }) => field === name)
}
