import type { ValidationIssue } from '@locative/core'
import { attributes, type Html, html } from '@locative/core/html'
import type { FormErrors } from '../model/fields.ts'
import { idOf, renderForm } from '../model/render.ts'
import { errorsByField } from './errors.ts'
import { describeLocationFields, proposedName, toModel } from './fields.ts'
import { writeRules } from './query.ts'
import { type LocationRules, onlyCountry } from './rules.ts'
import { type AnyLocation, toFormValues } from './values.ts'

/** Options of `locationForm`. */
export interface LocationFormOptions extends LocationRules {
  /** Keeps several forms apart: `home[street]`. The default is `location`. */
  name?: string | undefined
  label?: string | undefined
  description?: string | Html | undefined
  /** A location, or a rejected form's values. */
  values?: AnyLocation | null | undefined
  /** Messages by field, or validation issues. */
  errors?: FormErrors | readonly ValidationIssue[] | undefined
}

export function legendAndDescription(
  name: string,
  label: string | undefined,
  description: string | Html | undefined,
): Html {
  return html`${label && html`<legend>${label}</legend>`}${description && html`<p class="locative-description" id="${idOf(name)}--description">${description}</p>`}`
}

/**
 * The fields of an address, in its country's order and words. Put them in a `<form>` of your own.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { locationForm } from '@locative/forms'
 *
 * const fields = locationForm({ name: 'ship', values: { country: 'us' }, overrides: { organization: 'hidden' } })
 * console.log(`<form method="post">${fields}<button>Order</button></form>`)
 * ```
 */
export function locationForm(options: LocationFormOptions = {}): Html {
  return renderLocationForm(options, false)
}

/** `hasStreets` tells the element that its server has streets in the form's country. */
export function renderLocationForm(options: LocationFormOptions, hasStreets: boolean): Html {
  const { name = 'location', label, description, locale } = options
  const values = toFormValues(options.values ?? {})
  values.country ||= onlyCountry(options)
  const layouts = describeLocationFields(values, options)
  const listId = `${idOf(`${name}[province]`)}--proposals`
  const fields = toModel(layouts, listId)
  const province = layouts.find(({ field }) => field === 'province')
  values.province = proposedName(province, values.province ?? '')
  const proposals = province?.proposals?.map(({ label }) => html`<option value="${label}"></option>`)
  const datalist = proposals && html`<datalist id="${listId}">${proposals}</datalist>`
  const errors = errorsByField(options.errors)
  const fixedCountry =
    !fields.country && values.country && html`<input type="hidden" name="${name}[country]" value="${values.country}">`
  const elsewhere = Object.entries(errors).map(
    ([field, message]) => !Object.hasOwn(fields, field) && html`<p class="locative-error">${message}</p>`,
  )
  // The element reads these to ask for the same form in another country.
  const written = writeRules(options)
  const rules = {
    'data-name': name,
    'data-fields': written.fields,
    'data-required': written.required,
    'data-overrides': written.overrides,
    'data-locale': locale,
    'data-streets': hasStreets,
  }
  const own = attributes({ ...rules, 'aria-describedby': Boolean(description) && `${idOf(name)}--description` })
  return html`<fieldset class="locative-location"${own}>${legendAndDescription(name, label, description)}${elsewhere}${fixedCountry}${renderForm(fields, { name, values, errors, locale })}${datalist}</fieldset>`
}
