import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createLocator } from '@locative/core'
import { openDatabase } from '@locative/postal-store/connect'
import { createStreetStore } from '@locative/street-store'
import { scratchFolder } from '@locative/test-kit/files'
import { sources } from './places.ts'

const headings = 'LON,LAT,NUMBER,STREET,CITY,REGION,POSTCODE'
const registers = {
  be: [
    '4.2372,50.7355,13,Basiliekstraat,Halle,,1500',
    '4.2375,50.7357,15,Basiliekstraat,Halle,,1500',
    '4.9801,50.9802,13,Basiliekstraat,Scherpenheuvel,,3270',
    '4.9803,50.9804,17,Basiliekstraat,Scherpenheuvel,,3270',
  ],
  us: ['-73.2121,44.4759,12,Main St,Burlington,VT,05401'],
}

const streets = createStreetStore(await openDatabase(':memory:'))
await streets.migrate()
for (const [country, rows] of Object.entries(registers)) {
  const path = join(scratchFolder(), `${country}.csv`)
  writeFileSync(path, [headings, ...rows].join('\n'))
  await streets.import(path, { country })
}

/** The few places, and a few houses in Belgium and the United States. */
export const withStreets = createLocator({ ...sources, streets })
