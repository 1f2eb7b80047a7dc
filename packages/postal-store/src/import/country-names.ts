import { getCountry } from '@locative/core'
import { countryCode, foldText } from '@locative/core/extend'

const languages = ['en', 'fr', 'de', 'nl', 'es', 'it', 'pt']
const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']

let codesByName: Map<string, string> | undefined

const plainName = (name: string): string => foldText(name.replace('&', 'and')).replace(/^the /, '')

function indexNames(): Map<string, string> {
  const english = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })
  const regions = letters
    .flatMap((first) => letters.map((second) => first + second))
    // A former code, such as DD, has its successor's name.
    .filter((region) => english.of(region) && new Intl.Locale(`und-${region}`).region === region)
  const index = new Map<string, string>()
  const add = (language: string, some: readonly string[]): void => {
    const names = new Intl.DisplayNames(language, { type: 'region' })
    for (const region of some) {
      const name = plainName(names.of(region) ?? region)
      if (!index.has(name)) index.set(name, region.toLowerCase())
    }
  }
  for (const language of languages) add(language, regions)
  for (const region of regions) add(new Intl.Locale('und', { region }).maximize().language, [region])
  return index
}

/**
 * The lower-case code of the country that a cell names, whether or not it is registered: `BE`, `U.S.`, `Pays-Bas`,
 * `Österreich`. It knows each country's own name, and its name in seven European languages.
 */
export function countryNamed(text: string): string | undefined {
  const plain = text.normalize('NFKC').trim()
  const code = countryCode(/^\w\.?\w\.?(\w\.?)?$/.test(plain) ? plain.replaceAll('.', '') : plain)
  if (/^[a-z]{2}$/.test(code) || getCountry(code)) return code
  if (!/\p{L}{2}/u.test(plain)) return undefined
  codesByName ??= indexNames()
  return codesByName.get(plainName(plain))
}
