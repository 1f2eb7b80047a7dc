export { createHttpStore, type HttpStoreOptions } from './store.ts'
