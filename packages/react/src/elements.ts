'use client'

// React sets no properties and no listeners on a custom element that it hydrates. These wrappers set them through a ref.
import '@locative/forms/element'
import type {
  CountryCode,
  Location,
  NormalizedLocation,
  SearchKind,
  SearchResult,
  SearchResultOf,
} from '@locative/core'
import type { AddressLocator, LocationRules, SearchLocator, SearchPreferences } from '@locative/forms'
import type { CountryLoader } from '@locative/forms/controller'
import type { LocativeAddress, LocativeSearch } from '@locative/forms/element'
import {
  createElement,
  type ForwardedRef,
  type ForwardRefExoticComponent,
  forwardRef,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
  type RefObject,
  useImperativeHandle,
  useRef,
  useState,
} from 'react'
import { useBrowserLayoutEffect, useLatest } from './lifecycle.ts'
import type { ForAnyKind } from './use-place-search.ts'

interface SharedProps extends Omit<HTMLAttributes<HTMLElement>, 'onChange' | 'onError' | 'onSelect' | 'defaultValue'> {
  src?: string | undefined
  name?: string | undefined
  /** A request failed. The default logs the error. */
  onError?: ((error: unknown) => void) | undefined
}

/** Props of `<AddressElement>`. */
export interface AddressElementProps extends SharedProps, Omit<LocationRules, 'supports' | 'strict'> {
  locator?: AddressLocator | undefined
  loader?: CountryLoader | undefined
  /** The first country. */
  country?: CountryCode | undefined
  /** Shows errors, and keeps an invalid address from being sent. */
  validate?: boolean | undefined
  /** Fills the fields, at first and whenever it changes. */
  value?: Partial<Location> | null | undefined
  /** Gets the address as it is typed or filled. */
  onChange?: ((location: NormalizedLocation) => void) | undefined
}

/** Props of `<SearchElement>`. */
export interface SearchElementProps<Place = SearchResult> extends SharedProps, SearchPreferences {
  locator?: SearchLocator | undefined
  label?: string | undefined
  placeholder?: string | undefined
  /** Submits the form when a place is chosen. */
  autosubmit?: boolean | undefined
  onSelect?: ((place: Place) => void) | undefined
}

/** React 18 would write `false` out, and the element goes by whether an attribute is there. */
const flag = (isSet: boolean | undefined): '' | undefined => (isSet ? '' : undefined)

function useListener(own: RefObject<HTMLElement | null>, type: string, listener: (event: Event) => void): void {
  const latest = useLatest(listener)
  useBrowserLayoutEffect(() => {
    const element = own.current
    const call = (event: Event): void => latest.current(event)
    element?.addEventListener(type, call)
    return () => element?.removeEventListener(type, call)
  }, [own, type, latest])
}

/** The element's ref and shared attributes. It waits until React has mounted it, and its properties are set. */
function useElement<Element extends HTMLElement>(
  forwarded: ForwardedRef<Element>,
  { className, onError = console.error, ...attributes }: SharedProps,
): [RefObject<Element | null>, object] {
  const own = useRef<Element>(null)
  const [isMounted, setMounted] = useState(false)
  useImperativeHandle<Element | null, Element | null>(forwarded, () => own.current, [])
  useBrowserLayoutEffect(() => setMounted(true), [])
  useListener(own, 'locative-error', (event) => event instanceof CustomEvent && onError(event.detail))
  return [own, { ...attributes, ref: own, class: className, 'defer-hydration': flag(!isMounted) }]
}

/**
 * `<locative-address>` for React 18 and 19, rendered on a server or not. Its `ref` is the element.
 *
 * @example
 * ```tsx
 * import '@locative/forms/style.css'
 * import { AddressElement } from '@locative/react/elements'
 *
 * export const Address = () => <AddressElement src="/api/address" country="us" validate onChange={console.log} />
 * ```
 */
export const AddressElement: ForwardRefExoticComponent<AddressElementProps & RefAttributes<LocativeAddress>> =
  /* @__PURE__ */ forwardRef(function AddressElement(props, ref) {
    const { locator, loader, value, onChange, validate, countries, fields, required, overrides, ...shared } = props
    const [own, attributes] = useElement(ref, shared)
    const written = useRef<string | undefined>(undefined)

    useBrowserLayoutEffect(() => {
      if (!own.current) return
      Object.assign(own.current, { locator, loader })
      // A value that is written inline, or an `<Activity>` that is shown again, must not undo what was typed.
      const json = JSON.stringify(value)
      if (value !== undefined && json !== written.current) own.current.value = value
      written.current = json
    })
    useListener(own, 'input', () => own.current && onChange?.(own.current.value))

    const overridden = Object.entries(overrides ?? {}).flatMap(([field, to]) => (to ? `${field}:${to}` : []))
    return createElement('locative-address', {
      ...attributes,
      validate: flag(validate),
      countries: countries?.join(),
      fields: fields?.join(),
      required: required?.join(),
      overrides: overridden.join() || undefined,
    })
  })

type WithRef<Props> = Props & RefAttributes<LocativeSearch>

/** The type of `<SearchElement>`, whose places have the kinds that were asked for. */
export interface SearchElementComponent {
  <Kind extends SearchKind>(
    props: WithRef<SearchElementProps<SearchResultOf<Kind>>> & { kinds: readonly Kind[] },
  ): ReactNode
  (props: WithRef<SearchElementProps>): ReactNode
}

/**
 * `<locative-search>` for React 18 and 19, rendered on a server or not. Its `ref` is the element.
 *
 * @example
 * ```tsx
 * import '@locative/forms/style.css'
 * import { SearchElement } from '@locative/react/elements'
 *
 * export const Search = () => <SearchElement src="/api/search" onSelect={(place) => console.log(place.lat, place.lon)} />
 * ```
 */
export const SearchElement: SearchElementComponent = /* @__PURE__ */ forwardRef(function SearchElement(
  props: ForAnyKind<SearchElementProps>,
  ref: ForwardedRef<LocativeSearch>,
): ReactElement {
  const { locator, onSelect, autosubmit, countries, kinds, near, ...shared } = props
  const [own, attributes] = useElement(ref, shared)
  useBrowserLayoutEffect(() => {
    if (own.current) own.current.locator = locator
  })
  useListener(own, 'locative-select', (event) => event instanceof CustomEvent && onSelect?.(event.detail))

  return createElement('locative-search', {
    ...attributes,
    autosubmit: flag(autosubmit),
    countries: countries?.join(),
    kinds: kinds?.join(),
    near: near && `${near.lat},${near.lon}`,
  })
})
