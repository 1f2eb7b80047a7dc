import { LocativeError } from '../errors.ts'
import { apiVersion, type Country } from './country.ts'

/**
 * Checks a country's definition, and gives it with its code in lower case.
 *
 * @example
 * ```ts
 * import { defineCountry } from '@locative/core'
 *
 * const iceland = defineCountry({ code: 'IS', name: 'Iceland', format: ['{street}', '{postalCode} {city}'] })
 * console.log(iceland.code) // is
 * ```
 */
export function defineCountry(definition: Country): Country {
  const { code, name } = definition
  if (typeof code !== 'string' || !/^[a-z]{2}$/i.test(code) || !name) {
    throw new LocativeError('INVALID_COUNTRY', `Country "${code}" needs a two-letter code and a name.`)
  }
  if ((definition.apiVersion ?? 1) > apiVersion) {
    throw new LocativeError(
      'UNSUPPORTED_API_VERSION',
      `${name} (${code}) needs version ${definition.apiVersion} of the country interface, not ${apiVersion}. Update @locative/core.`,
    )
  }
  return code === code.toLowerCase() ? definition : { ...definition, code: code.toLowerCase() }
}
