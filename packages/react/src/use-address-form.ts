import type { LocationField, Locator, NormalizedLocation } from '@locative/core'
import { type AddressLocator, fromFormValues } from '@locative/forms'
import {
  type AddressOptions,
  buildAddressView,
  createAddressController,
  type PasteReading,
  type QuestionView,
} from '@locative/forms/controller'
import { useEffect, useId, useState } from 'react'
import { type AddressFormField, buildField } from './field.ts'
import { earlyText, layoutAttribute, layoutFromServer } from './handover.ts'
import {
  useBrowserLayoutEffect,
  useFormReset,
  useIsServerMarkup,
  useLatest,
  useStore,
  useSubmitGuard,
} from './lifecycle.ts'
import { useValues, type ValueOptions } from './use-values.ts'

/** Messages by field: those of `parseLocationForm`, or react-hook-form's errors of an address. */
export type AddressErrors = {
  readonly [Field in LocationField]?: string | { readonly message?: string | undefined } | undefined
}

/** Options of `useAddressForm`. */
export interface AddressFormOptions<Given = Locator> extends AddressOptions<Given>, ValueOptions {
  /** Inputs are named `name[street]`. The default is `location`. */
  name?: string | undefined
  /** Errors from elsewhere. They go before the form's own. */
  errors?: AddressErrors | undefined
  disabled?: boolean | undefined
  /** The user left a field. */
  onBlur?: (() => void) | undefined
  /** A look-up failed, and the form works on as a plain one. The default logs the error. */
  onError?: ((error: unknown) => void) | undefined
}

/** A question about a pasted text that the form is unsure of. */
export interface AddressQuestion extends QuestionView {
  /** Fills the form from one of the readings, or with `null` leaves the text as typed. */
  answer(reading: PasteReading | null): void
}

/** What `useAddressForm` gives. */
export interface AddressForm {
  /** The fields to draw, in the country's order. */
  readonly fields: readonly AddressFormField[]
  /** The address as it stands in the fields. */
  readonly value: NormalizedLocation
  /** The messages that are due to be shown, also of fields that the form does not draw. */
  readonly errors: Readonly<Partial<Record<LocationField, string>>>
  /** Whether the address passes its country's rules. It is `false` until that has been checked. */
  readonly valid: boolean
  /** The places to offer when several have the typed code, with the words to put before them. */
  readonly places: { readonly label: string; readonly names: readonly string[]; choose(name: string): void }
  /** What to ask under the field that a text was pasted into, if anything. */
  readonly question?: AddressQuestion | undefined
  /** Changes a field as the user would, for a control that has no change event. */
  setField(field: LocationField, text: string): void
  /** Shows every error, and tells whether there is none. */
  validate(): Promise<boolean>
}

function toMessages(errors: AddressErrors = {}): Partial<Record<LocationField, string>> {
  const messages = Object.entries(errors).map(([field, error]) => {
    // An error of the address as a whole has texts of its own under these keys.
    if (field === 'type' || field === 'ref') return [field, undefined]
    return [field, typeof error === 'string' ? error : error?.message]
  })
  return Object.fromEntries(messages.filter(([, message]) => message))
}

/**
 * An address form with no markup: the country's fields in order, with props to spread, errors, filling from the postal
 * code, suggestions and pasting.
 *
 * @example
 * ```tsx
 * import '@locative/country-us'
 * import { useAddressForm } from '@locative/react'
 *
 * export function Address() {
 *   const { fields } = useAddressForm({ src: '/api/address', defaultValue: { country: 'us' } })
 *   return fields.map(({ field, label, options, props }) => (
 *     <label key={field}>
 *       {label}
 *       {options ? (
 *         <select {...props}>{options.map((option) => <option key={option.value} {...option} />)}</select>
 *       ) : (
 *         <input {...props} />
 *       )}
 *     </label>
 *   ))
 * }
 * ```
 */
export function useAddressForm(options: AddressFormOptions<AddressLocator> = {}): AddressForm {
  const { name = 'location', disabled, onBlur, locale } = options
  const id = `${useId()}-`
  const isServerMarkup = useIsServerMarkup()
  const latest = useLatest(options)
  const { values, written, read, write, reset } = useValues(options)
  const [controller] = useState(() =>
    createAddressController(
      {
        options: () => latest.current,
        read,
        write,
        onError: (error) => (latest.current.onError ?? console.error)(error),
      },
      isServerMarkup ? layoutFromServer(id) : undefined,
    ),
  )
  const state = useStore(controller)
  useStore(controller.suggestions.postalCode)
  useStore(controller.suggestions.city)
  useStore(controller.suggestions.street)

  const view = buildAddressView(state, values, options)
  const own = Object.fromEntries(view.fields.flatMap(({ field, error }) => (error ? [[field, error]] : [])))
  const given = toMessages(options.errors)
  const errors: AddressForm['errors'] = { ...own, ...given }
  const form = { controller, id, name, disabled, onBlur, suggestionsLabel: view.suggestionsLabel }
  const fields = view.fields.map((field) => buildField({ ...field, error: errors[field.field] }, form))
  if (isServerMarkup && fields[0]) Object.assign(fields[0].props, { [layoutAttribute]: JSON.stringify(state.layout) })

  useBrowserLayoutEffect(() => {
    if (!isServerMarkup) return
    const typed = fields.map(({ field, props }) => [field, earlyText(props)] as const)
    for (const [field, text] of typed) if (text !== undefined) void controller.input(field, text)
  }, [])
  useBrowserLayoutEffect(() => {
    // A parent that empties fields is resetting the form, which must not turn red for that.
    const isReset = fields.some(({ field }) => written[field] && !values[field])
    void (isReset ? controller.reset() : controller.sync())
  }, [written, JSON.stringify(values)])
  // react-hook-form drops all of an address's errors at the first keystroke, so the form's own checks take over.
  const faulted = fields.flatMap(({ field }) => (given[field] ? field : []))
  useEffect(() => {
    if (faulted.length > 0) void controller.touch(faulted)
  }, [faulted.join()])
  // Lists and objects are often written inline, so they count by their content.
  const rules = JSON.stringify([options.fields, options.required, options.overrides, options.countries, locale])
  const sources = [options.src, Boolean(options.locator), Boolean(options.loader)].join()
  useEffect(() => void controller.reload(), [controller, rules, sources])
  useSubmitGuard(id, controller.guardSubmit)
  useFormReset(id, () => {
    reset()
    void controller.reset()
  })

  function answer(reading: PasteReading | null): void {
    // The button is about to go, and the focus must not go with it.
    document.getElementById(id + view.question?.field)?.focus()
    void controller.answer(reading)
  }

  return {
    fields,
    question: view.question && { ...view.question, answer },
    value: fromFormValues({ ...values, country: values.country || state.layout.country }),
    errors,
    valid: state.errors !== undefined && Object.keys(state.errors).length === 0,
    places: { label: view.placesLabel, names: state.places, choose: (city) => void controller.choosePlace(city) },
    setField: (field, text) => void controller.input(field, text),
    validate: controller.validate,
  }
}
