import type { Bounds, Locator, SearchResult, SearchResultOf } from '@locative/core'
import { buildPlaceSearchView, createPlaceSearch, type PlaceSearchOptions } from '../controller/place-search.ts'
import { translate } from '../messages.ts'
import type { SearchLocator } from '../search/find.ts'
import { readPreferences } from '../search/preferences.ts'
import { Base, define, prepare, reportFailure } from './lifecycle.ts'
import { attachListbox } from './listbox.ts'

let inputs = 0

const boundsOf = (place: SearchResultOf | null): Bounds | undefined =>
  place && 'bounds' in place ? place.bounds : undefined

/** `<locative-search>`: suggests places for the text input inside it, or renders one. */
export class LocativeSearch extends Base {
  #locator: SearchLocator | undefined
  #place: SearchResult | null = null
  #started = false
  readonly #ready = prepare(this, ['locator'])

  /** Searches in the page. Without it, the `src` attribute's URL does. */
  get locator(): Locator | undefined {
    // It reads as a whole locator, since callers who set one call its other methods through this property.
    return this.#locator as Locator | undefined
  }

  set locator(locator: SearchLocator | undefined) {
    this.#locator = locator
  }

  /** The place that the user chose, or `null` once the text is edited. With the `kinds` attribute, read it as a `SearchResultOf`. */
  get place(): SearchResult | null {
    return this.#place
  }

  connectedCallback(): void {
    if (this.#started) return
    this.#started = true
    void this.#ready().then(() => this.#enhance(this.#findInput() ?? this.#renderInput()))
  }

  get #locale(): string | undefined {
    return this.getAttribute('locale') ?? undefined
  }

  #options(): PlaceSearchOptions<SearchLocator> {
    return { locator: this.#locator, src: this.getAttribute('src') ?? undefined, locale: this.#locale }
  }

  #findInput(): HTMLInputElement | undefined {
    return [...this.querySelectorAll('input')].find(({ type }) => type === 'text' || type === 'search')
  }

  #renderInput(): HTMLInputElement {
    const input = Object.assign(document.createElement('input'), {
      id: `locative-search-${++inputs}`,
      type: 'search',
      name: this.getAttribute('name') ?? 'q',
      placeholder: this.getAttribute('placeholder') ?? '',
    })
    const label = Object.assign(document.createElement('label'), {
      htmlFor: input.id,
      textContent: this.getAttribute('label') ?? translate('forms.place', this.#locale),
    })
    const field = Object.assign(document.createElement('div'), { className: 'locative-field' })
    field.append(label, input)
    this.prepend(field)
    return input
  }

  #enhance(input: HTMLInputElement): void {
    const search = createPlaceSearch({
      options: () => ({ ...this.#options(), ...readPreferences((name) => this.getAttribute(name)) }),
      onSelect: (place) => this.#select(input, place),
      onError: (error) => reportFailure(this, error),
    })
    const status = Object.assign(document.createElement('div'), { className: 'locative-status', role: 'status' })
    attachListbox(input, search, translate('forms.suggestions', this.#locale)).after(status)
    search.subscribe(() => status.replaceChildren(buildPlaceSearchView(search.getState(), this.#options()).message))
    // The browser's list of earlier entries would cover ours.
    input.autocomplete = 'off'
    input.addEventListener('keydown', (event) => search.press(event, input))
    input.addEventListener('input', (event) => {
      if (event instanceof CustomEvent) return
      this.#setPlace(null)
      search.type(input.value)
    })
    input.form?.addEventListener('reset', () => this.#setPlace(null))
    // The user may have begun before this script arrived.
    if (input.value === input.defaultValue || !input.matches(':focus')) return
    this.#setPlace(null)
    search.type(input.value)
  }

  #setPlace(place: SearchResult | null): void {
    this.#place = place
    const parts = new Map(Object.entries({ ...place, ...boundsOf(place) }))
    for (const input of this.querySelectorAll<HTMLInputElement>('input[data-place]')) {
      input.value = String(parts.get(input.dataset.place ?? '') ?? '')
    }
  }

  #select(input: HTMLInputElement, place: SearchResult): void {
    this.#setPlace(place)
    input.value = place.label
    input.dispatchEvent(new CustomEvent('input', { bubbles: true, detail: 'filled' }))
    this.dispatchEvent(new CustomEvent('locative-select', { bubbles: true, detail: place }))
    if (this.hasAttribute('autosubmit')) input.form?.requestSubmit()
  }
}

define('locative-search', LocativeSearch)

declare global {
  interface HTMLElementTagNameMap {
    'locative-search': LocativeSearch
  }
  interface GlobalEventHandlersEventMap {
    'locative-select': CustomEvent<SearchResult>
  }
}
