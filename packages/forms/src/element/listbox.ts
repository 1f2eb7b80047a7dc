import type { Combobox } from '../controller/combobox.ts'

let lists = 0

/** Makes a text input an ARIA combobox that shows a controller's suggestions. The caller passes on typing and keys. */
export function attachListbox<Item extends { label: string }>(
  input: HTMLInputElement,
  combobox: Pick<Combobox<Item>, 'getState' | 'subscribe' | 'choose' | 'close'>,
  label: string,
): HTMLElement {
  const list = Object.assign(document.createElement('div'), {
    id: `${input.id || `locative-${++lists}`}--list`,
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
    input.ariaExpanded = String(!list.hidden)
    for (const [at, option] of [...list.children].entries()) option.ariaSelected = String(at === active)
    const highlighted = list.children[active]
    if (highlighted) input.setAttribute('aria-activedescendant', highlighted.id)
    else input.removeAttribute('aria-activedescendant')
  }

  Object.assign(input, { role: 'combobox', ariaAutoComplete: 'list', ariaExpanded: 'false' })
  input.setAttribute('aria-controls', list.id)
  input.addEventListener('blur', combobox.close)
  // The input keeps the focus, or the list would close before the click.
  list.addEventListener('mousedown', (event) => event.preventDefault())
  // Inside a label, the list would become part of the input's name.
  ;(input.closest('label') ?? input).after(list)
  combobox.subscribe(render)
  return list
}
