import type { LocationField } from '@locative/core'
import type { SelectOption } from '@locative/forms'
import type { AddressSuggestion, Combobox, FieldView, FullAddressController } from '@locative/forms/controller'
import type { ChangeEvent, ClipboardEvent, KeyboardEvent } from 'react'
import { buildSuggestions, type ComboboxProps, comboboxProps, type Suggestions } from './suggestions.ts'

/** A UI kit's input may be typed as a text area too. */
type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

/** The props of a field's `<input>` or `<select>`. */
export interface AddressControlProps extends ComboboxProps {
  id: string
  name: string
  value: string
  required: boolean
  disabled: boolean | undefined
  autoComplete: string | undefined
  placeholder?: string | undefined
  inputMode?: 'numeric' | undefined
  list?: string | undefined
  'aria-invalid': true | undefined
  'aria-describedby': string | undefined
  onChange(event: ChangeEvent<Control>): void
  onBlur(): void
  onPaste(event: ClipboardEvent<Control>): void
  onKeyDown?(event: KeyboardEvent<Control>): void
}

/** One field of an address form, ready to draw. */
export interface AddressFormField {
  readonly field: LocationField
  readonly label: string
  readonly required: boolean
  readonly error: string | undefined
  /** The choices, when the field is a `<select>`. */
  readonly options: readonly SelectOption[] | undefined
  /** Names for a `<datalist id={props.list}>`, where a country proposes provinces and takes others too. */
  readonly proposals: readonly string[] | undefined
  /** The postal code and the city have these, and the street where there are streets to suggest. */
  readonly suggestions: Suggestions<AddressSuggestion> | undefined
  /** Spread these on the `<input>` or `<select>`. */
  readonly props: AddressControlProps
  readonly labelProps: { htmlFor: string }
  readonly errorProps: { id: string }
}

interface Form {
  controller: FullAddressController
  /** What each id starts with. */
  id: string
  name: string
  disabled: boolean | undefined
  suggestionsLabel: string
  onBlur: (() => void) | undefined
}

function replacesAll(control: EventTarget): boolean {
  if (!(control instanceof HTMLInputElement)) return false
  return (control.selectionEnd ?? 0) - (control.selectionStart ?? 0) === control.value.length
}

function listOf(field: LocationField, { suggestions }: FullAddressController): Combobox<AddressSuggestion> | undefined {
  return field === 'postalCode' || field === 'city' || field === 'street' ? suggestions[field] : undefined
}

export function buildField(view: FieldView, form: Form): AddressFormField {
  const { field, label, required, error, options, proposals, value } = view
  const { controller } = form
  const id = form.id + field
  const list = listOf(field, controller)
  const hasList = list && (field !== 'street' || controller.getState().suggestsStreets)

  const props: AddressControlProps = {
    id,
    name: form.name ? `${form.name}[${field}]` : field,
    value,
    required,
    disabled: form.disabled,
    autoComplete: view.autocomplete,
    ...(!options && {
      placeholder: view.placeholder,
      inputMode: view.inputmode,
      list: proposals && `${id}--proposals`,
    }),
    'aria-invalid': error ? true : undefined,
    'aria-describedby': error && `${id}--error`,
    onChange({ target, nativeEvent }) {
      void controller.input(field, target.value)
      // Autofill is no typing.
      if (nativeEvent && 'inputType' in nativeEvent) list?.type(target.value)
      else list?.close()
    },
    onBlur() {
      list?.close()
      void controller.leave(field)
      form.onBlur?.()
    },
    onPaste({ target, clipboardData }) {
      if (replacesAll(target)) void controller.paste(field, clipboardData.getData('text'))
    },
    ...(hasList && {
      ...comboboxProps(id, list.getState()),
      onKeyDown: (event) => list.press(event.nativeEvent, value),
    }),
  }

  return {
    field,
    label,
    required,
    error,
    options,
    proposals: proposals?.map((proposal) => proposal.label),
    suggestions: hasList ? buildSuggestions(id, list.getState(), form.suggestionsLabel, list.choose) : undefined,
    props,
    labelProps: { htmlFor: id },
    errorProps: { id: `${id}--error` },
  }
}
