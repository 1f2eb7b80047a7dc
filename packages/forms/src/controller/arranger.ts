import { getCountry } from '@locative/core'
import { proposedName } from '../location/fields.ts'
import { type AddressLayout, fieldIn } from '../location/layout.ts'
import type { LocationFormValues } from '../location/values.ts'
import type { Context } from './context.ts'
import { countryPrefix, matchProvince, withoutPrefix } from './province.ts'
import { fetchLayout, genericLayout, hasRulesOnServer, layoutAtHand } from './source.ts'

/** Keeps the layout and the province in step with the country. */
export interface Arranger {
  /** What else changes when the user picks a country. */
  pickCountry(country: string): LocationFormValues
  /** Resolves when the layout is that of the values' country. */
  follow(): Promise<void>
  reload(): Promise<void>
}

function withCountriesOf(earlier: AddressLayout, layout: AddressLayout): AddressLayout {
  const options = fieldIn(earlier, 'country')?.options
  return {
    ...layout,
    fields: layout.fields.map((field) => (field.field === 'country' ? { ...field, options } : field)),
  }
}

export function createArranger(context: Context): Arranger {
  const { get, write, options, state } = context
  /** The province that each country had, for a user who comes back to it. */
  const remembered = new Map<string, string>()
  let seen = { country: state().layout.country, province: get('province') }
  /** A province from before the change of country. It goes, unless the new country has it too. */
  let leftover: { text: string; wasChosen: boolean } | undefined
  let arranging = Promise.resolve()
  let latest = 0
  let hasSetOnlyCountry = false

  function fitProvince(): void {
    const { layout } = state()
    if (layout.country !== get('country')) return
    const text = get('province')
    const field = fieldIn(layout, 'province')
    const choices = field?.options
    const isVoid = leftover?.text === text && (choices || leftover.wasChosen)
    const province = matchProvince(choices, text) ?? (isVoid ? '' : proposedName(field, text))
    leftover = undefined
    seen.province = province
    if (province !== text) write({ province })
  }

  function show(layout: AddressLayout): void {
    context.update({ layout })
    // Only once, since a view may refuse the change.
    if (layout.country && !get('country') && !hasSetOnlyCountry) {
      hasSetOnlyCountry = true
      seen.country = layout.country
      write({ country: layout.country })
    }
    fitProvince()
  }

  async function arrange(): Promise<void> {
    const turn = ++latest
    const country = get('country')
    if (getCountry(country)) {
      const layout = layoutAtHand(options(), country)
      if (!hasRulesOnServer(options())) return show(layout)
      // The server has the last word, and may offer more countries than the page has.
      show(withCountriesOf(state().layout, layout))
    }
    const layout = await context.attempt(fetchLayout(options(), country))
    if (turn !== latest) return
    if (layout) show(layout)
    // After a failure, the last country's provinces and required fields must not keep the user from going on.
    else if (state().layout.country !== country)
      show(withCountriesOf(state().layout, { ...genericLayout(options()), country }))
  }

  function reload(): Promise<void> {
    seen = { country: get('country'), province: get('province') }
    arranging = arrange()
    return arranging
  }

  return {
    reload,
    pickCountry(country) {
      if (country === seen.country) return {}
      const text = get('province')
      remembered.set(seen.country, text)
      const isForeign = (countryPrefix(text) ?? country) !== country
      const province = (isForeign ? '' : text) || (remembered.get(country) ?? '')
      leftover = { text: province, wasChosen: false }
      return { province }
    },
    follow() {
      const text = get('province')
      if (get('country') === seen.country) {
        seen.province = text
        fitProvince()
        return arranging
      }
      const stayedBehind = seen.country && withoutPrefix(text) === withoutPrefix(seen.province)
      if (stayedBehind) leftover = { text, wasChosen: countryPrefix(seen.province) === seen.country }
      return reload()
    },
  }
}
