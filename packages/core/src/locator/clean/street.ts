import type { Country } from '../../country/country.ts'
import type { NormalizedLocation } from '../../location/location.ts'
import { areaCodeIn } from '../../postal/area-code.ts'
import { shareKey } from '../../towns/same-place.ts'
import type { Sources } from '../sources.ts'
import { checkStreet, type StreetCheck } from '../streets/check.ts'
import { correction, type Draft, type Finding, finding, statusOf } from './findings.ts'

/** Registers lag behind what is built, so what they lack is a doubt and never a fault. */
function doubtAbout({ found, isCorrected }: StreetCheck, street: string): Finding {
  if (found === 'several') return finding('ambiguous', 'street', 'clean.severalStreets', { street })
  const isKnown = found === 'street' && !isCorrected
  return finding('unlisted', 'street', isKnown ? 'clean.unlistedNumber' : 'clean.unlistedStreet', { street })
}

/** Without its house, a street that only resembles one of the register's may be a new one, and stays as it was typed. */
function withoutHouse(check: StreetCheck, { location, checked, findings }: Draft): Draft {
  const street = check.isCorrected ? undefined : check.street
  const doubt = doubtAbout(check, location.street ?? location.additional ?? '')
  return {
    location: street ? { ...location, street } : location,
    point: check.point,
    checked: [...checked, 'street'],
    findings: [...findings, doubt],
  }
}

/** Doubts that are only the postal data's silence. A house that has the typed code and town settles them. */
const silences: readonly Finding['code'][] = ['noData', 'unlisted', 'unconfirmed']

function withHouse(house: StreetCheck, country: Country, typed: NormalizedLocation, draft: Draft): Draft {
  const { street = '', postalCode, city } = house
  const hasCode = areaCodeIn(country, postalCode) === areaCodeIn(country, typed.postalCode)
  const hasTown = shareKey(city ?? '', draft.location.city ?? '')
  const isSettled = (!typed.postalCode || hasCode) && (!typed.city || hasTown)
  const findings = draft.findings.filter(({ code }) => !isSettled || !silences.includes(code))
  if (typed.postalCode && postalCode && !hasCode)
    findings.push(finding('unconfirmed', 'postalCode', 'clean.otherCode', { street, postalCode }))
  if (house.isCorrected) findings.push(correction('street', typed.street ?? '', street))

  const filled = statusOf(findings) === 'unchecked' ? {} : { ...(city && { city }), ...(postalCode && { postalCode }) }
  const confirmed = (['postalCode', 'city'] as const).filter((field) => isSettled && typed[field])
  return {
    location: { ...filled, ...draft.location, ...(street && { street }) },
    point: house.point,
    checked: [...new Set([...draft.checked, ...confirmed, 'street' as const])],
    findings,
  }
}

/** Adds what the registers say of the street and the number. Outside the imported area, that is nothing. */
export async function withStreetChecked(
  country: Country,
  typed: NormalizedLocation,
  draft: Draft,
  sources: Sources,
): Promise<Draft> {
  const check = await checkStreet(draft.location, sources)
  if (!check) return draft
  return check.found === 'house' ? withHouse(check, country, typed, draft) : withoutHouse(check, draft)
}
