export { type ConformanceCheck, type ConformanceOptions, conformanceChecks } from './conformance.ts'
export type { AddressExample } from './example-checks.ts'
