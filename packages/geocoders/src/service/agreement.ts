import type { Location } from '@locative/core'
import { foldText, postalAreaCode, postalKey } from '@locative/core/extend'
import { splitCodes } from './reply.ts'

/** Where a service says that its match is. */
export interface Whereabouts {
  postalCode: string | undefined
  /** Every name that might be written as its town: city, village, borough… */
  towns: readonly (string | undefined)[]
}

/** `unknown` when the question or the reply does not have that part. */
type Verdict = 'agrees' | 'differs' | 'unknown'

function verdictOf<T>(asked: T | undefined, found: readonly T[], same: (a: T, b: T) => boolean): Verdict {
  if (!asked || found.length === 0) return 'unknown'
  return found.some((other) => same(asked, other)) ? 'agrees' : 'differs'
}

/** `63101-1234` is in `63101`, and `N1 1AA` in `N1` but not in `N11`. */
function sameArea(country: string, a: string, b: string): boolean {
  const key = (code: string): string => postalKey(country, postalAreaCode(country, code))
  const isWithin = (long: string, short: string): boolean => `${foldText(long)} `.startsWith(`${foldText(short)} `)
  return key(a) === key(b) || isWithin(a, b) || isWithin(b, a)
}

const shortForms: Readonly<Record<string, string>> = {
  saint: 'st',
  sint: 'st',
  sankt: 'st',
  sainte: 'ste',
  fort: 'ft',
  mount: 'mt',
}

function townKey(name: string): string {
  return foldText(name)
    .replace(/^(city|town|village|borough) of /, '')
    .replace(/\b(saint|sint|sankt|sainte|fort|mount)\b/g, (word) => shortForms[word] ?? word)
}

/** `Frankfurt` is `Frankfurt am Main`, and `Brussel` is `Bruxelles - Brussel`. */
function sameTown(a: string, b: string): boolean {
  const keys = (name: string): string[] => name.split(/\/| - /).map((part) => `${townKey(part)} `)
  return keys(a).some((one) => keys(b).some((other) => one.startsWith(other) || other.startsWith(one)))
}

function verdicts({ country, postalCode, city }: Location, found: Whereabouts): Verdict[] {
  const towns = found.towns.flatMap((town) => town || [])
  return [
    verdictOf(String(postalCode ?? ''), splitCodes(found.postalCode), (a, b) => sameArea(country, a, b)),
    verdictOf(city ?? undefined, towns, sameTown),
  ]
}

/** Either alone may differ in a right answer: people use old codes, and towns have many names. */
export function isElsewhere(question: Location, found: Whereabouts): boolean {
  return verdicts(question, found).every((verdict) => verdict === 'differs')
}

/** Whether the question has only a code or only a town, and the reply has another. */
export function ignoresOnlyPlace(question: Location, found: Whereabouts): boolean {
  return !(question.postalCode && question.city) && verdicts(question, found).includes('differs')
}
