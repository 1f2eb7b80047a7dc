import type { Country } from '../../country/country.ts'
import { findProvince } from '../../country/provinces.ts'
import { getCountry } from '../../country/registry.ts'
import type { LocationField, NormalizedLocation, Point } from '../../location/location.ts'
import { toPoint } from '../../location/point.ts'
import { postalRules } from '../../postal/code.ts'
import type { PostalArea } from '../../postal/store.ts'
import { coverage } from '../coverage.ts'
import { placeNamed } from '../lookup.ts'
import { type RoughPoint, roughPoint } from '../rough.ts'
import type { Sources } from '../sources.ts'
import { timeZoneAt } from '../time-zone.ts'
import { provincesMeant } from '../typed-province.ts'
import { provinceOfCode, respelled, townOfCode } from './fill.ts'
import { type Evidence, type Finding, finding, noEvidence } from './findings.ts'
import { faultIn, type Judged, judge } from './judge.ts'
import { mend } from './mend.ts'
import { clearNamesake, namesakesOf } from './town-alone.ts'

/** What the postal data and the towns say of a code, a town and a province. Many addresses share one. */
export interface CheckedLocality extends Evidence {
  /** As they should be written. */
  readonly postalCode: string | undefined
  readonly city: string | undefined
  readonly province: string | undefined
  /** Whether the code can tell where the address is. Nothing is derived from one that is wrong. */
  readonly hasUsableCode: boolean
  readonly area: PostalArea | null
  /** For an address that goes by its town, the places that it may mean. */
  readonly namesakes: readonly Point[]
  readonly centre: RoughPoint | null
  readonly timeZone: string | null
}

/** What going by the code, or by the town, adds to the verdict of `verify`. */
type Completion = Evidence & Pick<CheckedLocality, 'city' | 'province' | 'namesakes'>

const none: readonly Point[] = []

async function doubtAboutCode({ country, location, comparison }: Judged, { store }: Sources): Promise<Finding[]> {
  const { postalCode = '', city = '' } = location
  if (comparison.cityFit === 'possible')
    return [finding('unconfirmed', 'city', 'clean.unconfirmed', { city, postalCode })]
  if (comparison.confirmed.includes('postalCode')) return []
  if ((await coverage(store, country.code)) !== 'none')
    return [finding('unlisted', 'postalCode', 'clean.unlistedCode', { postalCode })]
  return [noDataFor(country, 'postalCode')]
}

function noDataFor({ code }: Country, field: LocationField): Finding {
  if (!getCountry(code)) return finding('noData', 'country', 'clean.noPackage', { country: code })
  return finding('noData', field, 'clean.noData', { country: code })
}

/** Where the parts contradict each other, either may be the wrong one, so nothing is filled in. */
async function byCode(judged: Judged, typedProvince: string | undefined, sources: Sources): Promise<Completion> {
  const { country, location, comparison, faults } = judged
  const area = comparison.area ?? comparison.wider
  const place = area && location.city ? placeNamed(country, area, location.city, sources.towns) : undefined
  const mayFill = faults.every(({ code }) => code === 'incomplete')
  const town = mayFill && !location.city ? townOfCode(judged, sources) : undefined
  const isRegion = faultIn(judged, 'province') && provincesMeant(country, typedProvince ?? '').length > 1
  const province = isRegion ? typedProvince : location.province
  return {
    city: location.city ? respelled(location.city, place?.city) : town,
    province: province ?? (mayFill ? provinceOfCode(judged, sources) : undefined),
    namesakes: none,
    checked: [],
    findings: await doubtAboutCode(judged, sources),
  }
}

/** A name that nothing has is wrong only where the data would know it. */
async function unknownTown(country: Country, city: string, province: string, sources: Sources): Promise<Evidence> {
  const covered = await coverage(sources.store, country.code)
  const hasTowns = sources.towns?.datasets().some((towns) => towns.country === country.code && towns.size > 0)
  if (covered === 'none' && !hasTowns) return { checked: [], findings: [noDataFor(country, 'city')] }
  const isWrong = covered === 'full' && !postalRules(country).wideAreas
  const key = province ? 'clean.unknownTownIn' : 'clean.unknownTown'
  const found = finding(isWrong ? 'unknown' : 'unlisted', 'city', key, { city, province })
  return { checked: isWrong ? ['city'] : [], findings: [found] }
}

async function byTown(judged: Judged, typedProvince: string | undefined, sources: Sources): Promise<Completion> {
  const { country, location } = judged
  const { city } = location
  const provinces = typedProvince ? provincesMeant(country, typedProvince) : []
  const province = provinces.length === 1 ? provinces[0] : typedProvince
  if (!city) return { ...noEvidence, city, province, namesakes: none }
  const all = await namesakesOf(country, city, provinces, sources)
  const asTyped = { city, province, namesakes: all.flatMap(({ point }) => point ?? []) }
  if (all.length === 0) return { ...asTyped, ...(await unknownTown(country, city, province ?? '', sources)) }

  const agreesOnProvince = provinces.length > 0 && all.some((namesake) => namesake.province)
  const checked: LocationField[] = agreesOnProvince ? ['city', 'province'] : ['city']
  const town = clearNamesake(all)
  if (!town) return { ...asTyped, checked, findings: [finding('ambiguous', 'city', 'clean.severalTowns', { city })] }
  const mayFill = (!province || provinces.length > 1) && town.province && findProvince(country, town.province)
  return {
    ...asTyped,
    city: respelled(city, town.name),
    province: mayFill ? mayFill.code : province,
    checked,
    findings: [],
  }
}

/** The time zone at a point of a locality. A territory's towns may be known as those of the country that has its codes. */
export function timeZoneOf(
  point: Point,
  country: Country,
  { area, city, province }: Pick<CheckedLocality, 'area' | 'city' | 'province'>,
  { towns }: Sources,
): string | null {
  const place = area ? (city && placeNamed(country, area, city, towns)) || area.places[0] : { city, province }
  const zoneIn = (code: string): string | null => timeZoneAt(towns, point, code, place?.province, place?.city)
  return zoneIn(country.code) ?? (area && area.country !== country.code ? zoneIn(area.country) : null)
}

export async function checkLocality(
  country: Country,
  typed: NormalizedLocation,
  sources: Sources,
): Promise<CheckedLocality> {
  const { judged, corrections } = await mend(await judge(country, typed, sources), sources)
  const { location, comparison, faults } = judged
  const { postalCode } = location
  // A code's first part still says where it is.
  const codeFault = faultIn(judged, 'postalCode')?.code
  const hasUsableCode = Boolean(postalCode) && (!codeFault || codeFault === 'incomplete')
  const completion = await (hasUsableCode ? byCode : byTown)(judged, typed.province, sources)
  const { city, province, namesakes } = completion

  const area = hasUsableCode ? (comparison.area ?? comparison.wider) : null
  const usable = { ...typed, postalCode: hasUsableCode ? postalCode : null, city, province }
  // The area has been found already, and is all that `roughPoint` would go by.
  const centre = (country.latLonRough ? null : toPoint(area)) ?? (await roughPoint(usable, sources))
  const confirmed = hasUsableCode ? comparison.confirmed : []
  const refuted = comparison.contradictions.map(({ field }) => field)
  return {
    postalCode,
    city,
    province,
    hasUsableCode,
    area,
    namesakes,
    centre,
    timeZone: centre && timeZoneOf(centre, country, { area, city, province }, sources),
    checked: [...new Set([...confirmed, ...refuted, ...completion.checked])],
    findings: [...corrections, ...faults, ...completion.findings],
  }
}
