import type { LookupResult } from '@locative/core'
import { foldText } from '@locative/core/extend'
import type { FormLocator } from './form-locator.ts'

/** A town, a postal area, a street or a house that the user may mean. */
export interface AddressSuggestion {
  readonly label: string
  /** The street line. Only the street field's suggestions have one. */
  readonly street?: string
  readonly city: string
  readonly province: string | null
  /** `null` for a town or a street that may have several codes, of which only the user knows the right one. */
  readonly postalCode: string | null
}

export const mostSuggestions = 8
/** Enough areas to see whether a town has only one. */
const areasToInspect = 60

const compact = (code: string): string => code.toUpperCase().replace(/[^\dA-Z]/g, '')

/** Whether a typed code already holds all of an area's. Postal data may have only a code's first part. */
export function holdsCode(typed: string, code: string): boolean {
  return compact(typed).startsWith(compact(code))
}

type Place = Pick<LookupResult, 'city' | 'province'>

const nameOf = ({ city, province }: Place): string => [city, province].filter(Boolean).join(', ')

function suggestArea({ city, province, postalCode }: LookupResult): AddressSuggestion {
  return { label: `${postalCode} ${nameOf({ city, province })}`, city, province, postalCode }
}

function suggestTown({ city, province }: Place, postalCode: string | null): AddressSuggestion {
  const name = nameOf({ city, province })
  return { label: postalCode ? `${name} (${postalCode})` : name, city, province, postalCode }
}

async function onlyCodeOf(locator: FormLocator, country: string, { city, province }: Place): Promise<string | null> {
  const areas = await locator.suggest({ country, text: city, limit: areasToInspect })
  const isOfTown = (area: LookupResult): boolean =>
    foldText(area.city) === foldText(city) && (!province || !area.province || area.province === province)
  const [only, second] = areas.filter(isOfTown)
  return only && !second && areas.length < areasToInspect ? only.postalCode : null
}

async function suggestTowns(locator: FormLocator, country: string, text: string): Promise<AddressSuggestion[]> {
  const found = await locator.search(text, { country, countries: [country], limit: mostSuggestions })
  const towns = found.filter(({ kind }) => kind === 'town')
  // A search knows only places with coordinates, which postal data may lack.
  const isGuess = towns.every(({ match }) => match === 'fuzzy')
  const areas = isGuess ? await locator.suggest({ country, text, limit: areasToInspect }) : []
  // Namesakes in one province would fill the form alike.
  const distinct = new Map([...areas, ...towns].map((town) => [nameOf(town), town]))
  return Promise.all(
    [...distinct.values()]
      .slice(0, mostSuggestions)
      .map(async (town) => suggestTown(town, await onlyCodeOf(locator, country, town))),
  )
}

/** Postal areas for the start of a code, and towns for a name. A whole code needs no suggestion. */
export async function suggestForField(
  locator: FormLocator,
  { country, field, text }: Record<'country' | 'field' | 'text', string>,
): Promise<AddressSuggestion[]> {
  const hasDigit = /\d/.test(text)
  if (field === 'city' && !/^\s*\d+\s*$/.test(text)) return suggestTowns(locator, country, text)
  const areas = await locator.suggest({ country, text, limit: mostSuggestions })
  // A British code starts with letters, as a town's name does.
  const isCode = hasDigit || areas.some(({ postalCode }) => compact(text) && holdsCode(postalCode, text))
  if (!isCode) return suggestTowns(locator, country, text)
  return areas.filter(({ postalCode }) => field === 'city' || !holdsCode(text, postalCode)).map(suggestArea)
}
