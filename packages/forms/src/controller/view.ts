import { countryName, type LocaleOptions } from '@locative/core'
import { type FieldLayout, proposedName } from '../location/fields.ts'
import type { LocationFormValues } from '../location/values.ts'
import { translate } from '../messages.ts'
import type { SelectOption } from '../model/fields.ts'
import type { AddressState, PasteQuestion } from './context.ts'
import { matchProvince, withoutPrefix } from './province.ts'

/** A field as a view draws it. */
export interface FieldView extends Omit<FieldLayout, 'hidden'> {
  readonly value: string
  /** Its error, once the user has left the field. */
  readonly error: string | undefined
}

/** A question about a pasted text, as a view draws it under its field. */
export interface QuestionView extends PasteQuestion {
  /** The words before the readings. */
  readonly label: string
  /** The words of the button that leaves the text as it is. */
  readonly keepLabel: string
}

export function describeQuestion(question: PasteQuestion, locale: string | undefined): QuestionView {
  const label = translate(question.readings.length > 1 ? 'forms.whichAddress' : 'forms.thisAddress', locale)
  return { ...question, label, keepLabel: translate('forms.keepText', locale) }
}

/** An address form as a view draws it. */
export interface AddressView {
  /** The fields to show, in the country's order. */
  readonly fields: readonly FieldView[]
  /** The accessible name of a list of suggestions. */
  readonly suggestionsLabel: string
  /** The words before the places that share a code. */
  readonly placesLabel: string
  /** The state's question about a pasted text, with its words. */
  readonly question?: QuestionView | undefined
}

/** A value that is none of the choices stays, so that the user sees what an error is about. */
function withChosen(
  { field, options }: FieldLayout,
  value: string,
  locale: LocaleOptions,
): readonly SelectOption[] | undefined {
  if (!options || options.some((option) => option.value === value)) return options
  if (!value) return [{ value, label: translate('forms.choose', locale.locale) }, ...options]
  return [{ value, label: field === 'country' ? countryName(value, locale) : withoutPrefix(value) }, ...options]
}

/** Joins a controller's state to the values, for a framework that draws the whole form on each change. */
export function buildAddressView(
  state: AddressState,
  values: LocationFormValues,
  { locale }: LocaleOptions = {},
): AddressView {
  function textOf(layout: FieldLayout): string {
    const { field, options } = layout
    const text = values[field] ?? ''
    if (field === 'country') return text || state.layout.country
    return field === 'province' ? (matchProvince(options, text) ?? proposedName(layout, text)) : text
  }

  function toView(layout: FieldLayout): FieldView {
    const { hidden: _, ...shown } = layout
    const value = textOf(layout)
    const error = state.touched.includes(layout.field) ? state.errors?.[layout.field] : undefined
    return { ...shown, value, error, options: withChosen(layout, value, { locale }) }
  }

  return {
    fields: state.layout.fields
      .filter(({ field, hidden }) => !hidden || values[field] || field === state.editing)
      .map(toView),
    suggestionsLabel: translate('forms.suggestions', locale),
    placesLabel: translate('forms.places', locale),
    ...(state.question && { question: describeQuestion(state.question, locale) }),
  }
}
