import { normalizeLocation } from '../address/normalize.ts'
import type { Country, HookContext } from '../country/country.ts'
import { tellMissing } from '../country/dispatch.ts'
import { registeredCountries } from '../country/registry.ts'
import type { Awaitable, Location } from '../location/location.ts'
import { areaCodeIn, postalKey } from '../postal/area-code.ts'
import { postalRules } from '../postal/code.ts'
import type { PostalArea, PostalStore } from '../postal/store.ts'

export function isPending<T>(value: Awaitable<T>): value is Promise<T> {
  return typeof value === 'object' && value !== null && 'then' in value
}

function findByCode(
  country: Country,
  location: Location,
  postalCode: string,
  context: HookContext,
): Awaitable<PostalArea | null> {
  if (country.lookup) return country.lookup({ ...normalizeLocation(location), postalCode }, context)
  return context.store ? context.store.find(country.code, postalKey(country.code, postalCode)) : null
}

/** The country whose postal data includes a territory's, as that of the United States includes Puerto Rico's. */
function postalParentOf({ code }: Country): Country | undefined {
  const file = code.toUpperCase()
  return registeredCountries().find((other) => other.code !== code && other.geonames?.files?.includes(file))
}

async function findInParent(territory: Country, location: Location, context: HookContext): Promise<PostalArea | null> {
  const parent = postalParentOf(territory)
  const area = parent && (await findByCode(parent, location, areaCodeIn(parent, location.postalCode), context))
  return area?.places.some(({ province }) => province === territory.code.toUpperCase()) ? area : null
}

/** The area with the location's very code. Not `async`, so that a search in a memory store waits for no promise. */
export function findArea(country: Country, location: Location, context: HookContext): Awaitable<PostalArea | null> {
  const postalCode = areaCodeIn(country, location.postalCode)
  if (!postalCode) return null
  const found = findByCode(country, location, postalCode, context)
  if (isPending(found)) return found.then((area) => area ?? findInParent(country, location, context))
  return found ?? findInParent(country, location, context)
}

/** The wider area that stands in for a code that the data lacks. */
export async function findCoarserArea(
  country: Country,
  location: Location,
  context: HookContext,
): Promise<PostalArea | null> {
  const postalCode = areaCodeIn(country, location.postalCode)
  for (const wider of (postalCode && postalRules(country).coarser?.(postalCode)) || []) {
    const area = await findByCode(country, location, areaCodeIn(country, wider), context)
    if (area) return area
  }
  return null
}

/** The countries of each store that were already checked for an empty data set. */
const checked = new WeakMap<PostalStore, Set<string>>()

/** A package that was built without postal data would otherwise answer every look-up with a silent `null`. */
export async function warnIfEmpty({ code, lookup }: Country, store: PostalStore | undefined): Promise<void> {
  if (!store || lookup || checked.get(store)?.has(code)) return
  checked.set(store, (checked.get(store) ?? new Set<string>()).add(code))
  if ((await store.datasets()).find(({ country }) => country === code)?.size !== 0) return
  tellMissing(
    `The postal data for "${code}" is empty, so no code is found. Fetch it with "locative sync ${code} --db postal.sqlite", or with "npm run data:sync -- ${code}" in a checkout of Locative.`,
    code,
  )
}

/** The area with the location's code, or else the wider one that stands in for it. */
export async function findAreaOrCoarser(
  country: Country,
  location: Location,
  context: HookContext,
): Promise<PostalArea | null> {
  if (!location.postalCode) return null
  const area = (await findArea(country, location, context)) ?? (await findCoarserArea(country, location, context))
  if (!area) await warnIfEmpty(country, context.store)
  return area
}
