import { getCountry, type Location } from '@locative/core'
import { foldText } from '@locative/core/extend'
import { countryNamed, readDegrees, readPoint } from '@locative/postal-store/import'
import type { ListData } from './data.ts'
import type { Kind } from './headings.ts'
import type { Sheet } from './survey.ts'

/** A row's address as it was typed, with each part in its field. */
export interface TypedAddress extends Location {
  postalCode?: string | undefined
}

type Cells = (kind: Kind) => string

const partFields = ['street', 'additional', 'district', 'city', 'province', 'postalCode'] as const

/** Without what keeps a spreadsheet from reading a number, and without a database's words for "nothing". */
function tidy(cell: string): string {
  const text = cell.trim().normalize()
  if (text[0] === '=' || text[0] === "'") return text.replace(/^="(.*)"$|^'([-+=@\d].*)$/, '$1$2')
  return text.length <= 6 && /^(\(?null\)?|\\N|#?n\/a|-+|\?)$/i.test(text) ? '' : text
}

/** A spreadsheet may have formatted a code as a number: 2,134 or 2134.0. */
function plainCode(cell: string): string {
  return /^nan$/i.test(cell) ? '' : cell.replace(/^(\d{3,})[.,]00?$/, '$1').replace(/^(\d+),(\d{3})$/, '$1$2')
}

function isNumberFirst(code: string): boolean {
  const country = getCountry(code)
  if (country?.houseNumber) return country.houseNumber === 'before'
  return /^(en|fr)\b/.test(country?.languages?.[0] ?? 'en')
}

function streetIn(cell: Cells, kind: 'street' | 'address', country: string): string {
  const name = cell(kind)
  const suffix = cell('numberSuffix')
  const number = [cell('houseNumber').replace(/\.0$/, ''), suffix].filter(Boolean).join(/^\d/.test(suffix) ? '-' : ' ')
  if (!number) return name
  if (name.startsWith(`${number} `) || name.endsWith(` ${number}`)) return name
  return (isNumberFirst(country) ? `${number} ${name}` : `${name} ${number}`).trim()
}

/** 0,0 is what many programs write for "unknown". */
function coordinatesIn(cell: Cells): Pick<Location, 'lat' | 'lon'> {
  const { lat, lon } = readPoint(cell('point')) ?? { lat: readDegrees(cell('lat')), lon: readDegrees(cell('lon')) }
  return lat === 0 && lon === 0 ? {} : { lat: lat ?? undefined, lon: lon ?? undefined }
}

/** Reads a row's address, and loads its country's data. */
export type AddressReader = (cells: readonly string[], sheet: Sheet) => Promise<TypedAddress>

export function createAddressReader({ locator, prepare }: ListData, fallbackCountry = ''): AddressReader {
  const countries = new Map<string, string>()
  function countryOf(text: string): string {
    if (countries.size > 1000) countries.clear()
    if (!countries.has(text)) countries.set(text, countryNamed(text) ?? text)
    return countries.get(text) ?? text
  }

  async function parse(lines: readonly string[], country: string): Promise<TypedAddress | null> {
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

  return async (cells, { columns }) => {
    const cell: Cells = (kind) => (columns?.has(kind) ? tidy(cells[columns.get(kind) ?? -1] ?? '') : '')
    const country = countryOf(cell('country') || fallbackCountry)
    if (country) await prepare(country)
    const unit = cell('unit')
    const typed = {
      street: streetIn(cell, 'street', country),
      additional: [cell('additional'), cell('line3'), /^\d\w*$|^\w$/.test(unit) ? `#${unit}` : unit]
        .filter(Boolean)
        .join(', '),
      district: cell('district'),
      city: cell('city'),
      province: cell('province'),
      postalCode: plainCode(cell('postalCode')),
    }
    const parts: TypedAddress = { country, ...coordinatesIn(cell) }
    for (const field of partFields) if (typed[field]) parts[field] = typed[field]

    if (cell('address')) {
      // With no column for the town, the further address lines hold it.
      const isInLines = !typed.city && !typed.postalCode
      const parsed = await parse([streetIn(cell, 'address', country), isInLines ? typed.additional : ''], country)
      const { additional, street, ...others } = parts
      const own = { ...others, ...(cell('street') && { street }), ...(additional && !isInLines && { additional }) }
      return parsed ? { ...parsed, ...own, country: parsed.country || country } : { street: cell('address'), ...parts }
    }
    if (!cell('locality')) return withTownFromStreet(parts)
    const { city, province, postalCode } = (await parse([typed.street, cell('locality')], country)) ?? {}
    return { city, province, postalCode, ...parts }
  }
}
