import { createStore, type Store } from './store.ts'

/** What a list of suggestions shows. */
export interface ComboboxState<Item> {
  readonly items: readonly Item[]
  /** The index of the highlighted item, or -1. */
  readonly active: number
  /** `done` with no items means that nothing was found. */
  readonly status: 'idle' | 'loading' | 'done' | 'failed'
}

/** The part of a keyboard event that a combobox reads. */
export interface KeyPress {
  readonly key: string
  readonly isComposing?: boolean
  preventDefault(): void
}

/** The behaviour of a text input with a list of suggestions, with no markup. */
export interface Combobox<Item> extends Store<ComboboxState<Item>> {
  /** Suggests for a text, once the user pauses. */
  type(text: string): void
  /** Handles the arrow keys, Enter and Escape. `text` is what the input holds. */
  press(event: KeyPress, text: string): void
  choose(item: Item): void
  /** Chooses the best match for a text, without waiting for a pause. */
  chooseBest(text: string): Promise<void>
  /** Hides the list, and drops any reply that is still on its way. */
  close(): void
}

interface ComboboxOptions<Item> {
  find(text: string): Promise<readonly Item[]>
  /** Whether an item stays in the list while the reply for a new text is on its way. */
  stays?(item: Item, text: string): boolean
  onChoose(item: Item): void
  onError(error: unknown): void
}

const pause = 120
const shortestText = 2
const longestText = 255

export function createCombobox<Item>({ find, stays, onChoose, onError }: ComboboxOptions<Item>): Combobox<Item> {
  const [store, update] = createStore<ComboboxState<Item>>({ items: [], active: -1, status: 'idle' })
  let latest = 0

  function close(): void {
    latest++
    if (store.getState().status !== 'idle') update({ items: [], active: -1, status: 'idle' })
  }

  function choose(item: Item): void {
    close()
    onChoose(item)
  }

  /** Shows what is found and gives it, unless the user has moved on meanwhile. */
  async function search(text: string, delay: number): Promise<readonly Item[]> {
    const { length } = text.trim()
    if (length < shortestText || length > longestText) {
      close()
      return []
    }
    const turn = ++latest
    update({
      items: store.getState().items.filter((item) => stays?.(item, text) ?? true),
      active: -1,
      status: 'loading',
    })
    await new Promise((resolve) => setTimeout(resolve, delay))
    try {
      const items = turn === latest ? await find(text) : []
      if (turn !== latest) return []
      update({ items, active: -1, status: 'done' })
      return items
    } catch (error) {
      if (turn === latest) update({ items: [], active: -1, status: 'failed' })
      onError(error)
      return []
    }
  }

  /** Acts on a key, and tells whether that replaces what the browser would do. */
  function handle(key: string, text: string): boolean {
    const { items, active } = store.getState()
    const highlighted = items[active]
    if (key === 'Enter' && highlighted) {
      choose(highlighted)
      return true
    }
    if (key === 'Enter' || key === 'Escape') {
      close()
      return key === 'Escape' && items.length > 0
    }
    if (items.length === 0) {
      if (key === 'ArrowDown') void search(text, 0)
      return false
    }
    if (key === 'ArrowDown') update({ active: (active + 1) % items.length })
    if (key === 'ArrowUp') update({ active: active <= 0 ? items.length - 1 : active - 1 })
    return key === 'ArrowDown' || key === 'ArrowUp'
  }

  return {
    ...store,
    close,
    choose,
    type: (text) => void search(text, pause),
    press(event, text) {
      // While an input method composes a word, these keys are its own.
      if (!event.isComposing && handle(event.key, text)) event.preventDefault()
    },
    async chooseBest(text) {
      const [best] = await search(text, 0)
      if (best) choose(best)
    },
  }
}
