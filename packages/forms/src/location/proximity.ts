import type { Unit } from '@locative/core'
import { toUnit } from '@locative/core/extend'
import { type Html, html } from '@locative/core/html'
import { translate } from '../messages.ts'
import { type FormInput, pathOf, readEntries } from '../model/data.ts'
import type { FormErrors, NumberField } from '../model/fields.ts'
import { type FormOptions, parseForm } from '../model/parse.ts'
import { renderForm } from '../model/render.ts'
import { legendAndDescription } from './form.ts'

/** Options of `proximityForm`. The default `name` is `proximity`. */
export interface ProximityFormOptions extends FormOptions {
  /** The fields that say where from, as `locationForm` gives them. */
  locationForm?: Html | undefined
  label?: string | undefined
  description?: string | Html | undefined
  values?: { distance?: number | string | null | undefined; unit?: string | undefined } | undefined
  errors?: FormErrors | undefined
}

/** A parsed proximity form. `distance` is `null` when it is no number. */
export interface ProximityFormResult {
  valid: boolean
  distance: number | null
  unit: Unit
  /** What was typed. */
  values: { distance: string; unit: Unit }
  errors: FormErrors
}

const distanceField = (locale: string | undefined): NumberField => ({
  type: 'number',
  label: translate('forms.distance', locale),
  required: true,
  min: 0,
  default: 25,
})

/**
 * Distance and unit, after an optional location form.
 *
 * @example
 * ```ts
 * import { locationForm, proximityForm } from '@locative/forms'
 *
 * const from = locationForm({ fields: ['country', 'postalCode'] })
 * console.log(String(proximityForm({ locationForm: from, values: { distance: 10, unit: 'mile' } })))
 * ```
 */
export function proximityForm({
  locationForm,
  label,
  description,
  values,
  errors,
  name = 'proximity',
  locale,
}: ProximityFormOptions = {}): Html {
  const options = (['km', 'mile'] as const).map((value) => ({ value, label: translate(`forms.${value}`, locale) }))
  const fields = renderForm(
    {
      distance: distanceField(locale),
      unit: { type: 'select', label: translate('forms.unit', locale), options, default: 'km' },
    },
    { name, locale, errors, values: { distance: values?.distance, unit: toUnit(values?.unit) } },
  )
  return html`<fieldset class="locative-proximity">${legendAndDescription(name, label, description)}${locationForm}${fields}</fieldset>`
}

/** Reads a proximity form's distance and unit. Read its location with `parseLocationForm`. */
export function parseProximityForm(
  data: FormInput,
  { name = 'proximity', locale }: FormOptions = {},
): ProximityFormResult {
  const { valid, values, typed, errors } = parseForm({ distance: distanceField(locale) }, data, { name, locale })
  const unit = toUnit(readEntries(data).get(pathOf(name, 'unit'))?.at(-1))
  return { valid, distance: values.distance, unit, values: { distance: String(typed.distance), unit }, errors }
}
