export type { FieldLayout } from '../location/fields.ts'
export type { AddressLayout } from '../location/layout.ts'
export type { PasteReading } from '../location/pasted.ts'
export type { AddressSuggestion } from '../location/suggestions.ts'
export { type AddressController, createAddressController, type FullAddressController } from './address.ts'
export type { Combobox, ComboboxState, KeyPress } from './combobox.ts'
export type { AddressHost, AddressState, PasteQuestion } from './context.ts'
export {
  buildPlaceSearchView,
  createPlaceSearch,
  type PlaceSearchController,
  type PlaceSearchHost,
  type PlaceSearchOptions,
  type PlaceSearchView,
} from './place-search.ts'
export type { AddressOptions, CountryLoader } from './source.ts'
export type { Store } from './store.ts'
export { type AddressView, buildAddressView, type FieldView, type QuestionView } from './view.ts'
