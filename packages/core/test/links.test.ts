import { expect, onTestFinished, test } from 'vitest'
import {
  directionsLink,
  listMapProviders,
  mapLinks,
  overrideCountry,
  renderDirectionsLink,
  renderMapLinks,
} from '../src/index.ts'
import './countries.ts'

const providers = ['openstreetmap', 'google', 'apple', 'bing']
const address = { country: 'xz', name: 'Private', street: '1 A&B #2', city: 'Northgate' }
const query = '1%20A%26B%20%232%2C%20Northgate%2C%20Zipland'
const pinned = { ...address, lat: 50.85, lon: -0.0000001 }
const urls = (location) => mapLinks(location, { providers }).map(({ url }) => url)

test('links to an address', () => {
  expect(urls(address)).toEqual([
    `https://www.openstreetmap.org/search?query=${query}`,
    `https://www.google.com/maps/search/?api=1&query=${query}`,
    `https://maps.apple.com/?address=${query}`,
    `https://bing.com/maps/default.aspx?where1=${query}`,
  ])
})

test('prefers coordinates', () => {
  expect(urls(pinned)).toEqual([
    'https://www.openstreetmap.org/?mlat=50.85&mlon=-0.0000001#map=16/50.85/-0.0000001',
    'https://www.google.com/maps/search/?api=1&query=50.85%2C-0.0000001',
    'https://maps.apple.com/?ll=50.85%2C-0.0000001&q=50.85%2C-0.0000001',
    'https://bing.com/maps/default.aspx?cp=50.85~-0.0000001&lvl=16&sp=point.50.85_-0.0000001',
  ])
})

test('too little to map gives nothing', () => {
  const vague = { country: 'xz', street: '1 Main St' }
  expect(mapLinks(vague)).toEqual([])
  expect(renderMapLinks(vague)).toBeNull()
  expect(directionsLink(vague, null)).toBeNull()
  expect(renderDirectionsLink(vague, vague)).toBeNull()
})

test('directions, with both ends or one', () => {
  expect(providers.map((provider) => directionsLink({ lat: 10, lon: 0 }, address, { provider }))).toEqual([
    `https://www.openstreetmap.org/directions?from=10%2C0&to=${query}`,
    `https://www.google.com/maps/dir/?api=1&origin=10%2C0&destination=${query}`,
    `https://maps.apple.com/?saddr=10%2C0&daddr=${query}`,
    `https://bing.com/maps/default.aspx?rtp=pos.10_0~adr.${query}`,
  ])
  expect(directionsLink({ country: 'xz' }, address)).toBe(`https://www.openstreetmap.org/directions?to=${query}`)
  expect(directionsLink(address, null, { provider: 'bing' })).toMatch(/rtp=adr\.1.*Zipland~$/)
})

test('renders links', () => {
  const text = (markup) => String(markup).replace(/<[^>]*>/g, '')
  expect(text(renderMapLinks(address))).toBe('See map: OpenStreetMap, Google Maps')
  expect(text(renderMapLinks(address, { text: '<Map>', providers: ['bing', 'absent'] }))).toBe('&lt;Map&gt; Bing Maps')
  expect(text(renderDirectionsLink(null, address, { locale: 'fr' }))).toBe('Itinéraire')
})

test('dispatches to a country’s providers, defaults and link hooks', () => {
  const own = { id: 'own', name: 'Own', url: 'https://example.org/', termsUrl: 'https://example.org/terms' }
  onTestFinished(
    overrideCountry('xz', {
      mapProviders: [{ ...own, map: ({ location }) => `https://example.org/${location.city}` }],
      defaultMapProviders: ['own', 'google', 'bing'],
      mapLink: (_, provider) => ({ google: 'https://example.org/google', bing: null })[provider],
      directionsLink: (_, to, provider) => (provider === 'google' ? `https://example.org/to/${to.city}` : undefined),
    }),
  )
  expect(listMapProviders('xz').at(-1)).toEqual({ ...own, isDefault: true })
  expect(mapLinks(address).map(({ url }) => url)).toEqual([
    'https://example.org/Northgate',
    'https://example.org/google',
  ])
  expect(directionsLink(address, { country: 'xq', city: 'There' })).toBe('https://example.org/to/There')
  expect(directionsLink({ country: 'xq', city: 'There' }, address)).toContain('openstreetmap.org')
})
