// Joins the fields of a location form to an address controller.
import type { FullAddressController } from '../controller/address.ts'
import type { PasteQuestion } from '../controller/context.ts'
import { describeQuestion } from '../controller/view.ts'
import type { PasteReading } from '../location/pasted.ts'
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

function button(textContent: string, onclick: () => unknown): HTMLElement {
  return Object.assign(document.createElement('button'), { type: 'button', textContent, onclick })
}

function bindPlaces(fieldset: HTMLElement, controller: FullAddressController): void {
  const text = translate('forms.places', fieldset.dataset.locale)
  const group = Object.assign(document.createElement('div'), {
    className: 'locative-places',
    role: 'group',
    ariaLabel: text,
    hidden: true,
  })
  let shown = controller.getState().places
  wrapperOf(fieldset, 'city')?.append(group)
  controller.subscribe(() => {
    const { places } = controller.getState()
    if (places === shown) return
    shown = places
    group.hidden = places.length === 0
    group.replaceChildren(text, ...places.map((place) => button(place, () => controller.choosePlace(place))))
  })
}

function bindQuestion(fieldset: HTMLElement, controller: FullAddressController): void {
  let shown: { question: PasteQuestion; group: HTMLElement } | undefined

  function draw(question: PasteQuestion): HTMLElement {
    const { field, label, keepLabel, readings } = describeQuestion(question, fieldset.dataset.locale)
    const answer = (reading: PasteReading | null) => (): Promise<void> => {
      // The button is about to go, and the focus must not go with it.
      controlOf(fieldset, field)?.focus()
      return controller.answer(reading)
    }
    const group = Object.assign(document.createElement('div'), {
      className: 'locative-question',
      role: 'group',
      ariaLabel: label,
    })
    const words = Object.assign(document.createElement('p'), { role: 'alert', textContent: label })
    group.append(
      words,
      ...readings.map((reading) => button(reading.label, answer(reading))),
      button(keepLabel, answer(null)),
    )
    // Leaving the field could show an error, and move the button from under the pointer.
    group.addEventListener('mousedown', (event) => event.preventDefault())
    wrapperOf(fieldset, field)?.append(group)
    return group
  }

  controller.subscribe(() => {
    const { question } = controller.getState()
    if (question === shown?.question) return
    shown?.group.remove()
    shown = question && { question, group: draw(question) }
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
  bindQuestion(fieldset, controller)
}
