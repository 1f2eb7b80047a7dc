export { locationKey, matchKeys } from '../match/keys.ts'
export { type LocationMatch, type MatchReason, matchLocations } from '../match/match.ts'
export { type StreetParts, splitStreet } from '../streets/split.ts'
export { type ParseOptions, parseLocation } from './parse.ts'
