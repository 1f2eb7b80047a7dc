import type { Location, LocatorWith, NormalizedLocation } from '@locative/core'

/** A record of the application. A numeric id comes back as text. */
export interface Owner {
  type: string
  id: string | number
}

/** Where coordinates came from: the user's pin, the address itself, or its postal area or town. */
export type LocationSource = 'user' | 'exact' | 'postal'

/** A location to save. Coordinates are the user's pin, unless `source` says otherwise. */
export interface LocationToSave extends Location {
  /** A saved location to edit, or to share with another owner. */
  id?: string | undefined
  /** The default is the first. */
  primary?: boolean | undefined
  source?: LocationSource | null | undefined
}

/** A location as it was saved. It can be edited and passed to `save` again. */
export interface SavedLocation extends NormalizedLocation {
  id: string
  primary: boolean
  /** `null` when there are no coordinates. */
  source: LocationSource | null
}

/** A saved location with its owner. */
export interface OwnedLocation {
  owner: { type: string; id: string }
  location: SavedLocation
}

/** An owner as the database has it. */
export type OwnerKey = OwnedLocation['owner']

/** What the store asks of a locator. */
export type Finder = LocatorWith<'geocode' | 'latLonRough'>
