import { createRequire } from 'node:module'
import type { Location } from '@locative/core'

type Fields = Partial<Record<string, string>>

interface PeliasText {
  solution: { pair: { classification: { label: string }; span: { body: string; start: number } }[] }[]
}

// These packages have no types, or wrong ones.
const require = createRequire(import.meta.url)
const addresser: { parseAddress(text: string): Fields } = require('addresser')
export const parseAddress: { parseLocation(text: string): Fields | null } = require('parse-address')

/** Another package's parser, with its result as a location. */
interface Peer {
  name: string
  isForUsOnly: boolean
  parse(text: string, country?: string): Location | null
}

function byAddresser(text: string): Location | null {
  try {
    const found = addresser.parseAddress(text)
    const { addressLine1: street, addressLine2: additional, placeName: city, stateAbbreviation: province } = found
    return { country: 'us', street, additional, city, province, postalCode: found.zipCodePlusFour ?? found.zipCode }
  } catch {
    // It throws on what it cannot read.
    return null
  }
}

function byParseAddress(text: string): Location | null {
  const found = parseAddress.parseLocation(text)
  if (!found) return null
  const joined = (keys: string[], separator: string): string => keys.flatMap((key) => found[key] ?? []).join(separator)
  const street = joined(['number', 'prefix', 'street', 'type', 'suffix'], ' ')
  const unitOrBox = joined(['sec_unit_type', 'sec_unit_num'], ' ')
  return {
    country: 'us',
    street: street || unitOrBox,
    additional: street && unitOrBox,
    city: found.city,
    province: found.state,
    postalCode: joined(['zip', 'plus4'], '-'),
  }
}

function createPelias(): Peer['parse'] {
  const Tokenizer: new (text: string) => PeliasText = require('pelias-parser/tokenization/Tokenizer')
  const Parser: new () => Record<
    'classify' | 'solve',
    (text: PeliasText) => void
  > = require('pelias-parser/parser/AddressParser')
  const parser = new Parser()
  return (text, country = '') => {
    const tokens = new Tokenizer(text)
    parser.classify(tokens)
    parser.solve(tokens)
    const pairs = tokens.solution[0]?.pair.toSorted((a, b) => a.span.start - b.span.start) ?? []
    const joined = (...labels: string[]): string =>
      pairs.flatMap(({ classification, span }) => (labels.includes(classification.label) ? span.body : [])).join(' ')
    return {
      country,
      street: joined('housenumber', 'street'),
      additional: joined('unit_type', 'unit'),
      city: joined('locality'),
      province: joined('region'),
      postalCode: joined('postcode'),
    }
  }
}

export function loadPeers(): Peer[] {
  return [
    { name: 'addresser', isForUsOnly: true, parse: byAddresser },
    { name: 'parse-address', isForUsOnly: true, parse: byParseAddress },
    { name: 'pelias-parser', isForUsOnly: false, parse: createPelias() },
  ]
}
