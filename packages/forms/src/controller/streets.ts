import { hasStreets } from '../location/locator.ts'
import type { AddressSuggestion } from '../location/suggestions.ts'
import type { Context } from './context.ts'
import { ask } from './source.ts'

/** Suggests streets where there are any. Elsewhere, what is typed in the street field is sent nowhere. */
export interface StreetFinder {
  /** Brings the state's `suggestsStreets` up to date, as far as that takes no request. */
  follow(): Promise<void>
  find(text: string): Promise<AddressSuggestion[]>
  /** Drops what was learnt, since the source may be another. */
  forget(): void
}

export function createStreetFinder(context: Context): StreetFinder {
  const { get, options, state } = context
  const byCountry = new Map<string, Promise<boolean>>()

  /** A server tells with its layout. A form that has needed none from it asks for one at the first letters. */
  function findOut(country: string, mayAsk: boolean): Promise<boolean> | undefined {
    const { locator, src } = options()
    if (locator || !src || !country) return hasStreets(locator, country)
    const { layout } = state()
    if (layout.country === country && layout.streets !== undefined) return Promise.resolve(layout.streets)
    if (!mayAsk) return undefined
    return ask(options(), 'layout', { country, fields: 'street' }).then(({ streets }) => streets === true)
  }

  async function learn(mayAsk: boolean): Promise<boolean> {
    const country = get('country')
    const answer = byCountry.get(country) ?? findOut(country, mayAsk)
    if (answer) byCountry.set(country, answer)
    answer?.catch(() => byCountry.delete(country))
    const suggestsStreets = (await answer) ?? false
    const isNews = suggestsStreets !== (state().suggestsStreets ?? false)
    if (isNews && country === get('country')) context.update({ suggestsStreets })
    return suggestsStreets
  }

  return {
    follow: async () => void (await context.attempt(learn(false))),
    async find(text) {
      if (!(await learn(true))) return []
      const { country, postalCode, city, province } = context.read()
      return ask(options(), 'streets', { country, postalCode, city, province, text })
    },
    forget: () => byCountry.clear(),
  }
}
