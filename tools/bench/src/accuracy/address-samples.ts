import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The parts of an address, as its source has them. */
interface Expected {
  street?: string
  houseNumber?: string
  streetName?: string
  unit?: string
  poBox?: string
  city?: string
  province?: string
  postalCode?: string
}

export interface Sample {
  country: string
  text: string
  expected: Expected
  organization?: string
}

export interface StreetLine {
  street: string
  site: string | number
}

export interface Samples {
  typed: Sample[]
  businesses: Sample[]
  duplicates: StreetLine[]
}

/** The address files in a folder of reference data. */
export function readSamples(folder: string): Samples {
  const read = <Row>(name: string): Row[] =>
    readFileSync(join(folder, `addresses/${name}.jsonl`), 'utf8')
      .trim()
      .split('\n')
      .map((line): Row => JSON.parse(line))
  return { typed: read('typed'), businesses: read('businesses'), duplicates: read('duplicates') }
}

/** The rules were never tuned on these rows, which are about half of the Canadian and British ones and no others. */
const isHeldOut = ({ text }: Sample): boolean => createHash('sha1').update(text).digest().readUInt8(0) % 2 === 1

/** A set of texts to parse, and the share of them that `parseLocation` and `locator.parse` should get right. */
export interface ParsingSet {
  name: string
  samples: Sample[]
  targets: readonly [alone: number, withData: number]
}

const withoutCommas = (sample: Sample): Sample => ({ ...sample, text: sample.text.replaceAll(',', '') })
const withOrganization = (sample: Sample): Sample => ({ ...sample, text: `${sample.organization}, ${sample.text}` })
const isScored = ({ expected }: Sample): boolean => Boolean(expected.city && (expected.street || expected.poBox))

export function parsingSets({ typed, businesses }: Samples): ParsingSet[] {
  const scored = businesses.filter(isScored)
  const from = (...codes: string[]): Sample[] => scored.filter(({ country }) => codes.includes(country))
  const english = ['us', 'ca', 'gb']
  const continental = ['be', 'nl', 'de', 'fr']
  const others = scored.filter(({ country }) => ![...english, ...continental].includes(country))
  return [
    { name: 'typed by people, US', samples: typed.filter(isScored), targets: [92, 95] },
    { name: 'US', samples: from('us'), targets: [97, 97] },
    { name: 'CA, GB', samples: from('ca', 'gb'), targets: [97, 97] },
    ...english.map(
      (code): ParsingSet => ({
        name: `${code.toUpperCase()}, no commas`,
        samples: from(code).map(withoutCommas),
        targets: [92, 97],
      }),
    ),
    {
      name: 'CA, GB, no commas, held out',
      samples: from('ca', 'gb').filter(isHeldOut).map(withoutCommas),
      targets: [92, 97],
    },
    { name: 'BE, NL, DE, FR', samples: from(...continental), targets: [99, 99] },
    { name: 'BE, NL, DE, FR, no commas', samples: from(...continental).map(withoutCommas), targets: [99, 99] },
    { name: '14 other countries', samples: others, targets: [97, 97] },
    { name: '14 other countries, no commas', samples: others.map(withoutCommas), targets: [92, 92] },
    {
      name: 'organization first',
      samples: scored.filter(({ organization }) => organization).map(withOrganization),
      targets: [95, 95],
    },
  ]
}

/** At most so many of some items, spread evenly. */
export function spread<T>(items: readonly T[], most: number): T[] {
  const step = Math.ceil(items.length / most)
  return items.filter((_, at) => at % step === 0)
}
