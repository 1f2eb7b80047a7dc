import type { Locator, SearchKind, SearchResult, SearchResultOf } from '@locative/core'
import type { SearchLocator } from '@locative/forms'
import type { ElementType, ReactElement, ReactNode } from 'react'
import type { AddressComponents } from './address-fields.tsx'
import { SuggestionList } from './suggestion-list.tsx'
import {
  type ForAnyKind,
  type PlaceInputProps,
  type PlaceSearchBoxOptions,
  usePlaceSearch,
} from './use-place-search.ts'

type OwnInputProps = Pick<PlaceSearchProps, 'name' | 'placeholder' | 'required' | 'disabled'>

/** Props of `<PlaceSearch>`. */
export interface PlaceSearchProps<Place = SearchResult, Given = Locator> extends PlaceSearchBoxOptions<Place, Given> {
  /** The default is "Town or postal code", in the locale's language. */
  label?: ReactNode
  /** The name under which a form sends the text. The default is `q`. */
  name?: string | undefined
  placeholder?: string | undefined
  required?: boolean | undefined
  disabled?: boolean | undefined
  className?: string | undefined
  /** The application's own components. */
  components?:
    | ({ Input?: ElementType<PlaceInputProps & OwnInputProps> | undefined } & Pick<AddressComponents, 'Label'>)
    | undefined
  /** Draws one suggestion. The default is its label. */
  renderPlace?: ((place: Place) => ReactNode) | undefined
}

/** A combobox whose places have the `kinds` that it asks for. */
export function PlaceSearch<Kind extends SearchKind>(
  props: PlaceSearchProps<SearchResultOf<Kind>, SearchLocator> & { kinds: readonly Kind[] | undefined },
): ReactElement
/**
 * A combobox that finds towns, postal codes and coordinates as the user types.
 *
 * @example
 * ```tsx
 * import '@locative/forms/style.css'
 * import { PlaceSearch } from '@locative/react'
 *
 * export const Search = () => <PlaceSearch src="/api/search" onSelect={(place) => console.log(place.lat, place.lon)} />
 * ```
 */
export function PlaceSearch(props: PlaceSearchProps<SearchResult, SearchLocator>): ReactElement
export function PlaceSearch(props: ForAnyKind<PlaceSearchProps<never, SearchLocator>>): ReactElement {
  const { name = 'q', placeholder, required, disabled, className, components = {}, renderPlace } = props
  const { Input = 'input', Label = 'label' } = components
  const { label, labelProps, inputProps, options, listProps, message } = usePlaceSearch({
    ...props,
    kinds: props.kinds,
  })
  return (
    <div className={['locative-field', className].filter(Boolean).join(' ')}>
      <Label {...labelProps}>{props.label ?? label}</Label>
      <Input {...inputProps} name={name} placeholder={placeholder} required={required} disabled={disabled} />
      <SuggestionList options={options} listProps={listProps} render={renderPlace} />
      <div className="locative-status" role="status">
        {message}
      </div>
    </div>
  )
}
