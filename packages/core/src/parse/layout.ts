import { fieldOrder } from '../address/template.ts'
import type { Country } from '../country/country.ts'
import type { Lines } from '../streets/parts.ts'
import { type StreetStyle, streetStyleOf } from '../words/style.ts'
import { tokenize } from '../words/tokens.ts'
import type { ProvinceCity } from './hooks.ts'

/** What a country's format and hooks say about the order of an address. */
export interface Layout {
  readonly style: StreetStyle
  /** "1000 Brussel" rather than "Norman OK 73069". */
  readonly codeFirst: boolean
  /** The town stands before the street, in the usual format or in the local one. */
  readonly largeFirst: boolean
  /** The usual format has the town above the street. */
  readonly townAboveStreet: boolean
  readonly organizationFirst: boolean
  /** The word that the format writes before the code: the "PR" of "San Juan PR 00930". */
  readonly codeLabel: string | undefined
  readonly hasProvince: boolean
  readonly hasDistrict: boolean
  /** The value for `province`, by the joined keys of each spelling of a province or a county. */
  readonly provinces: ReadonlyMap<string, Region>
}

/** A province, or a county that stands in for one. */
export interface Region {
  /** A county has none. */
  readonly code: string | undefined
  /** Whether this spelling is an abbreviation. */
  readonly isShort: boolean
  /** The city that this spelling also means. */
  readonly city?: ProvinceCity | undefined
}

/** A text, as words of one country. */
export interface Address extends Lines {
  readonly country: Country
  readonly layout: Layout
  readonly text: string
}

/** Keys run together, so that "N.Y.", "N Y" and "NY" are one spelling. */
export const compact = (key: string): string => (/[ -]/.test(key) ? key.replace(/[ -]/g, '') : key)

export function compactName(name: string): string {
  return tokenize(name)
    .map(({ key }) => compact(key))
    .join('')
}

function regionsOf({ provinces = [], counties = [], provinceCities = [] }: Country): Map<string, Region> {
  const regions = new Map<string, Region>()
  for (const county of counties) regions.set(compactName(county), { code: undefined, isShort: false })
  for (const { code, name, names = {}, aliases = [] } of provinces) {
    for (const spelling of [name, ...Object.values(names), ...aliases].map(compactName))
      regions.set(spelling, { code, isShort: spelling.length <= 3 })
  }
  // A number is never read as a province: the 75 of "Paris 75" and the 8 of "Paris 8" look alike.
  for (const { code } of provinces)
    if (!/\d/.test(code)) regions.set(compactName(code), { code, isShort: code.length <= 3 })
  for (const city of provinceCities) {
    const region = regions.get(compactName(city.name))
    if (region) regions.set(compactName(city.name), { ...region, city })
  }
  return regions
}

const layouts = new WeakMap<Country, Layout>()

/** A country's layout. Its tables are built on first use. */
export function layoutOf(country: Country): Layout {
  let layout = layouts.get(country)
  if (layout) return layout
  const order = fieldOrder(country)
  const own = country.format?.join() ?? '{province}'
  const local = country.localFormat?.format.join() ?? ''
  layout = {
    style: streetStyleOf(country),
    codeFirst: /\{postalCode\}.*\{city\}/.test(own),
    largeFirst:
      country.largeFirst ??
      [own, local].some((format) => /\{(?:city|province|postalCode)\w*\}.*\{street\}/.test(format)),
    townAboveStreet: /\{city\}.*\{street\}/.test(own),
    organizationFirst: order.indexOf('organization') < order.indexOf('name'),
    codeLabel: /([A-Z]+) \{postalCode\}/.exec(own)?.[1]?.toLowerCase(),
    hasProvince: own.includes('{province'),
    hasDistrict: own.includes('{district}'),
    provinces: regionsOf(country),
  }
  layouts.set(country, layout)
  return layout
}
