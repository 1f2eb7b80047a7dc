import type { Country } from '../country/country.ts'
import { countryFor } from '../country/dispatch.ts'
import { aliasesStartingWith } from '../country/places.ts'
import { foldText, tidyText } from '../language/text.ts'
import { areaCodeIn, postalKey } from '../postal/area-code.ts'
import { normalizePostalCode, postalRules } from '../postal/code.ts'
import type { PostalStore } from '../postal/store.ts'
import { storedSpellings } from '../towns/names.ts'
import type { Town } from '../towns/town.ts'
import { areasOfTown } from './city.ts'
import { checkLimit } from './limit.ts'
import { describeArea, type LookupResult, placeNamed } from './lookup.ts'
import type { Sources } from './sources.ts'

/** What `suggest` takes. */
export interface SuggestQuery {
  country: string
  /** The start of a postal code or of a place's name. */
  text: string
  /** The most areas to give. The default is 10. */
  limit?: number | undefined
}

/** The most towns whose areas are suggested for a name that the postal data does not have. */
const mostTowns = 5

/** A whole code is reduced to its base. A part of one gets no zeros in front: `940` is the start of `94063`. */
function keyPrefix(country: Country, text: string): string {
  const code = normalizePostalCode(country, text)
  const { digits } = postalRules(country)
  return postalKey(country.code, code.length < (digits?.[0] ?? 0) ? code : areaCodeIn(country, code))
}

async function* fromPostalData(
  store: PostalStore,
  country: Country,
  text: string,
  limit: number,
): AsyncGenerator<LookupResult> {
  const typed = foldText(text)
  const searches = [
    ...storedSpellings(text).map((name) => ({
      key: name === typed ? keyPrefix(country, text) : '',
      name,
      whole: false,
    })),
    ...aliasesStartingWith(country, typed).map((alias) => ({ key: '', name: foldText(alias), whole: true })),
  ]
  for (const { whole, key, name } of searches) {
    for (const area of await store.startingWith({ country: country.code, key, name, limit })) {
      const named = area.places.find(({ city }) => foldText(city) === name)
      if (whole && !named) continue
      yield describeArea(country, area, named ?? area.places.find(({ city }) => foldText(city).startsWith(name)))
    }
  }
}

async function* fromTowns(towns: readonly Town[], country: Country, sources: Sources): AsyncGenerator<LookupResult> {
  for (const town of towns.slice(0, mostTowns)) {
    for (const area of await areasOfTown(country, town, sources)) {
      yield describeArea(country, area, placeNamed(country, area, town.name, sources.towns))
    }
  }
}

export async function suggest(query: SuggestQuery, sources: Sources): Promise<LookupResult[]> {
  const { store } = sources
  const country = countryFor(query.country)
  const limit = Math.min(checkLimit(query.limit, 10), Number.MAX_SAFE_INTEGER)
  const text = tidyText(query.text)
  if (!store || !foldText(text) || limit === 0) return []

  const towns = sources.towns?.find({ name: text, countries: [country.code], completions: mostTowns }) ?? []
  // A town that was typed in full comes before the places that merely start like it: Gent for "Gand".
  const named = towns.filter(({ match }) => match === 'exact')
  const results = new Map<string, LookupResult>()
  for (const source of [
    fromTowns(named.slice(0, 1), country, sources),
    fromPostalData(store, country, text, limit),
    fromTowns(towns, country, sources),
  ]) {
    for await (const result of source) {
      if (!results.has(result.postalCode)) results.set(result.postalCode, result)
      if (results.size >= limit) return [...results.values()]
    }
  }
  return [...results.values()]
}
