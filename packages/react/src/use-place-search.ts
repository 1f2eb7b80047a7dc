import type { Locator, SearchKind, SearchResult, SearchResultOf } from '@locative/core'
import type { SearchLocator, SearchSettings } from '@locative/forms'
import {
  buildPlaceSearchView,
  type ComboboxState,
  createPlaceSearch,
  type PlaceSearchOptions,
} from '@locative/forms/controller'
import { type ChangeEvent, type KeyboardEvent, type ReactNode, useId, useState } from 'react'
import { earlyText } from './handover.ts'
import { useBrowserLayoutEffect, useFormReset, useIsServerMarkup, useLatest, useStore } from './lifecycle.ts'
import { buildSuggestions, type ComboboxProps, comboboxProps, type Suggestions } from './suggestions.ts'

/** Options of `usePlaceSearch`. */
export interface PlaceSearchBoxOptions<Place = SearchResult, Given = Locator> extends PlaceSearchOptions<Given> {
  /** The text, for a controlled input. */
  value?: string | undefined
  defaultValue?: string | undefined
  /** Gets the text: as it is typed, and a chosen place's label. */
  onChange?: ((text: string) => void) | undefined
  onSelect?: ((place: Place) => void) | undefined
  /** A search failed. The default logs the error. */
  onError?: ((error: unknown) => void) | undefined
}

/** Options as the code behind both overloads reads them: a callback gets the kinds that its caller asked for. */
export type ForAnyKind<Options> = Omit<Options, 'onSelect' | 'renderPlace'> &
  SearchSettings & { onSelect?: Callback<void> | undefined; renderPlace?: Callback<ReactNode> | undefined }

/** As a method's, its parameter may be narrower. */
type Callback<Result> = { call(place: SearchResultOf): Result }['call']

/** The props of a place search's `<input>`. */
export interface PlaceInputProps extends ComboboxProps {
  id: string
  value: string
  autoComplete: 'off'
  onChange(event: ChangeEvent<HTMLInputElement>): void
  onKeyDown(event: KeyboardEvent<HTMLInputElement>): void
  onBlur(): void
}

/** What `usePlaceSearch` gives. */
export interface PlaceSearchBox<Place = SearchResult> extends Suggestions<Place> {
  /** The place that the user chose, or `null` once the text is another. */
  readonly place: Place | null
  readonly status: ComboboxState<SearchResult>['status']
  /** The usual words for the input's label, in the locale's language. */
  readonly label: string
  /** A sentence for when nothing was found or the search failed, else `''`. */
  readonly message: string
  readonly inputProps: PlaceInputProps
  readonly labelProps: { htmlFor: string }
}

/** A search box whose places have the `kinds` that it asks for. */
export function usePlaceSearch<Kind extends SearchKind>(
  options: PlaceSearchBoxOptions<SearchResultOf<Kind>, SearchLocator> & { kinds: readonly Kind[] | undefined },
): PlaceSearchBox<SearchResultOf<Kind>>
/**
 * A search box for places with no markup, on `locator.search` or on a URL that `searchHandler` serves.
 *
 * @example
 * ```tsx
 * import { usePlaceSearch } from '@locative/react'
 *
 * export function Search() {
 *   const { inputProps, listProps, options, place } = usePlaceSearch({ src: '/api/search' })
 *   return (
 *     <>
 *       <input aria-label="Town" {...inputProps} />
 *       <ul {...listProps}>{options.map(({ label, props }) => <li key={props.id} {...props}>{label}</li>)}</ul>
 *       {place && <p>{place.lat}, {place.lon}</p>}
 *     </>
 *   )
 * }
 * ```
 */
export function usePlaceSearch(options: PlaceSearchBoxOptions<SearchResult, SearchLocator>): PlaceSearchBox
export function usePlaceSearch(
  options: ForAnyKind<PlaceSearchBoxOptions<never, SearchLocator>>,
): PlaceSearchBox<SearchResultOf> {
  const id = `${useId()}-place`
  const isServerMarkup = useIsServerMarkup()
  const latest = useLatest(options)
  const [ownText, setOwnText] = useState(options.defaultValue ?? '')
  const [chosen, setChosen] = useState<SearchResultOf | null>(null)
  const text = options.value ?? ownText

  function setText(next: string, place: SearchResultOf | null = null): void {
    setOwnText(next)
    setChosen(place)
    latest.current.onChange?.(next)
  }

  const [search] = useState(() =>
    createPlaceSearch({
      options: () => ({ ...latest.current, kinds: latest.current.kinds }),
      onSelect(place) {
        setText(place.label, place)
        latest.current.onSelect?.(place)
      },
      onError: (error) => (latest.current.onError ?? console.error)(error),
    }),
  )
  const state = useStore(search)
  const texts = buildPlaceSearchView(state, options)

  function type(next: string): void {
    setText(next)
    search.type(next)
  }

  useBrowserLayoutEffect(() => {
    const typed = isServerMarkup ? earlyText({ id, value: text }) : undefined
    if (typed !== undefined && document.activeElement?.id === id) type(typed)
    else if (typed !== undefined) setText(typed)
  }, [])
  useFormReset(id, () => latest.current.value === undefined && setText(latest.current.defaultValue ?? ''))

  return {
    ...buildSuggestions(id, state, texts.suggestionsLabel, search.choose),
    place: chosen?.label === text ? chosen : null,
    status: state.status,
    label: texts.label,
    message: texts.message,
    labelProps: { htmlFor: id },
    inputProps: {
      ...comboboxProps(id, state),
      id,
      value: text,
      // The browser's list of earlier entries would cover ours.
      autoComplete: 'off',
      onChange: ({ target }) => type(target.value),
      onKeyDown: ({ nativeEvent, target }) =>
        search.press(nativeEvent, { value: text, form: Reflect.get(target, 'form') }),
      onBlur: search.close,
    },
  }
}
