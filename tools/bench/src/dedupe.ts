import { join } from 'node:path'
import { locative } from './command.ts'
import { asCsv, customers } from './customers.ts'
import { reportAlone, usRows } from './measure.ts'
import { scratch } from './scratch.ts'

const spreads = {
  'all over the US': usRows,
  'all in one town': usRows.filter(({ postalCode }) => postalCode === '94063'),
}

for (const [spread, towns] of Object.entries(spreads)) {
  const [[small = 0] = [], [large = 0, memory = 0] = []] = [20_000, 200_000].map((count) =>
    locative('dedupe', asCsv('dedupe', customers(count, towns)), '--country', 'us', '-o', join(scratch, 'groups.csv')),
  )
  reportAlone(
    `\`locative dedupe\` of 20,000 and 200,000 rows, ${spread}`,
    `${(small / 1000).toFixed(1)} s and ${(large / 1000).toFixed(1)} s: ${(large / small).toFixed(1)}×; ${memory.toFixed(0)} MB`,
    'within 12×',
    large / small <= 12,
  )
}
