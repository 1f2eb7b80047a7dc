import type { PostalArea, PostalStore } from '@locative/core'
import { foldText, postalAreaCode, postalKey } from '@locative/core/extend'
import { typedCode } from '../code.ts'
import type { Cells, Sample } from './sample.ts'

const rowsAsked = 60

/** Some rows from all over the sample, each with the known area of its code. Countries with no data are left out. */
export async function knownAreas(
  reference: PostalStore | undefined,
  sample: Sample,
  code: readonly number[],
): Promise<{ row: Cells; area: PostalArea | null }[]> {
  if (!reference) return []
  const covered = (await reference.datasets()).filter(({ size }) => size > 0).map(({ country }) => country)
  const step = Math.ceil(sample.rows.length / rowsAsked)
  const found = []
  for (const row of sample.rows.filter((_, at) => at % step === 0)) {
    const { code: country } = sample.countryOf(row)
    if (!covered.includes(country)) continue
    const key = postalKey(country, postalAreaCode(country, typedCode(row, code)))
    found.push({ row, area: await reference.find(country, key) })
  }
  return found
}

export function isPlaceOf(area: PostalArea | null, name: string): boolean {
  const folded = foldText(name)
  return folded !== '' && Boolean(area?.places.some(({ city }) => foldText(city) === folded))
}
