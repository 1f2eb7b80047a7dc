export { type ParseOptions, parseLocation } from './parse.ts'
