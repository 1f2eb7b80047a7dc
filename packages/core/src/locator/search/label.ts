import type { Country } from '../../country/country.ts'
import { countryName } from '../../country/names.ts'
import { findProvince, provinceName } from '../../country/provinces.ts'
import type { Candidate } from './rank.ts'
import { rulesOf, type Scope, writesProvince } from './scope.ts'

/** Whether a larger town of the country has the same name. Without towns, any may have. */
function hasLargerNamesake({ city, country, lat, lon }: Candidate, { sources }: Scope): boolean {
  const [largest] = sources.towns?.find({ name: city, countries: [country] }) ?? []
  return largest?.lat !== lat || largest.lon !== lon
}

function provinceNamed(country: Country, code: string, locale: string | undefined): string {
  const province = findProvince(country, code)
  return province ? provinceName(province, locale) : code
}

/** The province as the country's addresses show it. Where they do not, only a town that needs telling apart has it. */
function provinceLabel(country: Country, candidate: Candidate, scope: Scope, locale: string | undefined): string {
  const { kind, province: code } = candidate
  if (!code) return ''
  if (/^[A-Z]+$/.test(code) && writesProvince(country)) return code
  if (kind !== 'town' || !hasLargerNamesake(candidate, scope)) return ''
  return provinceNamed(country, code, locale)
}

/** `Springfield, IL, United States`, `1000 Bruxelles, Belgium`. A search for a label finds its place. */
export function labelOf(candidate: Candidate, scope: Scope, locale: string | undefined): string {
  const { kind, country, city, postalCode, lat, lon } = candidate
  if (!country) return `${lat}, ${lon}`
  const nation = countryName(country, { locale })
  if (kind === 'country') return nation
  if (kind === 'province') return `${provinceNamed(rulesOf(country), candidate.province ?? '', locale)}, ${nation}`
  const place = `${postalCode ?? ''} ${city}`.trim()
  const province = provinceLabel(rulesOf(country), candidate, scope, locale)
  return [candidate.street, place, province, nation].filter(Boolean).join(', ')
}
