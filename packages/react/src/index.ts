'use client'

export {
  type AddressComponents,
  AddressFields,
  type AddressFieldsHandle,
  type AddressFieldsProps,
} from './address-fields.tsx'
export type { AddressControlProps, AddressFormField } from './field.ts'
export { PlaceSearch, type PlaceSearchProps } from './place-search.tsx'
export type { Suggestion, Suggestions } from './suggestions.ts'
export {
  type AddressErrors,
  type AddressForm,
  type AddressFormOptions,
  type AddressQuestion,
  useAddressForm,
} from './use-address-form.ts'
export {
  type PlaceInputProps,
  type PlaceSearchBox,
  type PlaceSearchBoxOptions,
  usePlaceSearch,
} from './use-place-search.ts'
