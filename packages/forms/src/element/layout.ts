// Reads a location form's layout from its markup, and gives the markup another.
import type { FieldLayout } from '../location/fields.ts'
import type { AddressLayout } from '../location/layout.ts'
import { locationKeys } from '../location/values.ts'
import { type Control, controlOf, setValue, wrapperOf } from './dom.ts'
import { showError } from './errors.ts'

/** The value that the markup came with, whatever the user has done since. */
export function defaultValueOf(control: Control | null): string {
  if (control instanceof HTMLSelectElement) return control.querySelector('[selected]')?.getAttribute('value') ?? ''
  return control?.defaultValue ?? ''
}

export function readLayout(fieldset: Element): AddressLayout {
  const fields = locationKeys.flatMap((field): FieldLayout[] => {
    const [wrapper, control] = [wrapperOf(fieldset, field), controlOf(fieldset, field)]
    if (!wrapper || !control) return []
    const label = wrapper.querySelector('label')?.firstChild?.textContent ?? ''
    const choices = control instanceof HTMLSelectElement ? [...control.options] : undefined
    const options = choices?.map(({ value, text }) => ({ value, label: text }))
    return [{ field, label, required: control.required, hidden: Boolean(wrapper.hidden), options }]
  })
  return { country: defaultValueOf(controlOf(fieldset, 'country')), fields }
}

function setLabel(wrapper: Element, { label, required }: FieldLayout): void {
  const mark = Object.assign(document.createElement('span'), {
    className: 'locative-required',
    ariaHidden: 'true',
    textContent: ' *',
  })
  wrapper.querySelector('label')?.replaceChildren(label, required ? mark : '')
}

/** Turns an input into a select or back, with the same attributes. */
function replaceControl(control: Control, tag: 'input' | 'select'): Control {
  const next = document.createElement(tag)
  for (const { name, value } of control.attributes) {
    if (!['type', 'value', 'maxlength'].includes(name)) next.setAttribute(name, value)
  }
  if (next instanceof HTMLInputElement) next.type = 'text'
  control.parentElement?.classList.toggle('locative-select', tag === 'select')
  control.parentElement?.classList.toggle('locative-text', tag === 'input')
  control.replaceWith(next)
  return next
}

function setChoices(control: Control, { options }: FieldLayout): Control {
  const [value, initial] = [control.value, defaultValueOf(control)]
  const tag = options?.some((option) => option.value) ? 'select' : 'input'
  const next = control.localName === tag ? control : replaceControl(control, tag)
  if (next instanceof HTMLSelectElement) {
    next.replaceChildren(...(options ?? []).map(({ value, label }) => new Option(label, value, value === initial)))
  }
  setValue(next, value)
  return next
}

function setProposals(fieldset: Element, control: Control, { proposals }: FieldLayout): void {
  fieldset.querySelector('datalist')?.remove()
  control.removeAttribute('list')
  if (!proposals) return
  const list = Object.assign(document.createElement('datalist'), { id: `${control.id}--proposals` })
  list.append(...proposals.map(({ label }) => new Option('', label)))
  fieldset.append(list)
  control.setAttribute('list', list.id)
}

function setHints(control: Control, { required, placeholder, inputmode }: FieldLayout): void {
  control.required = required
  for (const [name, value] of Object.entries({ placeholder, inputmode })) {
    if (value) control.setAttribute(name, value)
    else control.removeAttribute(name)
  }
}

/**
 * Gives the fields a layout's order, labels and hints. Inputs stay the same elements, so nothing typed or autofilled is
 * lost. A form from the server keeps the countries that the server offered.
 */
export function applyLayout(fieldset: Element, layout: AddressLayout, ownsCountries: boolean): void {
  const focused = fieldset.contains(document.activeElement) ? document.activeElement?.id : undefined
  let previous: Element | undefined
  for (const field of layout.fields) {
    const [wrapper, current] = [wrapperOf(fieldset, field.field), controlOf(fieldset, field.field)]
    if (!wrapper || !current) continue
    const hasNewChoices = field.field === 'province' || (field.field === 'country' && ownsCountries)
    const control = hasNewChoices ? setChoices(current, field) : current
    if (field.field === 'province') {
      showError(wrapper, control, undefined)
      setProposals(fieldset, control, field)
    }
    setLabel(wrapper, field)
    setHints(control, field)
    wrapper.hidden = field.hidden && !control.value
    if (previous && previous.nextElementSibling !== wrapper) previous.after(wrapper)
    previous = wrapper
  }
  if (focused) document.getElementById(focused)?.focus()
}
