import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { afterAll } from 'vitest'

const running = []
afterAll(() => Promise.all(running.map((stop) => stop())))

/** Starts the built demo as `npm start` does. */
export async function startDemo(url, env = {}) {
  const main = new URL('../dist/main.js', import.meta.url).pathname
  const child = spawn(process.execPath, [main], {
    env: { ...process.env, PORT: '0', DATABASE_URL: url, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit')
  const stop = async (signal) => {
    child.kill(signal)
    return (await exited)[0]
  }
  running.push(stop)
  let output = ''
  await new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      output += chunk
      if (output.includes('running at')) setTimeout(resolve, 100)
    })
    exited.then(() => reject(new Error(`The demo ended: ${output}`)))
  })
  return { origin: /running at (\S+)/.exec(output)[1], setup: /\/setup\S+/.exec(output)?.[0], output, stop }
}

/** Someone with a cookie jar. With a body, a request is a POST from the site itself. */
export function visitor(origin, jar = { cookie: '' }) {
  const ask = async (path, body, headers) => {
    const form = body instanceof FormData ? body : body && new URLSearchParams(body)
    const response = await fetch(origin + path, {
      method: body ? 'POST' : 'GET',
      body: form,
      redirect: 'manual',
      headers: { origin, cookie: jar.cookie, ...headers },
    })
    jar.cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? jar.cookie
    return {
      status: response.status,
      location: response.headers.get('location'),
      headers: response.headers,
      text: await response.text(),
    }
  }
  return Object.assign(ask, { jar, origin })
}

const entities = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" }
const unescaped = (text = '') => text.replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => entities[name])

/** What a browser would send for a page's inputs, selects and text areas, if nobody touched them. */
export function formIn(page) {
  const controls = page.matchAll(/<(input|select|textarea)\b([^>]*)>(?:(?<!<input[^>]*>)\n?(.*?)<\/\1>)?/gs)
  const entries = [...controls].map(([, tag, attributes, content]) => {
    const chosen = tag === 'select' ? /<option[^>]* selected[^>]*>/.exec(content)?.[0] : attributes
    const value = tag === 'textarea' ? content : / value="([^"]*)"/.exec(chosen)?.[1]
    return [/ name="([^"]*)"/.exec(attributes)[1], unescaped(value)]
  })
  return Object.fromEntries(entries)
}

/** A form with one file, as a browser uploads it. */
export function formWith(content, name, fields = {}) {
  const form = new FormData()
  form.set('file', new File([content], name))
  for (const [key, value] of Object.entries(fields)) form.set(key, value)
  return form
}

/** A page's words, without its markup. */
export const wordsIn = (page) => unescaped(page.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' '))

export const account = (role) => ({
  name: `Test ${role}`,
  email: `${role}@example.org`,
  password: `long password of ${role}`,
})
export const listing = {
  title: 'Chess <club>',
  'at0[id]': '',
  'at0[country]': 'us',
  'at0[street]': '1 Hall St',
  'at0[city]': 'Redwood City',
  'at0[postalCode]': '94063',
}

/** A URL that a route's pattern matches. */
export const urlOf = (route, listingUrl, memberUrl) =>
  route
    .replace(/^\/listings\/:id[^/]*/, listingUrl)
    .replace(/^\/members.*/, memberUrl)
    .replace(/maps\/:kind[^/]*\/:name/, 'maps/map/default')
    .replace(/:review.*?}/, 'none')
    .replace(/:row.*/, '0')
    .replace('files/:name', 'files/empty.json')
    .replace('/assets/*', '/assets/site.css')
    .replace('/*', '')
