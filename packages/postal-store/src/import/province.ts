import { type Country, getCountry, type PostalStore } from '@locative/core'
import { findProvince, postalKey, provincesOfPostalCode, toPoint } from '@locative/core/extend'
import type { PlaceRow } from '../dataset/create.ts'
import { isBlank } from './coordinates/degrees.ts'
import type { Tally } from './report.ts'

type Place = PlaceRow & { country: string; postalCode: string }

/** Among this many nearest codes, a border place has one in its own province, in the desert too. */
const neighbours = 200

/** The first of a row's values that is a province, or else the province of its code. */
export function provinceAmong(
  candidates: readonly string[],
  country: Country | null,
  postalCode: string,
): string | null {
  if (country?.provinces?.length) {
    for (const text of candidates) {
      const named = text && findProvince(country, text)
      if (named) return named.code
    }
    return provincesOfPostalCode(country, postalCode)[0] ?? null
  }
  const byCode = country ? provincesOfPostalCode(country, postalCode)[0] : undefined
  return byCode ?? candidates.find((text) => !isBlank(text)) ?? null
}

/** Whether the known data has no code of the place's province anywhere near it. */
async function isFarFromProvince(place: Place, reference: PostalStore): Promise<boolean> {
  const { country, postalCode, province } = place
  const centre = toPoint(await reference.find(country, postalKey(country, postalCode))) ?? toPoint(place)
  if (!centre) return false
  const near = await reference.within(centre, { distance: 1000, unit: 'km', limit: neighbours, countries: [country] })
  return near.length === neighbours && !near.some((area) => area.province === province)
}

/**
 * Settles the places whose province is not one that the country's rules give their code. Codes cross borders, so the
 * file is believed, unless known data shows that the province is far away.
 */
export async function settleProvinces(
  places: readonly Place[],
  reference: PostalStore | undefined,
  tally: Tally,
): Promise<void> {
  // Neighbouring codes of one province follow each other by the hundred, and need only one look at the rules.
  let agreed = { start: '', province: '' }
  for (const place of places) {
    const { postalCode, city, province } = place
    if (province === agreed.province && postalCode.startsWith(agreed.start)) continue
    const country = province ? getCountry(place.country) : null
    const usual = country ? provincesOfPostalCode(country, postalCode) : []
    if (!province) continue
    if (usual.length === 0 || usual.includes(province)) {
      if (usual.length < 2) agreed = { start: postalCode.slice(0, 4), province }
      continue
    }
    const example = (): string =>
      `${[postalCode, city].filter(Boolean).join(' ')} in ${province} rather than ${usual[0]}`
    if (reference && (await isFarFromProvince(place, reference))) {
      place.province = usual[0]
      tally.add(`Provinces in "${place.country}" that contradict their postal code were corrected`, example)
    } else tally.add(`Provinces in "${place.country}" that are unusual for their postal code were kept`, example)
  }
}
