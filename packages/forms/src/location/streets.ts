import { formatLocation, provinceOf, type SearchResultOf, type StreetResult, splitStreet } from '@locative/core'
import { foldText } from '@locative/core/extend'
import type { FormLocator } from './form-locator.ts'
import { streetKinds } from './locator.ts'
import { type AddressSuggestion, holdsCode, mostSuggestions } from './suggestions.ts'
import { fromFormValues, type LocationFormValues } from './values.ts'

/** What the user typed besides the street's name, and a register may not have. */
interface Door {
  readonly houseNumber: string
  readonly isNumberFirst: boolean
  readonly unit: string
}

async function doorIn(locator: FormLocator, text: string, country: string): Promise<Door> {
  const parsed = await locator.parse(text, { country })
  const {
    houseNumber = '',
    streetName = '',
    unit = '',
  } = splitStreet(parsed?.street ? parsed : { country, street: text })
  // A unit has a number or a letter. Other words beside a street are the start of its town.
  const isUnit = /\d|\s\p{L}$/u.test(unit)
  return { houseNumber, isNumberFirst: text.indexOf(houseNumber) < text.indexOf(streetName), unit: isUnit ? unit : '' }
}

/** A house's line, with the `12b` or `12/3` that was typed where the register has only `12`. */
function withTypedNumber({ country, street }: StreetResult, typed: string): string {
  const { houseNumber } = splitStreet({ country, street })
  if (!houseNumber || !typed.startsWith(houseNumber) || !/^[^\d\s]/.test(typed.slice(houseNumber.length))) return street
  return street.replace(/^\d+(?= )|(?<= )\d+$/g, (number) => (number === houseNumber ? typed : number))
}

/** The register's street line, with nothing lost of what was typed. */
function lineOf(found: StreetResult, { houseNumber, isNumberFirst, unit }: Door): string {
  const { kind, street, postalCode } = found
  const isAccountedFor = (part: string): boolean => ` ${foldText(street)} `.includes(` ${foldText(part)} `)
  const rest = isAccountedFor(unit) || postalCode?.startsWith(unit) ? [] : [unit]
  if (kind === 'address') return [withTypedNumber(found, houseNumber), ...rest].join(' ').trim()
  const number = !houseNumber || isAccountedFor(houseNumber) || houseNumber === postalCode ? [] : [houseNumber]
  return [...(isNumberFirst ? [...number, street] : [street, ...number]), ...rest].join(' ').trim()
}

function toSuggestion(found: StreetResult, door: Door, givenCode: string): AddressSuggestion {
  const { kind, country, city, postalCode: code } = found
  const street = lineOf(found, door)
  // A street may run through several codes, so only a house tells which.
  const postalCode = code && (kind === 'address' || holdsCode(givenCode, code)) ? code : null
  const province = found.province ?? provinceOf({ country, postalCode: code })
  const label = formatLocation({ country, street, city, province, postalCode }, { style: 'single', hide: ['country'] })
  return { label, street, city, province, postalCode }
}

const isStreet = (found: SearchResultOf): found is StreetResult => found.kind === 'address' || found.kind === 'street'

/** Houses and streets for what is typed in the street field. Those in the form's code or town come first. */
export async function suggestStreets(
  locator: FormLocator,
  text: string,
  values: LocationFormValues,
): Promise<AddressSuggestion[]> {
  const { country, postalCode, city, province } = fromFormValues(values)
  const within = { postalCode, city, province }
  const options = { kinds: streetKinds, countries: [country], within, limit: mostSuggestions }
  const door = await doorIn(locator, text, country)
  let found: SearchResultOf[] = await locator.search(text, options)
  // Registers have no units, and one in the middle hides the half-typed town behind it.
  if (found.length === 0 && door.unit) found = await locator.search(text.replace(door.unit, ' '), options)
  const suggestions = found.filter(isStreet).map((one) => toSuggestion(one, door, postalCode ?? ''))
  return [...new Map(suggestions.map((suggestion) => [suggestion.label, suggestion])).values()]
}
