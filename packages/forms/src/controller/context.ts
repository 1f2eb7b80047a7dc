import type { LocationField, Locator } from '@locative/core'
import type { AddressLayout } from '../location/layout.ts'
import type { AddressLocator } from '../location/locator.ts'
import type { PasteReading } from '../location/pasted.ts'
import type { LocationFormValues } from '../location/values.ts'
import type { FormErrors } from '../model/fields.ts'
import type { AddressOptions } from './source.ts'

/** What an address controller needs from its view. The view holds the values, so they have one home. */
export interface AddressHost<Given = Locator> {
  /** Read at each use, so the options may change. Call `reload` when the rules do. */
  options(): AddressOptions<Given>
  read(): LocationFormValues
  /** Sets some fields; `''` empties one. The next `read` must show the change. */
  write(changes: LocationFormValues): void
  /** A look-up failed. The form works on as a plain one. */
  onError(error: unknown): void
}

/** A pasted text that the form is unsure of. It stays in its field until the user answers. */
export interface PasteQuestion {
  readonly field: LocationField
  /** The addresses that it may stand for, likeliest first. */
  readonly readings: readonly PasteReading[]
}

/** All that an address form shows, but for its values and suggestions. */
export interface AddressState {
  readonly layout: AddressLayout
  /** The places to choose from, when several have the typed code. */
  readonly places: readonly string[]
  /** What is wrong with each field, or `undefined` while that is not known. */
  readonly errors: FormErrors | undefined
  /** The fields that the user has left, whose errors are due to be shown. */
  readonly touched: readonly LocationField[]
  /** The field that the user is editing. */
  readonly editing: LocationField | undefined
  /** Whether the country is known to have streets to suggest. Until then, the street field is a plain input. */
  readonly suggestsStreets?: boolean
  /** What to ask the user about a pasted text, if anything. */
  readonly question?: PasteQuestion | undefined
}

/** What the parts of an address controller share. */
export interface Context extends AddressHost<AddressLocator> {
  get(field: LocationField): string
  state(): AddressState
  update(change: Partial<AddressState>): void
  /** Reports a failure, and gives `undefined` for it. */
  attempt<Result>(work: Promise<Result>): Promise<Result | undefined>
}
