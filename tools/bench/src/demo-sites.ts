import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { Agent, get } from 'node:http'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout } from 'node:timers/promises'
import { latitudeBand } from '@locative/postal-store/sql'
import { type Kysely, sql } from 'kysely'
import { usRows } from './measure.ts'

/** What a demo's process has used so far. The heap is measured after a collection, when that is asked for. */
interface Usage {
  cpuMilliseconds: number
  heapMegabytes: number
  residentMegabytes: number
}

export interface RunningDemo {
  origin: string
  /** The link that creates the admin. */
  setup: string
  usage(collects?: boolean): Promise<Usage>
  stop(): Promise<unknown>
}

/** Runs in the demo's own process, so that a busy machine does not count. */
const meter = `process.on('message', (collects) => {
  if (collects) gc()
  const { userCPUTime, systemCPUTime } = process.resourceUsage()
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage()
  process.send({ cpuMilliseconds: (userCPUTime + systemCPUTime) / 1000, heapMegabytes: (heapUsed + arrayBuffers) / 1e6, residentMegabytes: rss / 1e6 })
})
process.channel?.unref()`

export async function startDemo(checkout: string, database: string): Promise<RunningDemo> {
  const env = { ...process.env, PORT: '0', HOST: '127.0.0.1', PUBLIC_URL: undefined, DATABASE_URL: database }
  const metered = ['--expose-gc', '--import', `data:text/javascript,${encodeURIComponent(meter)}`]
  const demo = spawn(process.execPath, [...metered, join(checkout, 'apps/demo/dist/main.js')], {
    env,
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  })
  const exited = once(demo, 'exit')
  async function usage(collects = false): Promise<Usage> {
    demo.send(collects)
    return (await once(demo, 'message'))[0]
  }
  for await (const line of demo.stdout ? createInterface(demo.stdout) : []) {
    const setup = /one-time link: (\S+)/.exec(line)?.[1]
    if (setup) return { origin: new URL(setup).origin, setup, usage, stop: () => Promise.all([demo.kill(), exited]) }
  }
  throw new Error(`The demo in ${checkout} did not start.`)
}

/** Creates the admin, and gives the headers of a form that the admin sends. */
export async function adminHeaders({ origin, setup }: RunningDemo): Promise<Record<string, string>> {
  const account = new URLSearchParams({ name: 'Admin', email: 'admin@example.org', password: 'a long password' })
  const created = await fetch(setup, { method: 'POST', body: account, headers: { origin }, redirect: 'manual' })
  return { origin, cookie: created.headers.getSetCookie()[0]?.split(';')[0] ?? '' }
}

/** Node's plain client, since `fetch` would take more of the machine than the server does. It accepts what a browser does. */
export function ask(url: string, agent: Agent): Promise<void> {
  return new Promise((resolve, reject) => {
    get(url, { agent, headers: { 'accept-encoding': 'gzip, deflate, br' } }, (response) => {
      if (response.statusCode !== 200) reject(new Error(`${url} answered with status ${response.statusCode}.`))
      response.on('end', resolve).resume()
    }).on('error', reject)
  })
}

/** The most milliseconds that a visitor waits, who asks for a URL again and again while `goesOn`. */
export async function longestWait(url: string, goesOn: () => boolean | Promise<boolean>): Promise<number> {
  const agent = new Agent({ keepAlive: true })
  let longest = 0
  for (; await goesOn(); await setTimeout(20)) {
    const sent = performance.now()
    await ask(url, agent)
    longest = Math.max(longest, performance.now() - sent)
  }
  agent.destroy()
  return longest
}

export const trades: string[] = 'bakery library workshop garden kitchen market studio clinic cinema school gym'.split(
  ' ',
)
const manners = 'Old New Little Grand Corner Riverside Northern'.split(' ')
const wares = 'bread books bicycles seeds soup fruit pottery advice films lessons weights tools games'.split(' ')

function wordsOf(at: number): [title: string, description: string] {
  const one = (list: readonly string[], step = 1): string => list[Math.floor(at / step) % list.length] ?? ''
  const description = `Open to everyone in the neighbourhood, with ${one(wares)}, ${one(wares, 13)} and ${one(wares, 169)}.`
  return [`${one(manners)} ${one(trades)} ${at}`, description]
}

/** Writes listings in the released format, which both versions read. They are spread evenly over the US codes, each at a door of its own. */
export async function addListings(db: Kysely<unknown>, count: number): Promise<void> {
  const insert = (into: string, rows: unknown[][]): Promise<unknown> =>
    sql`insert into ${sql.raw(into)} values ${sql.join(rows.map((row) => sql`(${sql.join(row)})`))}`.execute(db)
  const all = Array.from({ length: count }, (_, at) => at).flatMap((at) => {
    const area = usRows[Math.floor((at * usRows.length) / count)]
    if (!area) return []
    const door = { lat: area.lat + Math.sin(at) / 100, lon: area.lon + Math.cos(at) / 100 }
    return { ...area, ...door, at, id: `bench-${at}` }
  })
  for (let start = 0; start < count; start += 1000) {
    const rows = all.slice(start, start + 1000)
    await insert(
      'demo_listings (id, kind, title, description, day, created)',
      rows.map(({ id, at }) => [id, at % 4 ? 'place' : 'event', ...wordsOf(at), at % 4 ? '' : '2999-01-01', at]),
    )
    await insert(
      'locative_locations (id, country, street, city, province, region, postal_code, lat, lon, band, source, retry)',
      rows.map(({ id, at, city, province, postalCode, lat, lon }) => {
        const address = ['us', `${at} Main St`, city, province, province, postalCode]
        return [id, ...address, lat, lon, latitudeBand(lat), 'exact', 0]
      }),
    )
    await insert(
      'locative_location_links (owner_type, owner_id, ordinal, location_id, is_primary)',
      rows.map(({ id }) => ['listing', id, 0, id, 1]),
    )
  }
}
