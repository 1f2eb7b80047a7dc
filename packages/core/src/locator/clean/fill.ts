import type { Country } from '../../country/country.ts'
import { findPlace } from '../../country/places.ts'
import { provincesOfPostalCode } from '../../country/provinces.ts'
import { foldText } from '../../language/text.ts'
import { areaCodeIn } from '../../postal/area-code.ts'
import { postalRules } from '../../postal/code.ts'
import type { PostalArea } from '../../postal/store.ts'
import { builtUpRadius } from '../../towns/extent.ts'
import { shareKey } from '../../towns/same-place.ts'
import type { NearbyTown } from '../../towns/town.ts'
import { townsAtArea } from '../city.ts'
import { townsOfArea } from '../corrections.ts'
import { placeNamed } from '../lookup.ts'
import type { Sources } from '../sources.ts'
import type { Judged } from './judge.ts'

/** A code clearly means a town that has this many times the people of all its other places together. */
const clearLead = 10

/** The people that a place is taken to have, where the towns do not know it. */
export const villagers = 500

/** How far beyond its built-up area, in km, a town that the data does not list may still share a wide area. */
const outskirts = 4

/** The people of the towns that a wide area may hold besides its listed places. */
function peopleUnlisted(country: Country, area: PostalArea, sources: Sources): number {
  if (!postalRules(country).wideAreas) return 0
  const mayShare = (town: NearbyTown): boolean =>
    !town.isDistrict && town.distance <= builtUpRadius(town) + outskirts && !findPlace(country, area.places, town.name)
  return townsOfArea(area, sources).reduce((people, town) => people + (mayShare(town) ? town.population : 0), 0)
}

function soleTownOf(country: Country, area: PostalArea, sources: Sources): string | undefined {
  const { regional, wideAreas } = postalRules(country)
  const [leading, ...rest] = area.places.map(({ city }) => city)
  if (!leading || regional?.test(area.postalCode)) return undefined
  const others = rest.filter((city) => !shareKey(city, leading))
  if (others.length === 0 && !wideAreas) return leading

  const [town] = townsAtArea(sources.towns, area, leading)
  if (!town || town.isDistrict) return undefined
  const peopleOf = (city: string): number => {
    const [other] = townsAtArea(sources.towns, area, city)
    return other?.isDistrict ? villagers : Math.max(other?.population ?? 0, villagers)
  }
  const rivals = others.reduce((people, city) => people + peopleOf(city), peopleUnlisted(country, area, sources))
  return town.population >= rivals * clearLead ? leading : undefined
}

/** The town that a code clearly means. A wider area stands in only when it is the finest that the code can lie in. */
export function townOfCode({ country, location, comparison }: Judged, sources: Sources): string | undefined {
  const { area, wider } = comparison
  if (area) return soleTownOf(country, area, sources)
  const [finest] = postalRules(country).coarser?.(areaCodeIn(country, location.postalCode)) ?? []
  return wider && wider.postalCode === finest ? soleTownOf(country, wider, sources) : undefined
}

/** The province of the code's place that was typed, or else the only one that the code lies in. */
export function provinceOfCode({ country, location, comparison }: Judged, { towns }: Sources): string | undefined {
  const { postalCode = '', city } = location
  const area = comparison.area?.country === country.code ? comparison.area : undefined
  const place = area && city ? placeNamed(country, area, city, towns) : undefined
  if (place?.province) return place.province
  const ofPlaces = area?.places.flatMap(({ province }) => province ?? []) ?? []
  const [only, ...others] = new Set(ofPlaces.length > 0 ? ofPlaces : provincesOfPostalCode(country, postalCode))
  return others.length === 0 ? only : undefined
}

/** A town stays as it was typed. The data's spelling only gives it back its capitals or its accents. */
export function respelled(typed: string, known: string | undefined): string {
  if (!known || typed === known || foldText(typed) !== foldText(known)) return typed
  const accents = (text: string): number => text.replace(/\p{ASCII}/gu, '').length
  const hasOneCase = typed === typed.toUpperCase() || typed === typed.toLowerCase()
  return accents(known) > accents(typed) || (hasOneCase && accents(known) === accents(typed)) ? known : typed
}
