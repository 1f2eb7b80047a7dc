import { foldText } from '../language/text.ts'
import { isFormOf, shareKey, withArticleFirst } from '../towns/same-place.ts'
import type { Country } from './country.ts'

/** A name and the country's aliases of it. */
export function namesOf(country: Country, typed: string): readonly string[] {
  const name = withArticleFirst(typed)
  return country.placeAliases?.find((names) => names.some((alias) => shareKey(alias, name))) ?? [name]
}

/** Finds the place that someone means by a name: in any spelling, by an alias, or without its qualifier. */
export function findPlace<T extends { readonly city: string }>(
  country: Country,
  places: readonly T[],
  name: string,
): T | undefined {
  const named = places.find(({ city }) => city === name) ?? places.find(({ city }) => shareKey(city, name))
  if (named) return named
  const names = namesOf(country, name)
  return (
    places.find(({ city }) => names.some((alias) => shareKey(alias, withArticleFirst(city)))) ??
    places.find(({ city }) => isFormOf(name, city))
  )
}

/** The other names of the places that have a name starting with this folded text. */
export function aliasesStartingWith(country: Country, prefix: string): string[] {
  const starts = (name: string): boolean => foldText(name).startsWith(prefix)
  return (country.placeAliases ?? []).flatMap((names) =>
    names.some(starts) ? names.filter((name) => !starts(name)) : [],
  )
}
