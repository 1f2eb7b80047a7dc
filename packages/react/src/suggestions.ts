import type { ComboboxState } from '@locative/forms/controller'
import type { AriaAttributes, HTMLAttributes } from 'react'

/** One line of a list of suggestions. */
export interface Suggestion<Item> {
  readonly item: Item
  readonly label: string
  /** Whether the arrow keys have highlighted it. */
  readonly active: boolean
  /** Spread these on the line's element. */
  readonly props: HTMLAttributes<HTMLElement> & { id: string }
}

/** The list under a combobox. */
export interface Suggestions<Item> {
  readonly options: readonly Suggestion<Item>[]
  /** Spread these on the element around the options. They hide it while it is empty. */
  readonly listProps: HTMLAttributes<HTMLElement>
}

/** What makes a text input a combobox. */
export interface ComboboxProps
  extends Pick<AriaAttributes, 'aria-autocomplete' | 'aria-expanded' | 'aria-controls' | 'aria-activedescendant'> {
  role?: 'combobox'
}

export function comboboxProps(inputId: string, { items, active }: ComboboxState<unknown>): ComboboxProps {
  return {
    role: 'combobox',
    'aria-autocomplete': 'list',
    'aria-expanded': items.length > 0,
    'aria-controls': `${inputId}--list`,
    'aria-activedescendant': active < 0 ? undefined : `${inputId}--list-${active}`,
  }
}

export function buildSuggestions<Item extends { label: string }>(
  inputId: string,
  { items, active }: ComboboxState<Item>,
  label: string,
  choose: (item: Item) => void,
): Suggestions<Item> {
  const id = `${inputId}--list`
  return {
    options: items.map((item, at) => ({
      item,
      label: item.label,
      active: at === active,
      props: { id: `${id}-${at}`, role: 'option', 'aria-selected': at === active, onClick: () => choose(item) },
    })),
    listProps: {
      id,
      role: 'listbox',
      'aria-label': label,
      hidden: items.length === 0,
      // The input keeps the focus, or the list would close before the click.
      onMouseDown: (event) => event.preventDefault(),
    },
  }
}
