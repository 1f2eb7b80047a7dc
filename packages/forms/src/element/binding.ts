// Joins the fields of a location form to an address controller.
import type { FullAddressController } from '../controller/address.ts'
import { translate } from '../messages.ts'
import { controlOf, fieldOf, wrapperOf } from './dom.ts'
import { attachListbox, setCombobox } from './listbox.ts'

function bindSuggestions(fieldset: HTMLElement, controller: FullAddressController): void {
  for (const [field, list] of Object.entries(controller.suggestions)) {
    const input = controlOf(fieldset, field)
    if (!(input instanceof HTMLInputElement)) continue
    attachListbox(input, list, translate('forms.suggestions', fieldset.dataset.locale))
    if (field === 'street') {
      const follow = (): void => {
        const { suggestsStreets = false } = controller.getState()
        if (suggestsStreets !== (input.role === 'combobox')) setCombobox(input, suggestsStreets)
      }
      controller.subscribe(follow)
      follow()
    }
    input.addEventListener('keydown', (event) => list.press(event, input.value))
    // Autofill and the element's own filling are no typing.
    input.addEventListener('input', (event) => (event instanceof InputEvent ? list.type(input.value) : list.close()))
  }
}

function bindPlaces(fieldset: HTMLElement, controller: FullAddressController): void {
  const text = translate('forms.places', fieldset.dataset.locale)
  const group = Object.assign(document.createElement('div'), {
    className: 'locative-places',
    role: 'group',
    ariaLabel: text,
    hidden: true,
  })
  const toButton = (place: string): HTMLElement =>
    Object.assign(document.createElement('button'), {
      type: 'button',
      textContent: place,
      onclick: () => controller.choosePlace(place),
    })
  let shown = controller.getState().places
  wrapperOf(fieldset, 'city')?.append(group)
  controller.subscribe(() => {
    const { places } = controller.getState()
    if (places === shown) return
    shown = places
    group.hidden = places.length === 0
    group.replaceChildren(text, ...places.map(toButton))
  })
}

export function bindFields(fieldset: HTMLElement, controller: FullAddressController): void {
  function onEdit(event: Event): void {
    const field = fieldOf(fieldset, event.target)
    if (field && !(event instanceof CustomEvent)) void controller.input(field, controlOf(fieldset, field)?.value ?? '')
  }

  fieldset.addEventListener('input', onEdit)
  // A script that picks an option often sends only `change`.
  fieldset.addEventListener('change', (event) => event.target instanceof HTMLSelectElement && onEdit(event))
  fieldset.addEventListener('paste', ({ target, clipboardData }) => {
    const field = fieldOf(fieldset, target)
    if (!field || !(target instanceof HTMLInputElement)) return
    const replacesAll = (target.selectionEnd ?? 0) - (target.selectionStart ?? 0) === target.value.length
    if (replacesAll) void controller.paste(field, clipboardData?.getData('text') ?? '')
  })
  bindSuggestions(fieldset, controller)
  bindPlaces(fieldset, controller)
}
