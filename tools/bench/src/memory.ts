import { createRequire } from 'node:module'
import { createLocator } from '@locative/core'
import us from '@locative/country-us/postal'
import { createMemoryStore } from '@locative/postal-store'
import { readPostalFile } from '@locative/postal-store/import'
import * as geokdbush from 'geokdbush'
import KDBush from 'kdbush'
import { nearbyAfterKeeping } from './kept-results.ts'
import { type Origin, origins, race, report, usRows, worldFile } from './measure.ts'

const locator = createLocator({ store: createMemoryStore([us]) })
const ours =
  (distance: number, using = locator) =>
  ({ postalCode }: Origin): unknown =>
    using.nearby({ country: 'us', postalCode }, { distance })

const index = new KDBush(usRows.length)
for (const { lat, lon } of usRows) index.add(lon, lat)
index.finish()
const byCode = new Map(usRows.map((row) => [row.postalCode, row]))
const ids = usRows.map(({ postalCode }) => `us${postalCode}`)
const peer =
  (radius: number) =>
  (origin: Origin): unknown => {
    const from = byCode.get(origin.postalCode) ?? origin
    return geokdbush
      .around(index, from.lon, from.lat, Number.POSITIVE_INFINITY, radius)
      .map((at: number, rank: number) => {
        const { country, postalCode, city, province, lat, lon } = usRows[at] ?? from
        return {
          id: ids[at],
          rank: rank + 1,
          country,
          postalCode,
          city,
          province,
          lat,
          lon,
          distance: geokdbush.distance(from.lon, from.lat, lon, lat),
          unit: 'km',
        }
      })
  }

for (const [km, target] of [
  [10, 3],
  [50, 2],
  [250, 2],
] as const)
  report(
    `\`nearby\`, memory, ${km} km`,
    await race(origins, [ours(km), peer(km)], km === 10 ? 301 : 15),
    'µs',
    'geokdbush',
    target,
  )

report(
  '`nearby`, memory, 250 km, after 1,500 results were kept',
  [3, 0].map(nearbyAfterKeeping),
  'µs',
  'none kept',
  0.67,
)

const zipcodes: { radius(code: string, miles: number, full: boolean): unknown } = createRequire(import.meta.url)(
  'zipcodes',
)
report(
  '`nearby`, memory, 50 km',
  await race(
    origins.filter((_, at) => at % 10 === 0),
    [ours(50), ({ postalCode }) => zipcodes.radius(postalCode, 31.07, true)],
    3,
  ),
  'µs',
  'zipcodes',
  100,
)

const world = createLocator({ store: createMemoryStore([...(await readPostalFile(worldFile)).datasets, us]) })
report(
  '`nearby`, memory, 10 km, 90 countries',
  await race(origins, [ours(10, world), ours(10)], 41),
  'µs',
  'US alone',
  0.67,
)
