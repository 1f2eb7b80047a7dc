export { type LocationFormOptions, locationForm } from './location/form.ts'
export { addressHandler } from './location/handler.ts'
export type { AddressLocator } from './location/locator.ts'
export { type LocationFormResult, parseLocationForm } from './location/parse.ts'
export {
  type ProximityFormOptions,
  type ProximityFormResult,
  parseProximityForm,
  proximityForm,
} from './location/proximity.ts'
export type { FieldOverrides, LocationRules } from './location/rules.ts'
export { locationSchema } from './location/schema.ts'
export { fromFormValues, type LocationFormValues, type LocationInput, toFormValues } from './location/values.ts'
export type { FormInput } from './model/data.ts'
export type {
  CheckboxField,
  Field,
  Fields,
  FormErrors,
  FormValues,
  GroupField,
  NumberField,
  SelectField,
  SelectOption,
  TextField,
} from './model/fields.ts'
export { type FormOptions, type FormResult, formDefaults, parseForm } from './model/parse.ts'
export { type RenderFormOptions, renderForm } from './model/render.ts'
export type { SearchLocator } from './search/find.ts'
export { searchHandler } from './search/handler.ts'
export type { SearchPreferences, SearchSettings } from './search/preferences.ts'
