import { namesOf } from '../../country/places.ts'
import type { Point } from '../../location/location.ts'
import { toPoint } from '../../location/point.ts'
import type { PostalPlace } from '../../postal/dataset.ts'
import type { PostalArea } from '../../postal/store.ts'
import { kmBetween, longestReach } from '../../towns/extent.ts'
import { placeKeys, storedSpellings } from '../../towns/names.ts'
import { isFormOf } from '../../towns/same-place.ts'
import type { NameMatch } from '../../towns/town.ts'
import { typosAllowed, typosBetween } from '../../towns/typos.ts'
import { townsAtArea } from '../city.ts'
import { readingScore } from './in-towns.ts'
import { type Candidate, matchScore, sizeScore } from './rank.ts'
import type { Reading } from './readings.ts'
import { rulesOf, type Scope } from './scope.ts'

interface Likeness {
  match: NameMatch
  typos: number
}

/** The codes that share a place's name and lie together. They stand for one town. */
interface Cluster extends PostalPlace, Likeness {
  area: PostalArea
  centres: [Point, ...Point[]]
}

/** What to ask a store for, and how to tell which of its places are meant. */
interface Probe {
  starts: readonly string[]
  limit: number
  compare(city: string): Likeness | undefined
}

/** The people that one postal code stands for. A place that the towns lack is a small one. */
export const peoplePerCode = { withTowns: 200, withoutTowns: 4000 }

function middleOf(centres: Cluster['centres']): Point {
  const middle = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? 0
  return { lat: middle(centres.map(({ lat }) => lat)), lon: middle(centres.map(({ lon }) => lon)) }
}

function clustersOf(areas: Iterable<PostalArea>, { province }: Reading, { compare }: Probe): Cluster[] {
  const likenesses = new Map<string, Likeness | undefined>()
  const clusters = new Map<string, Cluster[]>()
  for (const area of areas) {
    const centre = toPoint(area)
    if (!centre) continue
    for (const place of area.places) {
      if (province && place.province !== province) continue
      if (!likenesses.has(place.city)) likenesses.set(place.city, compare(place.city))
      const likeness = likenesses.get(place.city)
      if (!likeness) continue
      const id = `${place.city} ${place.province}`
      const namesakes = clusters.get(id) ?? []
      const cluster = namesakes.find(({ centres }) => kmBetween(centres[0], centre) <= 2 * longestReach)
      if (cluster) cluster.centres.push(centre)
      else clusters.set(id, [...namesakes, { ...place, ...likeness, area, centres: [centre] }])
    }
  }
  return [...clusters.values()].flat()
}

function isKnownTown({ area, city, province, centres }: Cluster, { sources }: Scope): boolean {
  const towns = townsAtArea(sources.towns, { ...area, ...middleOf(centres) }, city)
  return towns.some((town) => !town.province || !province || town.province === province)
}

async function placesIn(country: string, reading: Reading, scope: Scope, probe: Probe): Promise<Candidate[]> {
  const areas = new Map<string, PostalArea>()
  for (const name of new Set(probe.starts)) {
    const found = await scope.sources.store?.startingWith({ country, key: '', name, limit: probe.limit })
    for (const area of found ?? []) areas.set(area.postalCode, area)
  }
  const perCode = scope.withTowns.has(country) ? peoplePerCode.withTowns : peoplePerCode.withoutTowns
  return clustersOf(areas.values(), reading, probe)
    .filter((cluster) => !isKnownTown(cluster, scope))
    .map(({ city, province, centres, match, typos }) => ({
      kind: 'town',
      country,
      city,
      province,
      postalCode: null,
      ...middleOf(centres),
      timeZone: null,
      population: null,
      match,
      score:
        sizeScore(centres.length * perCode) +
        matchScore(match, typos) +
        readingScore(reading, country, match === 'exact'),
    }))
}

async function inEachCountry(
  reading: Reading,
  scope: Scope,
  probeFor: (country: string) => Probe,
): Promise<Candidate[]> {
  // A province's code with no country is for the towns of countries that are not imported.
  if (reading.province && !reading.country) return []
  const countries = scope.withCodes.filter((country) => country === (reading.country ?? country))
  return (await Promise.all(countries.map((country) => placesIn(country, reading, scope, probeFor(country))))).flat()
}

/** The places in the postal data that have the name or start with it, and that the towns lack. */
export function placesNamed(reading: Reading, scope: Scope): Promise<Candidate[]> {
  const typed = placeKeys(reading.name)
  return inEachCountry(reading, scope, (country) => {
    const names = namesOf(rulesOf(country), reading.name)
    const keys = names.flatMap(placeKeys)
    // Thousands of names start with a few letters, and the towns have the ones that matter.
    const isShort = (typed[0]?.length ?? 0) < 5 && scope.withTowns.has(country)
    return {
      starts: names.flatMap(storedSpellings),
      limit: isShort ? 40 : 1000,
      compare(city) {
        const own = placeKeys(city)
        if (own.some((key) => keys.includes(key))) return { match: 'exact', typos: 0 }
        if (!own.some((key) => typed.some((start) => key.startsWith(start)))) return undefined
        return { match: isFormOf(reading.name, city) ? 'exact' : 'prefix', typos: 0 }
      },
    }
  })
}

/** The places that the name may be a misspelling of. A store finds names by their start, so two letters must be right. */
export function placesLike(reading: Reading, scope: Scope): Promise<Candidate[]> {
  const typed = placeKeys(reading.name)
  const most = typosAllowed(typed[0]?.length ?? 0)
  if (most === 0) return Promise.resolve([])
  return inEachCountry(reading, scope, (country) => ({
    // Where there are towns, only villages are left to find, and a narrower search is enough.
    starts: storedSpellings(reading.name).map((spelling) => spelling.slice(0, scope.withTowns.has(country) ? 4 : 2)),
    limit: 5000,
    compare(city) {
      const typos = Math.min(...placeKeys(city).flatMap((key) => typed.map((text) => typosBetween(text, key, most))))
      return typos > most ? undefined : { match: typos === 0 ? 'exact' : 'fuzzy', typos }
    },
  }))
}
