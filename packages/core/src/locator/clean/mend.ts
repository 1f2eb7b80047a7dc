import { findProvince, provincesOfPostalCode } from '../../country/provinces.ts'
import { foldText } from '../../language/text.ts'
import { isValidPostalCode, normalizePostalCode, postalRules } from '../../postal/code.ts'
import { wellKnown } from '../../towns/extent.ts'
import { isTypo } from '../../towns/typos.ts'
import { areasNamed } from '../city.ts'
import { townMisspelled } from '../corrections.ts'
import type { Sources } from '../sources.ts'
import { correction, type Finding } from './findings.ts'
import { faultIn, type Judged, judge } from './judge.ts'

/** Gives the value that a field was meant to have, where the rest of the address leaves no doubt. */
type Mender = (judged: Judged, sources: Sources) => Promise<string | undefined> | string | undefined

/** The code with the zeros that a spreadsheet drops from a number, if that makes it one of the country's. */
function withLostZeros({ country, location: { postalCode = '' } }: Judged): string | undefined {
  if (!/^[1-9]\d{2}[\d -]*$/.test(postalCode)) return undefined
  return [`0${postalCode}`, `00${postalCode}`]
    .map((code) => normalizePostalCode(country, code))
    .find((code) => isValidPostalCode(postalRules(country), code))
}

/** The code that an invalid one was meant to be, unless the data, the town or the province speaks against it. */
const meantCode: Mender = async (judged, sources) => {
  const fault = faultIn(judged, 'postalCode')
  if (fault?.code !== 'invalid') return undefined
  const padded = withLostZeros(judged)
  const postalCode = padded ?? fault.suggestion
  if (!postalCode) return undefined
  const mended = await judge(judged.country, { ...judged.location, postalCode }, sources)
  if (faultIn(mended, 'postalCode') || faultIn(mended, 'province')?.code === 'mismatch') return undefined
  if (faultIn(mended, 'city') && !(await meantTown(mended, sources))) return undefined
  return padded || mended.comparison.area || mended.comparison.wider ? postalCode : undefined
}

/** The code's own province, where an unknown one is a slip away from its name. */
const meantProvince: Mender = (judged) => {
  if (faultIn(judged, 'province')?.code !== 'unknown' || faultIn(judged, 'postalCode')) return undefined
  const { country, location, comparison } = judged
  const typed = foldText(location.province ?? '')
  const ofPlaces = comparison.area?.places.flatMap(({ province }) => province ?? []) ?? []
  return [...provincesOfPostalCode(country, location.postalCode ?? ''), ...ofPlaces].find((code) => {
    const { name = '', names = {} } = findProvince(country, code) ?? {}
    return [name, ...Object.values(names)].some((own) => isTypo(typed, foldText(own)))
  })
}

/** The town of the code that the typed one is a slip away from. A name that a real town has is meant as it stands. */
const meantTown: Mender = async (judged, sources) => {
  const { country, location, comparison } = judged
  const { city, province } = location
  const area = comparison.area ?? comparison.wider
  if (!city || !area || comparison.cityFit === 'confirmed' || faultIn(judged, 'province')) return undefined
  const meant = townMisspelled(country, area, city, sources)
  if (!meant) return undefined
  const towns = sources.towns?.find({ name: city, countries: [country.code] }).filter((town) => !town.byOtherName)
  const places = (await areasNamed(sources.store, country, city)).flatMap((named) => named.places)
  const isListed = province && findProvince(country, province)
  const isReal = [...(towns ?? []), ...places].some((real) => !isListed || real.province === province)
  return isReal || towns?.some(({ population }) => population >= wellKnown) ? undefined : meant
}

const menders = [
  ['postalCode', meantCode],
  ['province', meantProvince],
  ['city', meantTown],
] as const

/** The location with each slip mended that has only one mending, and a finding for each. */
export async function mend(typed: Judged, sources: Sources): Promise<{ judged: Judged; corrections: Finding[] }> {
  const corrections: Finding[] = []
  let judged = typed
  for (const [field, meant] of menders) {
    const value = await meant(judged, sources)
    if (!value) continue
    corrections.push(correction(field, judged.location[field] ?? '', value))
    judged = await judge(judged.country, { ...judged.location, [field]: value }, sources)
  }
  return { judged, corrections }
}
