import { copyFileSync } from 'node:fs'
import { Agent } from 'node:http'
import { join } from 'node:path'
import { openDatabase } from '@locative/postal-store/connect'
import { addListings, adminHeaders, ask, longestWait, type RunningDemo, startDemo, trades } from './demo-sites.ts'
import { median, origins, report, reportAlone, root } from './measure.ts'
import { releasedCommit } from './released.ts'
import { scratch } from './scratch.ts'

/** This version and the release, with the same listings. */
interface Pair {
  size: string
  ours: RunningDemo
  theirs: RunningDemo
}

type PathFor = (at: number) => string

const requestsPerRound = 100
const mostGrowth = 2

const originAt = (at: number): string => `country=us&q=${origins[(at * 37) % origins.length]?.postalCode}`
const tradeAt = (at: number): string => `what=${trades[at % trades.length]}`
const nearby: PathFor = (at) => `/search?${originAt(at)}&distance=25`

const searches: Record<string, PathFor> = {
  'within 25 km': nearby,
  'within 1,000 km': (at) => `/search?${originAt(at)}&distance=1000`,
  'a word within 25 km': (at) => `${nearby(at)}&${tradeAt(at)}`,
  'two words, anywhere': (at) => `/search?${tradeAt(at)}+bread`,
  'a country': () => '/search?q=United+States',
  'a word in a country': (at) => `/search?q=United+States&${tradeAt(at)}`,
  'a word in a state': (at) => `/search?q=Texas&${tradeAt(at)}`,
  '`/api/listings`, a word within 25 km': (at) => `/api/listings?${originAt(at)}&${tradeAt(at)}`,
}

/** The server's median milliseconds of CPU for one request. The demos take turns, and the first three rounds warm up. */
async function cpuPerRequest(demos: readonly RunningDemo[], pathFor: PathFor): Promise<number[]> {
  const times = demos.map((): number[] => [])
  for (let round = 0; round < 8; round++) {
    for (const [at, { origin, usage }] of demos.entries()) {
      // A connection that waited out the other demo's turn may be closed just as it is used.
      const agent = new Agent({ keepAlive: true })
      const before = await usage()
      for (let sent = 0; sent < requestsPerRound; sent++)
        await ask(origin + pathFor(round * requestsPerRound + sent), agent)
      if (round >= 3) times[at]?.push(((await usage()).cpuMilliseconds - before.cpuMilliseconds) / requestsPerRound)
      agent.destroy()
    }
  }
  return times.map(median)
}

/** Compiling a new process's code takes more CPU than its first thousands of requests do. */
async function warmUp(demos: readonly RunningDemo[]): Promise<void> {
  const agent = new Agent({ keepAlive: true })
  for (const { origin } of demos) for (let at = 0; at < 2500; at++) await ask(origin + nearby(at), agent)
  agent.destroy()
}

async function compareStarts({ size, ours, theirs }: Pair): Promise<void> {
  const used = [await ours.usage(true), await theirs.usage(true)]
  const seconds = used.map(({ cpuMilliseconds }) => cpuMilliseconds / 1000)
  const [now, then] = used.map(
    (usage) => `${usage.heapMegabytes.toFixed(0)} MB of heap, ${usage.residentMegabytes.toFixed(0)} MB in all`,
  )
  const [start, releasedStart] = seconds.map((figure) => `${figure.toFixed(1)} s of CPU`)
  console.log(`| demo start, ${size} | ${start} | ${releasedStart} (${releasedCommit}) | | | |`)
  console.log(`| demo memory, ${size} | ${now} | ${then} (${releasedCommit}) | | | |`)
}

async function compareGrowth(few: Pair, many: Pair): Promise<void> {
  for (const [name, pathFor] of Object.entries(searches)) {
    const [small = 0, large = 0] = await cpuPerRequest([few.ours, many.ours], pathFor)
    const cells = [
      `${large.toFixed(2)} ms of CPU`,
      `${small.toFixed(2)} ms (${few.size})`,
      `${(large / small).toFixed(2)}× the time`,
    ]
    const met = large / small <= mostGrowth ? 'yes' : '**no**'
    console.log(`| demo search, ${name}, ${many.size} | ${cells.join(' | ')} | ${mostGrowth}× at most | ${met} |`)
  }
}

/** The largest answers that a stranger can ask the map for. */
async function weighAnswers({ size, ours }: Pair): Promise<void> {
  const paths = [
    '/maps/results?lat=40&lon=-100&distance=20000',
    '/maps/listings?lat=40&lon=-100&bbox=-126,24,-66,50&zoom=28',
  ]
  for (const path of paths) {
    const before = await ours.usage()
    const { byteLength } = await (await fetch(ours.origin + path)).arrayBuffer()
    const spent = (await ours.usage()).cpuMilliseconds - before.cpuMilliseconds
    const result = `${(byteLength / 1e6).toFixed(2)} MB before compression, ${spent.toFixed(0)} ms of CPU`
    reportAlone(`demo \`${path.split('?')[0]}\` at its widest, ${size}`, result, '2 MB', byteLength <= 2e6)
  }
}

async function hideStreets({ size, ours }: Pair): Promise<void> {
  const headers = await adminHeaders(ours)
  const body = new URLSearchParams()
  for (const kind of ['place', 'event']) {
    for (const field of ['street', 'city', 'province', 'postalCode']) body.append(`${kind}[collect]`, field)
    body.append(`${kind}[hide]`, 'street')
  }
  const saved = await fetch(`${ours.origin}/admin/fields`, { method: 'POST', body, headers, redirect: 'manual' })
  if (saved.status !== 303) throw new Error(`Hiding the streets answered with status ${saved.status}.`)

  const isBehind = async (): Promise<boolean> =>
    (await (await fetch(`${ours.origin}/api/listings?limit=1`)).text()).includes('"complete":false')
  const start = performance.now()
  let end = Number.POSITIVE_INFINITY
  const watching = longestWait(ours.origin + nearby(0), () => performance.now() < end)
  await longestWait(`${ours.origin}/credits`, isBehind)
  const seconds = (performance.now() - start) / 1000
  // The catalogue is put in order after its last listing is read.
  end = performance.now() + 2000
  const longest = await watching
  const result = `${longest.toFixed(0)} ms, and all are back after ${seconds.toFixed(1)} s`
  reportAlone(`demo, the longest wait for a search after “hide street”, ${size}`, result, '1,000 ms', longest <= 1000)
}

/** Start, memory and search with 20,000 and 200,000 listings in SQLite. The release makes the databases. */
export async function compareSizes(released: string): Promise<void> {
  const fresh = join(scratch, 'fresh.sqlite')
  await (await startDemo(released, fresh)).stop()
  const running: RunningDemo[] = []
  async function start(checkout: string, file: string): Promise<RunningDemo> {
    const demo = await startDemo(checkout, file)
    running.push(demo)
    return demo
  }
  async function pairWith(count: number): Promise<Pair> {
    const [ourFile, theirFile] = [join(scratch, `ours-${count}.sqlite`), join(scratch, `theirs-${count}.sqlite`)]
    copyFileSync(fresh, theirFile)
    const db = await openDatabase(theirFile)
    await db.transaction().execute((transaction) => addListings(transaction, count))
    await db.destroy()
    copyFileSync(theirFile, ourFile)
    const pair = {
      size: `${count.toLocaleString('en')} listings`,
      ours: await start(root, ourFile),
      theirs: await start(released, theirFile),
    }
    await compareStarts(pair)
    await warmUp([pair.ours, pair.theirs])
    report(
      `demo search within 25 km, ${pair.size}`,
      await cpuPerRequest([pair.ours, pair.theirs], nearby),
      'ms of CPU',
      releasedCommit,
      1,
    )
    await pair.theirs.stop()
    return pair
  }
  try {
    const [few, many] = [await pairWith(20_000), await pairWith(200_000)]
    await compareGrowth(few, many)
    await weighAnswers(many)
    await hideStreets(many)
  } finally {
    for (const demo of running) await demo.stop()
  }
}
