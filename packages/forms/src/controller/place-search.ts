import { type LocaleOptions, LocativeError, type Locator, type SearchResult } from '@locative/core'
import { translate } from '../messages.ts'
import { defaultLimit, type SearchPreferences } from '../search/preferences.ts'
import { type Combobox, type ComboboxState, createCombobox, type KeyPress } from './combobox.ts'
import { requestJson } from './request.ts'

/** Where a search box gets its places, and which it prefers. */
export interface PlaceSearchOptions extends SearchPreferences {
  /** Searches in the page. */
  locator?: Locator | undefined
  /** A URL that `searchHandler` serves. It is asked when there is no `locator`. */
  src?: string | undefined
}

/** What a place search needs from its view. */
export interface PlaceSearchHost {
  /** Read at each search, so the options may change. */
  options(): PlaceSearchOptions
  onSelect(place: SearchResult): void
  onError(error: unknown): void
}

/** The behaviour of a search box for places, with no markup. */
export interface PlaceSearchController extends Omit<Combobox<SearchResult>, 'press' | 'chooseBest'> {
  /** Handles a key in the input. Enter with nothing highlighted submits the input's form, or else takes the best match. */
  press(event: KeyPress, input: { value: string; form: unknown }): void
}

async function findPlaces(text: string, options: PlaceSearchOptions): Promise<SearchResult[]> {
  const { locator, src, country, countries, near, limit, locale } = options
  if (locator) return locator.search(text, { country, countries, near, locale, limit: limit ?? defaultLimit })
  if (!src) throw new LocativeError('NO_SEARCH_SOURCE', 'A place search needs a locator, or a URL in "src".')
  const point = near && `${near.lat},${near.lon}`
  return requestJson(src, { q: text, country, countries: countries?.join(), near: point, limit, locale })
}

/**
 * The controller behind `<locative-search>` and `usePlaceSearch`, for a search box in any other framework.
 *
 * @example
 * ```ts
 * import { createPlaceSearch } from '@locative/forms/controller'
 *
 * const search = createPlaceSearch({
 *   options: () => ({ src: '/api/search', country: 'us' }),
 *   onSelect: (place) => console.log(place.lat, place.lon),
 *   onError: console.error,
 * })
 * search.subscribe(() => console.log(search.getState().items.map((place) => place.label)))
 * search.type('portl')
 * ```
 */
export function createPlaceSearch({ options, onSelect, onError }: PlaceSearchHost): PlaceSearchController {
  const { press, chooseBest, ...combobox } = createCombobox({
    find: (text) => findPlaces(text, options()),
    onChoose: onSelect,
    onError,
  })
  return {
    ...combobox,
    press(event, { value, form }) {
      const takesBest = event.key === 'Enter' && !event.isComposing && !form && combobox.getState().active < 0
      if (takesBest) void chooseBest(value)
      else press(event, value)
    },
  }
}

/** The words of a search box. */
export interface PlaceSearchView {
  readonly label: string
  /** The accessible name of the list. */
  readonly suggestionsLabel: string
  /** A sentence for when nothing was found or the search failed, else `''`. */
  readonly message: string
}

/** The words that go with a search's state, in the locale's language. */
export function buildPlaceSearchView(
  { status, items }: ComboboxState<SearchResult>,
  { locale }: LocaleOptions = {},
): PlaceSearchView {
  const labels = { label: translate('forms.place', locale), suggestionsLabel: translate('forms.suggestions', locale) }
  if (status === 'failed') return { ...labels, message: translate('forms.searchFailed', locale) }
  return { ...labels, message: status === 'done' && items.length === 0 ? translate('forms.nothingFound', locale) : '' }
}
