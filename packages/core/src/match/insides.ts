import { type Difference, gravest } from './difference.ts'
import { shareStreetCode } from './locality.ts'
import { compareTexts, isSimilarOrLonger, isSimilarText, shareText } from './other-text.ts'
import type { MatchProfile } from './profile.ts'
import { isMistyped } from './spelling.ts'

/** Whether remarks that differ may be a district's two names, or notes for the carrier, rather than two doors. */
function mayBeMereRemarks(a: MatchProfile, b: MatchProfile): boolean {
  const isOneHouse = (a.houseNumber !== '' && a.houseNumber === b.houseNumber) || shareText(a.sites, b.sites)
  const hasSentence = ({ remarks = [] }: MatchProfile): boolean => remarks.some((text) => text.split(' ').length > 2)
  return isOneHouse && (shareStreetCode(a, b) || hasSentence(a) || hasSentence(b))
}

function compareRemarks(a: MatchProfile, b: MatchProfile): Difference {
  const difference = compareTexts(a.remarks, b.remarks, isSimilarOrLonger)
  return difference === 'different' && mayBeMereRemarks(a, b) ? 'similar' : difference
}

/** With no house numbers, two schools in one lane are two addresses. */
function compareSites({ sites }: MatchProfile, { sites: others }: MatchProfile): Difference {
  if (!sites || !others || shareText(sites, others)) return undefined
  return sites.some((site) => others.some((other) => isSimilarOrLonger(site, other))) ? 'similar' : 'different'
}

/** With nothing else to tell the door, "Sunnyside" and "Greenacres" are two houses, or two households. */
function compareAddressees(a: MatchProfile, b: MatchProfile): Difference {
  if (a.hasDoor || b.hasDoor || !a.addressees || !b.addressees || shareText(a.sites, b.sites)) return undefined
  const [words, otherWords] = [a.addressees.join(' ').split(' '), b.addressees.join(' ').split(' ')]
  return words.some((word) => otherWords.some((other) => isMistyped(word, other))) ? undefined : 'different'
}

/** Each has a kind of text that the other lacks: "Upper" and "Guest House". It may be one name that was read in two ways. */
function compareUnlike(a: MatchProfile, b: MatchProfile): Difference {
  const [ownOfA, ownOfB] = [kindsOnlyIn(a, b), kindsOnlyIn(b, a)]
  if (ownOfA.length === 0 || ownOfB.length === 0) return undefined
  const textsOf = ({ buildings = [], remarks = [] }: MatchProfile): string[] => [...buildings, ...remarks]
  const hasUnit = ownOfA.includes('unit') || ownOfB.includes('unit')
  if (!hasUnit && compareTexts(textsOf(a), textsOf(b), isSimilarText) !== 'different') return 'similar'
  const isOnlyRemark = ownOfA[0] === 'remarks' || ownOfB[0] === 'remarks'
  return isOnlyRemark && mayBeMereRemarks(a, b) ? 'similar' : 'different'
}

const kinds = ['unit', 'buildings', 'remarks'] as const

function kindsOnlyIn(a: MatchProfile, b: MatchProfile): (typeof kinds)[number][] {
  return kinds.filter((kind) => a[kind] && !b[kind])
}

/** Compares all that tells the doors at one number apart. `unit` is how their units differ. */
export function compareInsides(a: MatchProfile, b: MatchProfile, unit: Difference): Difference {
  const building = compareTexts(a.buildings, b.buildings, isSimilarText)
  const difference = gravest(unit, building, compareRemarks(a, b), compareSites(a, b), compareAddressees(a, b))
  return difference && gravest(difference, compareUnlike(a, b))
}
