// The elements' types for React's JSX. They have their own entry, since an application may have declared its own.
import type { CountryCode, Location, Locator, SearchResult } from '@locative/core'
import type { DetailedHTMLProps, HTMLAttributes } from 'react'
import type { CountryLoader } from './controller/source.ts'
import type { LocativeAddress, LocativeSearch } from './element/index.ts'
import type { AddressLocator } from './location/locator.ts'
import type { SearchLocator } from './search/find.ts'

interface SharedProps<Element, Given> extends DetailedHTMLProps<HTMLAttributes<Element>, Element> {
  src?: string | undefined
  locator?: Given | undefined
  name?: string | undefined
  country?: CountryCode | undefined
  /** Codes with commas. */
  countries?: string | undefined
  locale?: string | undefined
  'onlocative-error'?: ((event: CustomEvent<unknown>) => void) | undefined
}

/** The props of `<locative-address>`. */
export interface LocativeAddressProps<Given = Locator> extends SharedProps<LocativeAddress, Given> {
  value?: Partial<Location> | null | undefined
  loader?: CountryLoader | undefined
  /** Field names with commas. */
  fields?: string | undefined
  /** Field names with commas. */
  required?: string | undefined
  /** Such as `organization:hidden,name:required`. */
  overrides?: string | undefined
  validate?: boolean | undefined
}

/** The props of `<locative-search>`. */
export interface LocativeSearchProps<Given = Locator> extends SharedProps<LocativeSearch, Given> {
  /** Kinds of places with commas. The event's place is then a `SearchResultOf`. */
  kinds?: string | undefined
  /** A latitude and a longitude with a comma. */
  near?: string | undefined
  limit?: number | string | undefined
  label?: string | undefined
  placeholder?: string | undefined
  autosubmit?: boolean | undefined
  'onlocative-select'?: ((event: CustomEvent<SearchResult>) => void) | undefined
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'locative-address': LocativeAddressProps<AddressLocator>
      'locative-search': LocativeSearchProps<SearchLocator>
    }
  }
}
