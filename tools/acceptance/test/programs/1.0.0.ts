// Written against 1.0.0, and never changed: every later version must compile it, and print 1.0.0.txt.
import '@locative/country-be'
import '@locative/country-de'
import '@locative/country-fr'
import '@locative/country-gb'
import '@locative/country-nl'
import '@locative/country-us'
import {
  createLocator,
  describeFields,
  diffLocations,
  directionsLink,
  distanceBetween,
  formatLocation,
  type Geocoder,
  type Location,
  LocativeError,
  type Locator,
  type LookupResult,
  listProvinces,
  mapLinks,
  normalizeLocation,
  overrideCountry,
  overrideMessages,
  type PostalStore,
  parseLocation,
  provinceOf,
  registerCountry,
  renderLocation,
  validateLocation,
} from '@locative/core'
import { addressHandler, parseLocationForm, toFormValues } from '@locative/forms'
import { createLocationStore, type LocationStore } from '@locative/location-store'
import { createMemoryStore, createPostalDataset } from '@locative/postal-store'
import { openDatabase } from '@locative/postal-store/connect'
import { createSqlStore } from '@locative/postal-store/sql'

const print = (title: string, value: unknown): void => console.log(`${title}: ${JSON.stringify(value)}`)

const places = [
  { country: 'be', postalCode: '9000', city: 'Gent', province: 'VOV', lat: 51.05, lon: 3.72 },
  { country: 'de', postalCode: '80331', city: 'München', province: 'BY', lat: 48.13, lon: 11.57 },
  { country: 'fr', postalCode: '69001', city: 'Lyon', province: '69', lat: 45.77, lon: 4.83 },
  { country: 'gb', postalCode: 'SW1A', city: 'London', province: 'ENG', lat: 51.5, lon: -0.14 },
  { country: 'nl', postalCode: '3011', city: 'Rotterdam', province: 'ZH', lat: 51.92, lon: 4.49 },
  { country: 'us', postalCode: '94063', city: 'Redwood City', province: 'CA', lat: 37.48, lon: -122.21 },
]
const datasets = places.map((place) => createPostalDataset({ country: place.country, coverage: 'full' }, [place]))
const memory = createMemoryStore(datasets)
const locator: Locator = createLocator({ store: memory })
const shop = { country: 'us', street: '2010 Broadway', city: 'Redwood City', province: 'CA', postalCode: '94063' }

// A caller who prints what a look-up gives.
for (const { country, postalCode } of places) {
  const found = await locator.lookup({ country, postalCode })
  if (!found) throw new Error(`${postalCode} was not found.`)
  const address: Location = { ...found, street: 'Parklaan 1', lat: null, lon: null }
  print('lookup', found)
  print('label', formatLocation(address, { style: 'label' }))
  print('line', formatLocation(address, { style: 'single', locale: 'de' }))
  print('markup', String(renderLocation(address)))
  print('map', mapLinks(address, { providers: ['google', 'openstreetmap'] }))
  print('directions', directionsLink(null, address, { provider: 'google' }))
}

// A caller of the plain functions.
print('normalize', normalizeLocation({ country: 'US', province: 'california', postalCode: 2134, city: ' A  B ' }))
print('validate', validateLocation({ ...shop, province: 'NY' }))
print('parse', parseLocation('2010 Broadway, Redwood City, CA 94063', { country: 'us' }))
print('province', [provinceOf({ country: 'be', postalCode: '4000' }), listProvinces('gb').length])
print('diff', diffLocations(shop, { ...shop, province: 'California', city: 'Belmont' }))
print('distance', distanceBetween(places[0], places[4], 'miles')?.distance.toFixed(1))
print(
  'fields',
  describeFields('be').flatMap(({ field, required }) => (required ? field : [])),
)
print('form', parseLocationForm(new URLSearchParams({ 'location[country]': 'be' })).valid)
print('values', toFormValues(shop).province)
try {
  formatLocation(shop, { locale: 'no such tag' })
} catch (error) {
  print('error', error instanceof LocativeError && error.code)
}

// A country of one's own, and overrides.
registerCountry({ code: 'is', name: 'Iceland', format: ['{street}', '{postalCode} {city}'], required: ['city'] })
const undo = [overrideCountry('is', { required: ['street'] }), overrideMessages('en', { 'label.street': 'Road' })]
print('overridden', validateLocation({ country: 'is', city: 'Vík' }).issues)
for (const step of undo) step()
print('undone', validateLocation({ country: 'is', city: 'Vík' }).valid)

// A wrapped store, and a mocked geocoder.
const wrapped: PostalStore = {
  datasets: async () => memory.datasets(),
  find: async (country, key) => memory.find(country, key),
  startingWith: async (query) => memory.startingWith(query),
  within: async (centre, query) => memory.within(centre, query),
}
const geocoder: Geocoder = { name: 'mock', geocode: async () => ({ lat: 37.5, lon: -122.2, precision: 'address' }) }
const online = createLocator({ store: wrapped, geocoders: [geocoder] })
print('geocode', await online.geocode(shop))
print('verify', (await online.verify({ ...shop, city: 'Boston' })).issues)
print(
  'nearby',
  (await online.nearby({ lat: 51.5, lon: 4 }, { distance: 100 })).map(({ city }) => city),
)

// A wrapper that lists the methods, as a cache or a log would.
const byHand = {
  coverage: locator.coverage,
  geocode: locator.geocode,
  latLonExact: locator.latLonExact,
  latLonRough: locator.latLonRough,
  listCountries: locator.listCountries,
  lookup: (location: Location): Promise<LookupResult | null> => locator.lookup(location),
  nearby: locator.nearby,
  nearest: locator.nearest,
  suggest: locator.suggest,
  verify: locator.verify,
}
for (const query of ['lookup&text=94063', 'suggest&text=red', 'parse&text=2010 Broadway, Redwood City, CA 94063']) {
  const reply = await addressHandler(byHand)(new Request(`http://localhost/?country=us&ask=${query}`))
  const answer: unknown = await reply.json()
  const filled = Object.entries([answer].flat()[0] ?? {}).filter(([, value]) => value)
  print('handler', [reply.status, filled.sort()])
}

// The same on a database.
const db = await openDatabase(':memory:')
const stored = createSqlStore(db)
await stored.migrate()
for (const dataset of datasets) await stored.load(dataset)
print('stored', await createLocator({ store: stored }).lookup(shop))
const locations: LocationStore = createLocationStore(db, { locator: byHand })
await locations.migrate()
await locations.save({ type: 'shop', id: 1 }, [shop])
const near = await locations.near({ country: 'us', postalCode: '94063' }, { distance: 5 })
print(
  'near',
  near.map(({ owner, location }) => [owner.id, location.street, location.source, location.lat]),
)
await db.destroy()
