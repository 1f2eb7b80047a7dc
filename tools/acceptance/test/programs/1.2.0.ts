// Written against 1.2.0, and never changed: every later version must compile it, and print 1.2.0.txt.
import '@locative/country-be'
import '@locative/country-us'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import {
  type CleanStatus,
  createLocator,
  explainParse,
  formatLocation,
  groupLocations,
  type LocatorWith,
  type StreetStore,
} from '@locative/core'
import { fromStripe, toJsonLd, toStripe } from '@locative/core/convert'
import usTowns from '@locative/country-us/towns'
import { addressHandler } from '@locative/forms'
import { createLocationStore } from '@locative/location-store'
import { createMemoryStore, createPostalDataset, createTownIndex } from '@locative/postal-store'
import { openDatabase } from '@locative/postal-store/connect'
import { createStreetStore } from '@locative/street-store'

const print = (title: string, value: unknown): void => console.log(`${title}: ${JSON.stringify(value)}`)

const shop = { country: 'us', street: '2010 Broadway', city: 'Redwood City', province: 'CA', postalCode: '94063' }
const gent = { country: 'be', postalCode: '9000', city: 'Gent', province: 'VOV' }
const store = createMemoryStore([
  createPostalDataset({ country: 'us', coverage: 'full' }, [{ ...shop, lat: 37.48, lon: -122.21 }]),
  createPostalDataset({ country: 'be', coverage: 'full' }, [{ ...gent, lat: 51.05, lon: 3.72 }]),
])
const plain = createLocator({ store, towns: createTownIndex([usTowns]) })

// A caller who relies on there being four statuses.
const colours: Record<CleanStatus, string> = { verified: 'green', corrected: 'blue', unchecked: 'grey', wrong: 'red' }
for (const address of [shop, '2010 broadway, redwod city ca 94063', { ...shop, city: 'Boston' }]) {
  const { status, location, reasons } = await plain.clean(address)
  print('clean', [colours[status], location.city, reasons.map(({ code, field }) => [code, field])])
}
const { sure, readings } = explainParse('1716 Elm St, Norman, OK 73069')
print('explain', [sure, readings[0]?.location.city])
const [state] = await plain.search('texas', { kinds: ['province'] })
print('province', [state?.province, state && state.bounds.south < state.bounds.north])
print('groups', groupLocations([shop, { ...shop, street: '2012 Broadway' }, { ...shop, street: '2010 BROADWAY' }]))
print('show', formatLocation(gent, { show: ['province'], style: 'single' }))
print('stripe', fromStripe(toStripe(shop)))
print('json-ld', toJsonLd(shop).addressLocality)

// A mock with only what the handler asks for.
const mock: LocatorWith<'lookup' | 'suggest'> = { lookup: plain.lookup, suggest: async () => [] }
print('handler', (await addressHandler(mock)(new Request('http://localhost/?ask=lookup&country=be&text=9000'))).status)

// A wrapped street store.
const folder = mkdtempSync(join(tmpdir(), 'locative-program-'))
const register = join(folder, 'gent.csv')
writeFileSync(register, 'number,street,city,postcode,lat,lon\n1,Veldstraat,Gent,9000,51.053,3.721\n')
const db = await openDatabase(':memory:')
const inner = createStreetStore(db)
await inner.migrate()
print('import', (await inner.import(register, { country: 'be' })).addresses)
const streets: StreetStore = { read: (work) => inner.read(work) }
const locator = createLocator({ store, streets })
const house = { ...gent, street: 'Veldstraat 1' }
const point = await locator.geocode(house)
print('geocode', [point?.source, point?.precision, point?.lat])
print('complete', (await locator.search('veldstr 1 gent', { kinds: ['address'] }))[0]?.street)

await createLocationStore(db).migrate()
await createLocationStore(db, { locator: plain }).save({ type: 'shop', id: 1 }, [house])
print('placed again', (await createLocationStore(db, { locator }).placeAgain()).exact)
await db.destroy()
rmSync(folder, { recursive: true })
