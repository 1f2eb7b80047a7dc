import type { IssueCode } from '../../address/issue.ts'
import type { LocaleOptions } from '../../language/locale.ts'
import type { CountryCode } from '../../location/country-code.ts'
import type { Location, LocationField, NormalizedLocation } from '../../location/location.ts'
import type { GeocodeResult } from '../geocode.ts'
import type { SignalOptions } from '../geocoder.ts'

/** Options of `locator.clean`. */
export interface CleanOptions extends LocaleOptions, SignalOptions {
  /** The country, for an address that names none. */
  country?: CountryCode | undefined
  /** Parts of the address that are known beside its text, such as its coordinates. They overrule the text. */
  with?: Partial<Location> | undefined
}

/** How far an address can be trusted. */
export type CleanStatus = 'verified' | 'corrected' | 'unchecked' | 'wrong'

/** Why an address is not simply verified. The manual's page on cleaning has a line for each. */
export type CleanReasonCode =
  | IssueCode
  | 'far'
  | 'corrected'
  | 'swapped'
  | 'empty'
  | 'noCountry'
  | 'noData'
  | 'unlisted'
  | 'unconfirmed'
  | 'ambiguous'
  | 'unsure'
  | 'conflict'
  | 'geocodingFailed'

/** One thing that was corrected, is wrong or could not be checked. */
export interface CleanReason {
  code: CleanReasonCode
  field: LocationField
  /** A sentence for the user, in the locale's language. */
  message: string
}

/** An address as it should be written, and how far it can be trusted. */
export interface CleanResult {
  /** In its official form, corrected and completed where the data leaves no doubt. */
  location: NormalizedLocation
  status: CleanStatus
  /** The typed fields that were compared with data. One that was filled in is not among them. */
  checked: LocationField[]
  reasons: CleanReason[]
  /** What `geocode` gives, leaving out a postal code that is wrong. */
  point: GeocodeResult | null
  /** An IANA name, or `null` without towns or without a point to trust. */
  timeZone: string | null
}
