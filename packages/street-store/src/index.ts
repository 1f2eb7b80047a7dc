export type {
  SkippedAddresses,
  StreetImportOptions,
  StreetImportProgress,
  StreetImportResult,
} from './import/options.ts'
export type { StreetSource } from './sql/sources.ts'
export { createStreetStore, type SqlStreetStore } from './store.ts'
