import type { Combobox } from '../controller/combobox.ts'

let lists = 0

/** Tells assistive technology whether an input has a list of suggestions, or is a plain one. */
export function setCombobox(input: HTMLInputElement, hasList: boolean): void {
  const attributes = {
    role: 'combobox',
    'aria-autocomplete': 'list',
    'aria-expanded': 'false',
    'aria-controls': listIdOf(input),
  }
  for (const [name, value] of Object.entries(attributes)) {
    if (hasList) input.setAttribute(name, value)
    else input.removeAttribute(name)
  }
}

function listIdOf(input: HTMLInputElement): string {
  return `${input.id}--list`
}

/** Makes a text input an ARIA combobox that shows a controller's suggestions. The caller passes on typing and keys. */
export function attachListbox<Item extends { label: string }>(
  input: HTMLInputElement,
  combobox: Pick<Combobox<Item>, 'getState' | 'subscribe' | 'choose' | 'close'>,
  label: string,
): HTMLElement {
  input.id ||= `locative-${++lists}`
  const list = Object.assign(document.createElement('div'), {
    id: listIdOf(input),
    className: 'locative-suggestions',
    role: 'listbox',
    ariaLabel: label,
    hidden: true,
  })
  let shown: readonly Item[] = []

  function toOption(item: Item, at: number): HTMLElement {
    return Object.assign(document.createElement('div'), {
      id: `${list.id}-${at}`,
      role: 'option',
      textContent: item.label,
      onclick: () => combobox.choose(item),
    })
  }

  function render(): void {
    const { items, active } = combobox.getState()
    if (items !== shown) list.replaceChildren(...items.map(toOption))
    shown = items
    list.hidden = items.length === 0
    if (input.role === 'combobox') input.ariaExpanded = String(!list.hidden)
    for (const [at, option] of [...list.children].entries()) option.ariaSelected = String(at === active)
    const highlighted = list.children[active]
    if (highlighted) input.setAttribute('aria-activedescendant', highlighted.id)
    else input.removeAttribute('aria-activedescendant')
  }

  setCombobox(input, true)
  input.addEventListener('blur', combobox.close)
  // The input keeps the focus, or the list would close before the click.
  list.addEventListener('mousedown', (event) => event.preventDefault())
  // Inside a label, the list would become part of the input's name.
  ;(input.closest('label') ?? input).after(list)
  combobox.subscribe(render)
  return list
}
