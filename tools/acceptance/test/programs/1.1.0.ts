// Written against 1.1.0, and never changed: every later version must compile it, and print 1.1.0.txt.
import '@locative/country-gb'
import '@locative/country-us'
import '@locative/country-world/jp'
import {
  createLocator,
  formatLocation,
  type Location,
  type Locator,
  locationKey,
  matchLocations,
  matchProfile,
  matchProfiles,
  parseLocation,
  type SearchResult,
  splitStreet,
  type TownIndex,
  validateLocation,
} from '@locative/core'
import { foldText, placeKeys, postalKey, typosBetween } from '@locative/core/extend'
import usTowns from '@locative/country-us/towns'
import { addressHandler, searchHandler } from '@locative/forms'
import { createLocationStore, type LocationStore } from '@locative/location-store'
import { createMemoryStore, createPostalDataset, createTownIndex } from '@locative/postal-store'
import { openDatabase } from '@locative/postal-store/connect'
import { latitudeBand, transact } from '@locative/postal-store/sql'

const print = (title: string, value: unknown): void => console.log(`${title}: ${JSON.stringify(value)}`)

const shop = { country: 'us', street: '2010 Broadway', city: 'Redwood City', province: 'CA', postalCode: '94063' }
const store = createMemoryStore([
  createPostalDataset({ country: 'us', coverage: 'full' }, [{ ...shop, lat: 37.48, lon: -122.21 }]),
])

// A wrapped index of towns.
const index = createTownIndex([usTowns])
const towns: TownIndex = {
  find: (query) => index.find(query),
  within: (centre, distance) => index.within(centre, distance),
  datasets: () => index.datasets(),
}

// A wrapper that is a class, with state of its own.
class Counting implements Locator {
  #inner: Locator = createLocator({ store, towns })
  calls = 0
  search(...given: Parameters<Locator['search']>) {
    this.calls++
    return this.#inner.search(...given)
  }
  parse(...given: Parameters<Locator['parse']>) {
    this.calls++
    return this.#inner.parse(...given)
  }
  reverse = this.#inner.reverse
  lookup = this.#inner.lookup
  latLonRough = this.#inner.latLonRough
  latLonExact = this.#inner.latLonExact
  geocode = this.#inner.geocode
  nearby = this.#inner.nearby
  nearest = this.#inner.nearest
  suggest = this.#inner.suggest
  verify = this.#inner.verify
  coverage = this.#inner.coverage
  listCountries = this.#inner.listCountries
}
const locator = new Counting()

// A caller who relies on there being three kinds.
const icons: Record<SearchResult['kind'], string> = { postalCode: 'envelope', town: 'house', point: 'pin' }
for (const text of ['san fransisco', 'springfield il', '94063', '37.48, -122.21']) {
  const [first] = await createLocator({ store, towns }).search(text, { limit: 1 })
  print('search', first && [icons[first.kind], first.city, first.province, first.match, first.timeZone])
}
const found = await locator.reverse({ latitude: 37.485, longitude: -122.23 })
print('reverse', [found?.city, found?.postalCode, found?.timeZone])
print('verify', await locator.verify(shop))

// A caller of the plain functions.
const flat: Location = { ...shop, additional: 'Apt 4' }
print('parse', parseLocation('1716 Elm St Apt 4 Norman OK 73069'))
print('split', Object.entries(splitStreet(flat)).sort())
print('match', matchLocations(flat, { ...shop, street: '2010 BROADWAY #4' }).verdict)
print('profiles', matchProfiles(matchProfile(flat), matchProfile({ ...flat, additional: 'Apt 5' })).verdict)
print('key', locationKey(flat) === locationKey({ ...flat, street: '2010 broadway' }))
print('unchecked', validateLocation({ country: 'gb', city: 'Canterbury', province: 'Kent' }, { required: [] }))
print('county', formatLocation({ country: 'gb', city: 'Canterbury', province: 'Kent', postalCode: 'ct12eh' }))
print('japan', formatLocation({ country: 'jp', city: '札幌市', province: '北海道' }, { locale: 'ja' }))
print('keys', [foldText('Liège'), postalKey('gb', 'SW1A 1AA'), latitudeBand(51), placeKeys('St. Louis')])
print('typos', typosBetween('chicgao', 'chicago', 2))

// The handlers.
const ask = async (handler: (request: Request) => Promise<Response>, query: string): Promise<SearchResult[]> =>
  [await (await handler(new Request(`http://localhost/?${query}`))).json()].flat()
print('search handler', (await ask(searchHandler(locator), 'q=chicago&limit=1'))[0]?.label)
for (const query of ['complete&field=city&text=redwood c', 'parse&text=2010 Broadway, Redwood City, CA 94063']) {
  const [answer] = await ask(addressHandler(locator), `country=us&ask=${query}`)
  print('address handler', [answer?.city, answer?.postalCode])
}
print('the wrapper was asked', locator.calls >= 3)

// A wrapped location store, in the caller's transaction.
const db = await openDatabase(':memory:')
const inner = createLocationStore(db, { locator })
const { all, load, loadMany, migrate, near, placeUnplaced, prepare, remove, save, stream } = inner
const locations: LocationStore = { all, load, loadMany, migrate, near, placeUnplaced, prepare, remove, save, stream }
await locations.migrate()
const owner = { type: 'shop', id: 1 }
const prepared = await locations.prepare(owner, [shop])
await transact(db, (transaction) => prepared.save({ transaction }))
print(
  'loaded',
  (await locations.loadMany([owner])).flat().map(({ street, source }) => [street, source]),
)
print('placed', await locations.placeUnplaced())
for await (const row of locations.stream()) print('streamed', row.owner)
await db.destroy()
