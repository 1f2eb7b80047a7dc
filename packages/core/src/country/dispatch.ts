import { sharedState } from '../plugin/shared-state.ts'
import type { Country } from './country.ts'
import { intlName } from './intl-name.ts'
import { countryCode, getCountry } from './registry.ts'

/** Is told, once for each code, that a country was used but not imported. */
export type MissingCountryHandler = (hint: string, code: string) => void

const missing = sharedState<{ told: Set<string>; handler: MissingCountryHandler | null }>('missing-countries', () => ({
  told: new Set(),
  handler: (hint) => console.warn(hint),
}))

/** Sends the hint about a country that is not imported somewhere else than `console.warn`; `null` silences it. */
export function onMissingCountry(handler: MissingCountryHandler | null): void {
  missing.handler = handler
}

/** Passes on a hint about something that a country lacks. */
export function tellMissing(hint: string, code: string): void {
  missing.handler?.(hint, code)
}

/** For a code that is not registered, the real country to import: `gb` for `uk`, and none for `xx`. */
export function countryToImport(code: string): string | undefined {
  const current = intlName(code) && new Intl.Locale(`und-${code}`).region?.toLowerCase()
  // An imported country that does not claim a withdrawn code, as Germany does not claim `dd`, is not meant by it.
  return current && !getCountry(current) ? current : undefined
}

/** Only the baseline is named: every country has one, and core cannot know which have a package of their own. */
function hintOnce(code: string): void {
  if (code.length !== 2 || missing.told.has(code)) return
  const real = countryToImport(code)
  if (!real) return
  missing.told.add(code)
  tellMissing(
    `Locative has only generic rules for "${code}". Import @locative/country-world/${real}, or the country's own package if it has one.`,
    code,
  )
}

/** The country to dispatch to. One that is not registered has no hooks, and so gets generic behaviour. */
export function countryFor(spelling: string | undefined): Country {
  const country = getCountry(spelling ?? '')
  if (country) return country
  const code = countryCode(spelling)
  hintOnce(code)
  return { code, name: code.toUpperCase() }
}
