import { getCountry, type Location, LocativeError, type Point } from '@locative/core'
import { toPoint } from '@locative/core/extend'
import { addressHandler, searchHandler } from '@locative/forms'
import { Hono } from 'hono'
import { listingsPerPage } from '../search/find.ts'
import { readQuery } from '../search/query.ts'
import { sendJson } from '../site/compression.ts'
import { countryLimit } from '../site/settings.ts'
import type { App, Ctx, Env } from '../site/visit.ts'
import { listingsAnswer } from './listings.ts'

const mostRows = 5000
const mostListings = 100

function refuse(message: string): never {
  throw new LocativeError('INVALID_QUERY', message)
}

function numberIn(c: Ctx, name: string): number | undefined {
  const text = c.req.query(name)?.trim()
  if (text && Number.isNaN(Number(text))) refuse(`"${name}" must be a number, but it is "${text}".`)
  return text ? Number(text) : undefined
}

function countIn(c: Ctx, name: string): number | undefined {
  const count = numberIn(c, name)
  if (count === undefined || (Number.isSafeInteger(count) && count >= 1)) return count
  return refuse(`"${name}" must be a whole number, 1 or more.`)
}

function checkCountry(country: string): void {
  if (!getCountry(country)) refuse(`"country" must be a two-letter code such as us, but it is "${country}".`)
}

function locationIn(c: Ctx): Location {
  const { country = '', postalCode, city } = c.req.query()
  checkCountry(country)
  return postalCode?.trim() ? { country, postalCode, city } : refuse('"postalCode" is missing.')
}

function pointIn(c: Ctx): Point {
  const point = toPoint({ lat: numberIn(c, 'lat'), lon: numberIn(c, 'lon') })
  return point ?? refuse('"lat" must be from -90 to 90, and "lon" from -180 to 180.')
}

function originIn(c: Ctx): Location | Point {
  return numberIn(c, 'lat') === undefined && numberIn(c, 'lon') === undefined ? locationIn(c) : pointIn(c)
}

export const apiRoutes: App = new Hono<Env>()

apiRoutes.get('/api/lookup', async (c) => sendJson(c, await c.get('locator').lookup(locationIn(c))))

apiRoutes.get('/api/nearby', async (c) => {
  const origin = originIn(c)
  const distance = numberIn(c, 'distance') ?? refuse('"distance" is missing.')
  const limit = numberIn(c, 'limit') ?? mostRows
  if (limit > mostRows) refuse(`"limit" is at most ${mostRows}.`)
  return sendJson(c, await c.get('locator').nearby(origin, { distance, limit, unit: c.req.query('unit') }))
})

apiRoutes.get('/api/search', (c) => {
  const { locator, settings } = c.var
  if (c.req.query('q') === undefined) refuse('"q" is missing.')
  return searchHandler(locator, { country: settings.defaultCountry, countries: countryLimit(settings) })(c.req.raw)
})

// Anyone may ask, so it answers from the site's own data and spends none of a geocoder's allowance.
apiRoutes.get('/api/reverse', async (c) => sendJson(c, await c.var.state.offline.reverse(pointIn(c))))

apiRoutes.get('/api/parse', async (c) => {
  const { text, country } = c.req.query()
  if (!text?.trim()) refuse('"text" is missing.')
  if (country) checkCountry(country)
  return sendJson(c, await c.var.locator.parse(text, { country: country || undefined }))
})

apiRoutes.get('/api/listings', async (c) => {
  const [page, limit] = [countIn(c, 'page') ?? 1, countIn(c, 'limit') ?? listingsPerPage]
  if (limit > mostListings) refuse(`"limit" is at most ${mostListings}.`)
  const query = readQuery(c)
  for (const [name, message] of Object.entries(query.errors)) refuse(`"${name}": ${message}`)
  // Half a point is refused, since it would pass for a search of the whole world.
  const point = c.req.query('lat') || c.req.query('lon') ? pointIn(c) : null
  return sendJson(c, await listingsAnswer(c, { ...query, point }, page, limit))
})

apiRoutes.get('/api/address', (c) => addressHandler(c.get('locator'))(c.req.raw))
