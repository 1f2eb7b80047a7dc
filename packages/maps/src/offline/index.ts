export { type MapOfflineOptions, mapOfflineHandler } from './handler.ts'
export { type WriteOfflineMapOptions, writeOfflineMap } from './write.ts'
