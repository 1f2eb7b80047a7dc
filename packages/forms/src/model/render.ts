import { attributes, type Html, html } from '@locative/core/html'
import { control } from './controls.ts'
import { pathOf, readEntries } from './data.ts'
import type { Field, Fields, FormErrors } from './fields.ts'
import { defaultTexts, type FormOptions } from './parse.ts'

/** Options of `renderForm`. */
export interface RenderFormOptions extends FormOptions {
  /** By field, nested or with dotted paths. A field that has none shows its default. */
  values?: object | undefined
  errors?: FormErrors | undefined
}

function inputName(prefix: string | undefined, path: string): string {
  const [first, ...rest] = [...(prefix ? [prefix] : []), ...path.split('.')]
  return first + rest.map((part) => `[${part}]`).join('')
}

/** Distinct names give distinct ids. */
export function idOf(name: string): string {
  return `field-${pathOf(name)
    .replace(/[^a-z\d.]/gi, (mark) => `_${mark.charCodeAt(0)}_`)
    .replaceAll('.', '-')}`
}

/**
 * A form's fields as accessible markup, without the `<form>` element and its buttons.
 *
 * @example
 * ```ts
 * import { renderForm } from '@locative/forms'
 *
 * const fields = renderForm({ title: { type: 'text', label: 'Title', required: true } }, { values: { title: 'Map' } })
 * console.log(`<form method="post">${fields}<button>Save</button></form>`)
 * ```
 */
export function renderForm(
  fields: Fields,
  { name: prefix, values, errors = {}, locale }: RenderFormOptions = {},
): Html {
  const entries = readEntries(values)

  function render(field: Field, path: string): Html {
    const name = inputName(prefix, path)
    const id = idOf(name)
    const error = Object.hasOwn(errors, path) && errors[path]
    const notes = html`${field.description && html`<p class="locative-description" id="${id}--description">${field.description}</p>`}${error && html`<p class="locative-error" id="${id}--error">${error}</p>`}`
    const describedBy =
      [field.description && `${id}--description`, error && `${id}--error`].filter(Boolean).join(' ') || null
    const fieldset = (kind: string, body: Html[]): Html =>
      html`<fieldset${attributes({ class: kind, 'data-field': path, 'aria-describedby': describedBy })}><legend>${field.label}</legend>${notes}${body}</fieldset>`
    if (field.type === 'group')
      return fieldset(
        'locative-group',
        Object.entries(field.fields).map(([key, inner]) => render(inner, pathOf(path, key))),
      )

    const texts = entries.get(path) ?? defaultTexts(field)
    if (field.type === 'select' && field.multiple) {
      const box = ({ value, label }: { value: string; label: string }): Html =>
        html`<label><input${attributes({ type: 'checkbox', name, value, checked: texts.includes(value) })}> ${label}</label>`
      return fieldset('locative-choices', field.options.map(box))
    }
    const hidden = field.hidden && !error
    const input = control(
      field,
      {
        id,
        name,
        required: field.required && !hidden,
        'aria-invalid': error && 'true',
        'aria-describedby': describedBy,
      },
      texts,
      locale,
    )
    const label = html`<label for="${id}">${field.label}${field.required && html`<span class="locative-required" aria-hidden="true"> *</span>`}</label>`
    const body = field.type === 'checkbox' ? [input, label] : [label, input]
    return html`<div${attributes({ class: `locative-field locative-${field.type}`, 'data-field': path, hidden })}>${body}${notes}</div>`
  }

  return html`${Object.entries(fields).map(([name, field]) => render(field, name))}`
}
