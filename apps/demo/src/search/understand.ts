import { countryName, type MissingPostalData, type SearchResultOf } from '@locative/core'
import { catalogueOf } from '../listings/follow.ts'
import type { Ctx } from '../site/visit.ts'
import { type Search, wantedBy } from './find.ts'
import { suggestedCountry } from './language.ts'
import { findOrigin, type Origin } from './origin.ts'
import { preferences } from './places.ts'
import type { Query } from './query.ts'

/** What a visitor's words were taken for. */
export interface Understood {
  /** None when the place was not found. */
  search: Search | undefined
  /** The other places that they may have meant. */
  others: readonly SearchResultOf[]
  /** The countries in which the text is a well-formed code that the site has no data for. */
  missing: readonly MissingPostalData[]
}

const mostCountriesNamed = 3
const anyOf = new Intl.ListFormat('en-GB', { type: 'disjunction' })

async function missingCodes(c: Ctx, query: Query, origin: Origin | undefined): Promise<MissingPostalData[]> {
  if (!/\d/.test(query.text)) return []
  const { locator } = c.var
  if (origin?.place?.match !== 'exact' && (!origin || origin.place))
    return locator.missingPostalData(query.text, preferences(c, query.country))
  // 10115 is in New York, but to a visitor from Germany it is in Berlin.
  const own = query.country ?? suggestedCountry(c)
  const isCodeAbroad = own && origin?.place?.kind === 'postalCode' && origin.country !== own
  return isCodeAbroad ? locator.missingPostalData(query.text, { country: own, countries: [own] }) : []
}

async function namesListing(c: Ctx, { text, filters }: Query): Promise<boolean> {
  const { catalogue } = await catalogueOf(c.var.site)
  return catalogue.find({ ...wantedBy(filters, undefined), what: text, byName: true }).count() > 0
}

export async function understand(c: Ctx, query: Query): Promise<Understood> {
  const { text, filters } = query
  const origin = await findOrigin(c, query)
  const missing = await missingCodes(c, query, origin)
  const others = origin?.others ?? []
  const isCertain = origin ? (origin.place?.match ?? 'exact') === 'exact' : !text
  if (isCertain) return { search: { origin, filters }, others, missing }

  const guesses = origin?.place ? [origin.place, ...others] : []
  if (missing.length > 0) return { search: undefined, others: guesses, missing }
  // People type a listing's name in whichever box is at hand.
  if (!filters.what && (await namesListing(c, query)))
    return { search: { origin: undefined, filters: { ...filters, what: text } }, others: guesses, missing }
  return { search: origin && { origin, filters }, others, missing }
}

export function sayMissing({ text }: Query, missing: readonly MissingPostalData[]): string | undefined {
  if (missing.length === 0) return undefined
  const names = missing.map(({ country }) => countryName(country))
  const where = names.length > mostCountriesNamed ? 'several countries' : anyOf.format(names)
  return `“${text}” has the form of a postal code in ${where}, but this site has no data for it there. Type the town’s name instead.`
}

/** Why a search has no place to start from. */
export function sayUnknown(query: Query, { missing }: Understood): string {
  return sayMissing(query, missing) ?? `“${query.text}” was not found. Check the spelling, or try a town nearby.`
}
