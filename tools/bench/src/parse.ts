import { parseLocation } from '@locative/core'
import { parseAddress } from './accuracy/address-peers.ts'
import { origins, race, report, reportAlone } from './measure.ts'

const streets = ['Broadway St', 'N Lake Shore Dr', 'W 22nd Street Suite 200', 'Old Mill Road', 'State Highway 16']
const texts = origins.map(
  ({ city, province, postalCode }, at) =>
    `${at * 7 + 1} ${streets[at % streets.length]}, ${city}, ${province ?? ''} ${postalCode}`,
)
const parse = (text: string): unknown => parseLocation(text, { country: 'us' })

for (const [work, inputs] of [
  ['`parseLocation`, US addresses', texts],
  ['`parseLocation`, the same with no commas', texts.map((text) => text.replaceAll(',', ''))],
] as const) {
  report(work, await race(inputs, [parse, (text) => parseAddress.parseLocation(text)], 101), 'µs', 'parse-address', 1)
}

// Words that could each start a street, a unit or a code are the most work.
const hardText = (length: number): string => '12 N Main St Apt 4 10001 '.repeat(length).slice(0, length)
const [short = 0, long = 0] = await race([0], [() => parse(hardText(500)), () => parse(hardText(2000))], 101)
reportAlone(
  '`parseLocation`, a hard text of 2,000 characters',
  `${(long / 1000).toFixed(1)} ms, ${(long / short).toFixed(1)}× one of 500`,
  'under 6×',
  long / short < 6,
)
