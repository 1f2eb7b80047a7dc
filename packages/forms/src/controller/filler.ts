import { getCountry, provinceOf, validateLocation } from '@locative/core'
import { foldText } from '@locative/core/extend'
import { proposedName } from '../location/fields.ts'
import { fieldIn } from '../location/layout.ts'
import { type AddressSuggestion, holdsCode } from '../location/suggestions.ts'
import type { LocationFormValues } from '../location/values.ts'
import type { Context } from './context.ts'
import { matchProvince } from './province.ts'
import { lookUp } from './source.ts'

type Filled = 'city' | 'province'

/** A field that has a list of suggestions. */
export type SuggestingField = 'postalCode' | 'city' | 'street'

/** Fills city and province from the postal code, never over what the user typed. */
export interface Filler {
  followPostalCode(): Promise<void>
  /** Marks a field's text as not the user's, so that another code may replace it. */
  release(field: Filled): void
  /** The values that a suggestion, chosen in a field, stands for. */
  valuesOf(suggestion: AddressSuggestion, field: SuggestingField): LocationFormValues
  /** Stops offering places once the code is no longer theirs. */
  dropStalePlaces(): void
}

/** With no postal data, many countries' rules still tell the province. */
function provinceByRules(country: string, postalCode: string): string | null {
  const isKnown = getCountry(country) && validateLocation({ country, postalCode }, { required: [] }).valid
  return isKnown ? provinceOf({ country, postalCode }) : null
}

export function createFiller(context: Context): Filler {
  const { get, state } = context
  const filled = new Map<Filled, string>()
  const currentCode = (): string => `${get('country')} ${get('postalCode')}`
  const isFree = (field: Filled): boolean => !get(field) || get(field) === filled.get(field)
  let codeOfPlaces = ''

  function provinceValue(province: string | null): string {
    if (!province) return ''
    const field = fieldIn(state().layout, 'province')
    if (field?.options) return matchProvince(field.options, province) ?? ''
    return proposedName(field, matchProvince(field?.proposals, province) ?? province)
  }

  function fill(found: Record<Filled, string>): void {
    const changes: LocationFormValues = {}
    for (const field of ['city', 'province'] as const) {
      if (!fieldIn(state().layout, field) || !isFree(field)) continue
      changes[field] = found[field]
      filled.set(field, found[field])
    }
    context.write(changes)
  }

  return {
    async followPostalCode() {
      const [country, text, code] = [get('country'), get('postalCode'), currentCode()]
      const area = country && text ? await context.attempt(lookUp(context.options(), country, text)) : null
      if (area === undefined || code !== currentCode()) return
      const places = area?.places ?? []
      codeOfPlaces = code
      context.update({ places: isFree('city') && places.length > 1 ? places : [] })
      fill({
        city: places.includes(get('city')) ? get('city') : (area?.city ?? ''),
        province: provinceValue(area?.province ?? provinceByRules(country, text)),
      })
    },
    release: (field) => void filled.set(field, get(field)),
    valuesOf({ street, city, province, postalCode }, field) {
      const values: LocationFormValues = { city, province: provinceValue(province) }
      if (street) {
        // A register may lack a town or a province, and what the form has then stays.
        Object.assign(values, { street, city: city || get('city'), province: values.province || get('province') })
        const leavesTown = city && get('city') && foldText(city) !== foldText(get('city'))
        if (!postalCode && leavesTown) values.postalCode = ''
      }
      if (postalCode && !holdsCode(get('postalCode'), postalCode)) values.postalCode = postalCode
      // The user typed a town's name where its code belongs.
      if (!postalCode && field === 'postalCode') values.postalCode = ''
      return Object.fromEntries(
        Object.entries(values).filter(([name]) => state().layout.fields.some((other) => other.field === name)),
      )
    },
    dropStalePlaces() {
      if (state().places.length > 0 && codeOfPlaces !== currentCode()) context.update({ places: [] })
    },
  }
}
