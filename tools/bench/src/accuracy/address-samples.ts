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
  /** The words that the source gives no field: a building, a village, a county. */
  other?: string
}

export interface Sample {
  country: string
  text: string
  expected: Expected
  organization?: string
  /** Which list a row of `world` is from. */
  source?: string
  /** Whether the source does not say which words are the street. */
  loose?: boolean
}

export interface StreetLine {
  street: string
  site: string | number
}

/** The texts to parse. */
export interface Texts {
  typed: Sample[]
  businesses: Sample[]
  world: Sample[]
}

export interface Samples extends Texts {
  duplicates: StreetLine[]
}

function readRows<Row>(folder: string, name: string): Row[] {
  const lines = readFileSync(join(folder, `addresses/${name}.jsonl`), 'utf8')
    .trim()
    .split('\n')
  return lines.map((line): Row => JSON.parse(line))
}

/** The texts that the rules were developed on, or those of `measure/`, which are only ever scored. */
export function readTexts(folder: string, part: 'development' | 'measure'): Texts {
  const read = (name: string): Sample[] => readRows(folder, part === 'measure' ? `measure/${name}` : name)
  return { typed: read('typed'), businesses: read('businesses'), world: read('world') }
}

/** The address files for development in a folder of reference data. */
export function readSamples(folder: string): Samples {
  return { ...readTexts(folder, 'development'), duplicates: readRows(folder, 'duplicates') }
}

/** A set of texts to parse, and the share of them that `parseLocation` and `locator.parse` should get right. */
export interface ParsingSet {
  name: string
  samples: Sample[]
  targets: readonly [alone: number, withData: number]
}

const withoutCommas = (sample: Sample): Sample => ({ ...sample, text: sample.text.replaceAll(',', '') })
const withOrganization = (sample: Sample): Sample => ({ ...sample, text: `${sample.organization}, ${sample.text}` })
const isScored = ({ expected }: Sample): boolean => Boolean(expected.city && (expected.street || expected.poBox))

export function parsingSets({ typed, businesses }: Texts): ParsingSet[] {
  const scored = businesses.filter(isScored)
  const from = (...codes: string[]): Sample[] => scored.filter(({ country }) => codes.includes(country))
  const english = ['us', 'ca', 'gb']
  const continental = ['be', 'nl', 'de', 'fr']
  const others = scored.filter(({ country }) => ![...english, ...continental].includes(country))
  const sets: ParsingSet[] = [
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
  // `measure/` has no Canadian or British businesses.
  return sets.filter(({ samples }) => samples.length > 0)
}

/** The lists in `world`, and the share of each that `locator.parse` should get right. */
const worldTargets = { osm: 95, italy: 95, france: 96, britain: 98, canada: 98, japan: 99 }

export function worldSets({ world }: Texts): { name: string; samples: Sample[]; target: number }[] {
  return Object.entries(worldTargets).map(([name, target]) => ({
    name,
    samples: world.filter((sample) => sample.source === name && isScored(sample)),
    target,
  }))
}

/** At most so many of some items, spread evenly. */
export function spread<T>(items: readonly T[], most: number): T[] {
  const step = Math.ceil(items.length / most)
  return items.filter((_, at) => at % step === 0)
}
