import { Agent } from 'node:http'
import { join } from 'node:path'
import { openDatabase } from '@locative/postal-store/connect'
import { sql } from 'kysely'
import { chromium } from 'playwright-core'
import { compareSizes } from './demo-scale.ts'
import { addListings, adminHeaders, ask, longestWait, type RunningDemo, startDemo } from './demo-sites.ts'
import { median, origins, report, reportAlone, root, usRows } from './measure.ts'
import { releasedCheckout, releasedCommit } from './released.ts'
import { scratch } from './scratch.ts'

const released = releasedCheckout()
const clients = 10
const target = 1

/** Requests a second, over one second of searches that go round the 500 origins. */
async function rateOf({ origin }: RunningDemo, path: string, round: number): Promise<number> {
  const agent = new Agent({ keepAlive: true })
  const start = performance.now()
  let sent = 0
  const client = async (): Promise<void> => {
    while (performance.now() - start < 1000) {
      // The step spreads even a short round over the whole country.
      const from = origins[(round + 37 * sent++) % origins.length]
      await ask(`${origin}${path}?country=us&postalCode=${from?.postalCode}&distance=25`, agent)
    }
  }
  await Promise.all(Array.from({ length: clients }, client)).finally(() => agent.destroy())
  return (sent * 1000) / (performance.now() - start)
}

/** The two versions take turns, and the first three rounds warm up. */
async function compareRates(setting: string, demos: RunningDemo[]): Promise<void> {
  for (const path of ['/api/nearby', '/search']) {
    const rates = demos.map((): number[] => [])
    for (let round = 0; round < 8; round++) {
      for (const [at, demo] of demos.entries()) {
        const rate = await rateOf(demo, path, round)
        if (round >= 3) rates[at]?.push(rate)
      }
    }
    const [ours = 0, theirs = 0] = rates.map(median)
    const cells = [
      `${ours.toFixed(0)} a second`,
      `${theirs.toFixed(0)} a second (${releasedCommit})`,
      `${(ours / theirs).toFixed(2)}×`,
    ]
    console.log(
      `| demo \`${path}\`, ${setting} | ${cells.join(' | ')} | ${target}× | ${ours / theirs >= target ? 'yes' : '**no**'} |`,
    )
  }
}

/** All that a first visit to a search's results fetches, headers, font and map included. */
async function weigh({ origin }: RunningDemo): Promise<{ kilobytes: number; requests: number }> {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM_PATH ?? '/usr/bin/chromium',
    args: ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  })
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 1000 } })
    const sizes: Promise<number>[] = []
    page.on('request', (request) =>
      sizes.push(request.sizes().then((size) => size.responseHeadersSize + size.responseBodySize)),
    )
    const mapData = [/maps\/offline/, /maps\/(listings|results)/].map((url) => page.waitForResponse(url))
    await Promise.all([page.goto(`${origin}/search?country=us&q=94063&distance=10&unit=mile`), ...mapData])
    for (let seen = 0; seen < sizes.length; await page.waitForTimeout(1000)) seen = (await Promise.all(sizes)).length
    const bytes = (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0)
    return { kilobytes: Math.round(bytes / 1000), requests: sizes.length }
  } finally {
    await browser.close()
  }
}

async function compareWeights(demos: RunningDemo[]): Promise<void> {
  for (const [at, demo] of demos.entries()) {
    const { kilobytes, requests } = await weigh(demo)
    const result = `${kilobytes} kB in ${requests} requests`
    if (at === 0) reportAlone('demo search page', result, '200 kB in 15', kilobytes <= 200 && requests <= 15)
    else reportAlone(`demo search page in ${releasedCommit}`, result)
  }
}

/** The longest that a visitor waits while the admin imports all US codes, and in the three seconds after. */
async function longestStall(demo: RunningDemo): Promise<number> {
  const { origin } = demo
  const headers = await adminHeaders(demo)
  const lines = usRows.map(
    ({ postalCode, city, province, lat, lon }) => `${postalCode},"${city}",${province},${lat},${lon}`,
  )
  const body = new FormData()
  body.set('country', 'us')
  body.set('file', new File([['zip,city,state,lat,lon', ...lines].join('\n')], 'us.csv'))

  let end = Number.POSITIVE_INFINITY
  const importing = fetch(`${origin}/admin/data/upload`, { method: 'POST', body, headers })
    .then((response) => response.text())
    .finally(() => {
      end = performance.now() + 3000
    })
  const longest = await longestWait(
    `${origin}/api/nearby?country=us&postalCode=94063&distance=25`,
    () => performance.now() < end,
  )
  if (!(await importing).includes('Done.')) throw new Error('The import did not end well.')
  return longest
}

async function compareStalls(demos: RunningDemo[]): Promise<void> {
  const stalls: number[] = []
  for (const demo of demos) stalls.push(await longestStall(demo))
  report('demo, the longest wait during an import into SQLite', stalls, 'ms', releasedCommit, 1)
}

async function withBoth(databases: [string, string], work: (demos: RunningDemo[]) => Promise<void>): Promise<void> {
  const demos: RunningDemo[] = []
  try {
    demos.push(await startDemo(root, databases[0]))
    demos.push(await startDemo(released, databases[1]))
    await work(demos)
  } finally {
    for (const demo of demos) await demo.stop()
  }
}

/** The release makes the database, and today's version opens a copy of it. */
async function onPostgres(url: string): Promise<void> {
  const [ours, theirs] = [`locative_bench_demo_${process.pid}`, `locative_bench_released_${process.pid}`]
  const urlOf = (name: string): string => new URL(name, url).href
  const server = await openDatabase(url)
  try {
    await sql`create database ${sql.id(theirs)}`.execute(server)
    await (await startDemo(released, urlOf(theirs))).stop()
    const db = await openDatabase(urlOf(theirs))
    await addListings(db, 20_000)
    await sql`vacuum analyze`.execute(db)
    await db.destroy()
    await sql`create database ${sql.id(ours)} template ${sql.id(theirs)}`.execute(server)
    await withBoth([urlOf(ours), urlOf(theirs)], (demos) => compareRates('PostgreSQL, 20,000 listings', demos))
  } finally {
    for (const name of [ours, theirs]) await sql`drop database if exists ${sql.id(name)} with (force)`.execute(server)
    await server.destroy()
  }
}

await withBoth([join(scratch, 'demo.sqlite'), join(scratch, 'released.sqlite')], async (demos) => {
  await compareRates('SQLite, as installed', demos)
  await compareWeights(demos)
  await compareStalls(demos)
})
await compareSizes(released)
if (!process.env.TEST_POSTGRES_URL) throw new Error('Set TEST_POSTGRES_URL to measure the demo on PostgreSQL too.')
await onPostgres(process.env.TEST_POSTGRES_URL)
