import type { Location } from '@locative/core'
import { foldText } from '@locative/core/extend'
import type { ListAddress } from '@locative/postal-store/import'
import type { ListData } from './data.ts'

/** A row's address as it was typed, with each part in its field. */
export interface TypedAddress extends Location {
  postalCode?: string | undefined
}

/** Reads a row's address, and loads its country's data. */
export function createAddressReader({ locator, prepare }: ListData): (address: ListAddress) => Promise<TypedAddress> {
  async function parse(lines: readonly (string | null | undefined)[], country: string): Promise<TypedAddress | null> {
    if (!country) await prepare('')
    const parsed = await locator.parse(lines.filter(Boolean).join('\n'), { country: country || undefined })
    if (parsed && parsed.country !== country) await prepare(parsed.country)
    return parsed
  }

  /** A street cell may hold the town too, as in "1 High St, Oxford" beside a code. */
  async function withTownFromStreet(parts: TypedAddress): Promise<TypedAddress> {
    const { country, city, postalCode = '' } = parts
    const text = [parts.street, parts.additional].filter(Boolean).join('\n')
    const rest = foldText(/[,\n](.*)/s.exec(text)?.[1] ?? '')
    const mayHaveTown = city ? rest.includes(foldText(city)) : rest !== '' && postalCode !== ''
    if (!mayHaveTown || text.length > 500) return parts
    const parsed = await parse([text], country)
    if (!parsed?.city || !parsed.street || parsed.country !== country) return parts
    const merged = { ...parsed, ...parts, street: parsed.street, additional: parsed.additional }
    if (city) return foldText(parsed.city) === foldText(city) ? merged : parts
    const { issues, unchecked = [] } = await locator.verify(
      { country, postalCode, city: parsed.city },
      { required: [] },
    )
    return issues.length === 0 && !unchecked.includes('city') ? merged : parts
  }

  return async ({ location, text, locality }) => {
    const { country } = location
    if (country) await prepare(country)
    if (text) {
      const parsed = await parse([text], country)
      return parsed ? { ...parsed, ...location, country: parsed.country || country } : { street: text, ...location }
    }
    if (!locality) return withTownFromStreet(location)
    const { city, province, postalCode } = (await parse([location.street, locality], country)) ?? {}
    return { city, province, postalCode, ...location }
  }
}
