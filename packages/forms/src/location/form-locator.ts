import {
  createLocator,
  type FullLocator,
  type NormalizedLocation,
  type ParseExplanation,
  type ParseOptions,
  validateLocation,
} from '@locative/core'
import type { AddressLocator } from './locator.ts'

/** A locator with all that a form calls. */
export type FormLocator = Required<Pick<AddressLocator, 'lookup' | 'suggest' | 'parse' | 'search' | 'explainParse'>>

const locality = ['postalCode', 'city'] as const

/** Whether the locator's data has a reading's town at its code. */
async function isBorneOut(given: AddressLocator, location: NormalizedLocation): Promise<boolean> {
  if (!given.verify || !validateLocation(location, { required: locality }).valid) return false
  const { valid, unchecked = [] } = await given.verify(location, { required: locality })
  return valid && locality.every((field) => !unchecked.includes(field))
}

/**
 * A wrapper may lack `explainParse`, or have a `parse` of its own. Its reading then goes first, and its `verify` stands
 * in for what core cannot see of its data.
 */
async function explain(
  given: AddressLocator,
  plain: FullLocator,
  text: string,
  options: ParseOptions | undefined,
): Promise<ParseExplanation> {
  const explained = await (given.explainParse ? given.explainParse(text, options) : plain.explainParse(text, options))
  const first = explained.readings[0]?.location ?? null
  const location = given.parse ? await given.parse(text, options) : first
  if (!location) return { sure: false, readings: [] }
  if (JSON.stringify(location) === JSON.stringify(first)) {
    return { ...explained, sure: explained.sure || (!given.explainParse && (await isBorneOut(given, location))) }
  }
  const own = { location, score: Number.POSITIVE_INFINITY, evidence: [] }
  return { sure: await isBorneOut(given, location), readings: [own, ...explained.readings] }
}

/** What the given locator lacks goes by the countries' rules alone. */
export function formLocator(given: AddressLocator | undefined): FormLocator {
  const plain = createLocator()
  if (!given) return plain
  return {
    lookup: (location) => given.lookup(location),
    suggest: (query) => given.suggest(query),
    parse: given.parse?.bind(given) ?? plain.parse,
    search: given.search?.bind(given) ?? plain.search,
    explainParse: (text, options) => explain(given, plain, text, options),
  }
}
