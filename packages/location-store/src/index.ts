export { toGeoJson, toKml } from './export.ts'
export type { LocationSource, LocationToSave, OwnedLocation, Owner, SavedLocation } from './location.ts'
export type { NearOptions, NearResult } from './near.ts'
export type { PlaceAgainOptions, PlaceAgainReport, PlaceOptions, PlaceReport } from './place.ts'
export type { StreamOptions } from './read.ts'
export {
  createLocationStore,
  type FullLocationStore,
  type LocationStore,
  type PreparedSave,
  type SaveOptions,
  type TransactionOptions,
} from './store.ts'
