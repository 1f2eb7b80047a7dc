import type { Country } from '../country/country.ts'
import { getCountry } from '../country/registry.ts'
import { LocativeError } from '../errors.ts'
import type { PostalDataset } from '../postal/dataset.ts'
import { addressChecks } from './address-checks.ts'
import { dataChecks } from './data-checks.ts'
import { type AddressExample, exampleChecks } from './example-checks.ts'

/** One rule of the country interface. `run` throws when the country breaks it, so it is a test in any runner. */
export interface ConformanceCheck {
  name: string
  run(): void
}

/** What else of a country package there is to check. */
export interface ConformanceOptions {
  /** The package's `/postal`. */
  dataset?: PostalDataset | undefined
  /** The package's own table of addresses. */
  examples?: readonly AddressExample[] | undefined
}

/**
 * The checks that every country package must pass. Import the package first, so that it is registered.
 *
 * @example
 * ```ts
 * import { test } from 'node:test'
 * import { conformanceChecks } from '@locative/core/testing'
 * import country from '@locative/country-be'
 * import dataset from '@locative/country-be/postal'
 *
 * for (const { name, run } of conformanceChecks(country, { dataset })) test(name, run)
 * ```
 */
export function conformanceChecks(
  country: Country,
  { dataset, examples }: ConformanceOptions = {},
): ConformanceCheck[] {
  const checks = {
    *'registers itself'(): Generator<string> {
      if (getCountry(country.code) !== country)
        yield 'this definition is not the registered one; call registerCountry on import'
    },
    ...addressChecks(country),
    ...(examples && exampleChecks(country, examples)),
    ...(dataset && dataChecks(country, dataset, examples)),
  }
  return Object.entries(checks).map(([name, faultsOf]) => ({
    name,
    run() {
      const faults = [...faultsOf()]
      if (faults.length > 0)
        throw new LocativeError('NONCONFORMING_COUNTRY', `${country.name}: ${faults.slice(0, 10).join('; ')}.`)
    },
  }))
}
