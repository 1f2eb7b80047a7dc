// Reads and writes the controls of a location form.
import type { LocationField } from '@locative/core'
import { type LocationFormValues, locationKeys } from '../location/values.ts'

export type Control = HTMLInputElement | HTMLSelectElement

export function controlOf(root: ParentNode, field: string): Control | null {
  return root.querySelector<Control>(`:is(input, select)[name$="[${field}]"]`)
}

export function wrapperOf(root: ParentNode, field: string): HTMLElement | null {
  return root.querySelector<HTMLElement>(`[data-field="${field}"]`)
}

export function fieldOf(root: ParentNode, target: EventTarget | null): LocationField | undefined {
  return locationKeys.find((field) => controlOf(root, field) === target)
}

export function readValues(root: ParentNode): LocationFormValues {
  return Object.fromEntries(locationKeys.map((field) => [field, controlOf(root, field)?.value]))
}

/** A select keeps a value that it has no option for, until it gets another. */
export function setValue(control: Control, value: string): void {
  if (control instanceof HTMLSelectElement) {
    control.querySelector('[data-unlisted]')?.remove()
    const isListed = [...control.options].some((option) => option.value === value)
    if (!isListed) control.appendChild(new Option(value, value)).toggleAttribute('data-unlisted')
  }
  control.value = value
}

/** Tells the page of a change, as typing would. */
export function announce(target: Element): void {
  target.dispatchEvent(new CustomEvent('input', { bubbles: true, detail: 'filled' }))
}

/** Sets all the values before it announces any, so that no listener sees half an address. */
export function writeValues(root: ParentNode, values: LocationFormValues): void {
  const changed: Control[] = []
  for (const field of locationKeys) {
    const [control, value] = [controlOf(root, field), values[field]]
    if (!control || value === undefined || control.value === value) continue
    setValue(control, value)
    if (value) wrapperOf(root, field)?.removeAttribute('hidden')
    changed.push(control)
  }
  changed.forEach(announce)
}
