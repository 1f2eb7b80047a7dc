import type { AddressState } from '../controller/context.ts'
import { type Control, controlOf, wrapperOf } from './dom.ts'

/** Shows or removes a field's message, in the markup that the server gives one. */
export function showError(wrapper: Element, control: Control, message: string | undefined): void {
  const id = `${control.id}--error`
  const shown = wrapper.querySelector('.locative-error')
  if ((shown?.textContent ?? undefined) === message) return
  shown?.remove()
  control.ariaInvalid = message ? 'true' : null
  if (!message) {
    control.removeAttribute('aria-describedby')
    return
  }
  control.setAttribute('aria-describedby', id)
  wrapper.append(Object.assign(document.createElement('p'), { id, className: 'locative-error', textContent: message }))
}

/** Every error keeps the form from being sent. It is shown once the user has left its field. */
export function showErrors(fieldset: Element, { layout, errors = {}, touched }: AddressState): void {
  for (const { field } of layout.fields) {
    const [wrapper, control] = [wrapperOf(fieldset, field), controlOf(fieldset, field)]
    if (!wrapper || !control) continue
    control.setCustomValidity(errors[field] ?? '')
    // A message from the server stays until the user has been in its field.
    if (touched.includes(field)) wrapper.toggleAttribute('data-checked', true)
    if (wrapper.hasAttribute('data-checked'))
      showError(wrapper, control, touched.includes(field) ? errors[field] : undefined)
  }
}
