import { getCountry } from '@locative/core'
import { countryCode } from '@locative/core/extend'

/**
 * The lower-case code of the country that a cell names, whether or not it is registered: `BE`, `U.S.`, `Pays-Bas`,
 * `Österreich`. It knows each country's own name, and its name in seven European languages.
 */
export function countryNamed(text: string): string | undefined {
  const plain = text.normalize('NFKC').trim()
  const code = countryCode(/^\w\.?\w\.?(\w\.?)?$/.test(plain) ? plain.replaceAll('.', '') : plain)
  return /^[a-z]{2}$/.test(code) || getCountry(code) ? code : undefined
}
