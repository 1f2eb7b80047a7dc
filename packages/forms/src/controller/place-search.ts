import {
  type LocaleOptions,
  LocativeError,
  type Locator,
  type SearchKind,
  type SearchResult,
  type SearchResultOf,
} from '@locative/core'
import { translate } from '../messages.ts'
import { type SearchLocator, searchWith } from '../search/find.ts'
import { defaultLimit, type SearchPreferences, type SearchSettings } from '../search/preferences.ts'
import { type Combobox, type ComboboxState, createCombobox, type KeyPress } from './combobox.ts'
import { requestJson } from './request.ts'

/** Where a search box gets its places, and which it prefers. `Given` is the type of its locator. */
export interface PlaceSearchOptions<Given = Locator> extends SearchPreferences {
  /** Searches in the page. */
  locator?: Given | undefined
  /** A URL that `searchHandler` serves. It is asked when there is no `locator`. */
  src?: string | undefined
}

/** What a place search needs from its view. */
export interface PlaceSearchHost<Place = SearchResult, Options = PlaceSearchOptions> {
  /** Read at each search, so the options may change. */
  options(): Options
  onSelect(place: Place): void
  onError(error: unknown): void
}

/** The behaviour of a search box for places, with no markup. */
export interface PlaceSearchController<Place = SearchResult> extends Omit<Combobox<Place>, 'press' | 'chooseBest'> {
  /** Handles a key in the input. Enter with nothing highlighted submits the input's form, or else takes the best match. */
  press(event: KeyPress, input: { value: string; form: unknown }): void
}

type AnyOptions = PlaceSearchOptions<SearchLocator> & SearchSettings

async function findPlaces(text: string, options: AnyOptions): Promise<SearchResultOf[]> {
  const { locator, src, country, countries, kinds, near, limit, locale } = options
  if (locator) {
    return searchWith(locator, text, {
      country,
      countries,
      near,
      locale,
      limit: limit ?? defaultLimit,
      ...(kinds && { kinds }),
    })
  }
  if (!src) throw new LocativeError('NO_SEARCH_SOURCE', 'A place search needs a locator, or a URL in "src".')
  const point = near && `${near.lat},${near.lon}`
  return requestJson(src, {
    q: text,
    country,
    countries: countries?.join(),
    kinds: kinds?.join(),
    near: point,
    limit,
    locale,
  })
}

/** A search box whose places have the `kinds` that its options ask for. */
export function createPlaceSearch<Kind extends SearchKind>(
  host: PlaceSearchHost<
    SearchResultOf<Kind>,
    PlaceSearchOptions<SearchLocator> & { kinds: readonly Kind[] | undefined }
  >,
): PlaceSearchController<SearchResultOf<Kind>>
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
export function createPlaceSearch(
  host: PlaceSearchHost<SearchResult, PlaceSearchOptions<SearchLocator>>,
): PlaceSearchController
export function createPlaceSearch({
  options,
  onSelect,
  onError,
}: PlaceSearchHost<SearchResultOf, AnyOptions>): PlaceSearchController<SearchResultOf> {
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
  { status, items }: ComboboxState<SearchResultOf>,
  { locale }: LocaleOptions = {},
): PlaceSearchView {
  const labels = { label: translate('forms.place', locale), suggestionsLabel: translate('forms.suggestions', locale) }
  if (status === 'failed') return { ...labels, message: translate('forms.searchFailed', locale) }
  return { ...labels, message: status === 'done' && items.length === 0 ? translate('forms.nothingFound', locale) : '' }
}
