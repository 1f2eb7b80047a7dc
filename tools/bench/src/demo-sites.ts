import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { latitudeBand } from '@locative/postal-store/sql'
import { type Kysely, sql } from 'kysely'
import { root, usRows } from './measure.ts'

const releasedCommit = '3a827a0'

/** A built checkout of the first release: the one that `LOCATIVE_RELEASED` names, or one that is made once and kept. */
export function releasedCheckout(): string {
  if (process.env.LOCATIVE_RELEASED) return process.env.LOCATIVE_RELEASED
  // Outside the workspace, where it would find today's country packages beside its own.
  const folder = join(tmpdir(), `locative-${releasedCommit}-${userInfo().username}`)
  const mark = join(folder, 'built')
  if (existsSync(mark)) return folder
  console.error(`Building ${releasedCommit} in ${folder}, which takes a few minutes the first time…`)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { mode: 0o700 })
  const archive = execFileSync('git', ['archive', releasedCommit], { cwd: root, maxBuffer: 1e9 })
  execFileSync('tar', ['-x'], { cwd: folder, input: archive })
  execFileSync('npm', ['run', '-s', 'setup'], { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] })
  writeFileSync(mark, '')
  return folder
}

export interface RunningDemo {
  origin: string
  /** The link that creates the admin. */
  setup: string
  stop(): Promise<unknown>
}

export async function startDemo(checkout: string, database: string): Promise<RunningDemo> {
  const env = { ...process.env, PORT: '0', HOST: '127.0.0.1', PUBLIC_URL: undefined, DATABASE_URL: database }
  const demo = spawn(process.execPath, [join(checkout, 'apps/demo/dist/main.js')], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(demo, 'exit')
  for await (const line of createInterface(demo.stdout)) {
    const setup = /one-time link: (\S+)/.exec(line)?.[1]
    if (setup) return { origin: new URL(setup).origin, setup, stop: () => Promise.all([demo.kill(), exited]) }
  }
  throw new Error(`The demo in ${checkout} did not start.`)
}

/** Writes listings in the released format, which both versions read. They are spread evenly over the US codes. */
export async function addListings(db: Kysely<unknown>, count: number): Promise<void> {
  const insert = (into: string, rows: unknown[][]): Promise<unknown> =>
    sql`insert into ${sql.raw(into)} values ${sql.join(rows.map((row) => sql`(${sql.join(row)})`))}`.execute(db)
  const all = Array.from({ length: count }, (_, at) => at).flatMap((at) => {
    const area = usRows[Math.floor((at * usRows.length) / count)]
    return area ? { ...area, at, id: `bench-${at}` } : []
  })
  for (let start = 0; start < count; start += 1000) {
    const rows = all.slice(start, start + 1000)
    await insert(
      'demo_listings (id, kind, title, description, day, created)',
      rows.map(({ id, at }) => [id, at % 4 ? 'place' : 'event', `Listing ${at}`, '', at % 4 ? '' : '2999-01-01', at]),
    )
    await insert(
      'locative_locations (id, country, street, city, province, region, postal_code, lat, lon, band, source, retry)',
      rows.map(({ id, at, city, province, postalCode, lat, lon }) => {
        const address = ['us', `${at} Main St`, city, province, province, postalCode]
        return [id, ...address, lat, lon, latitudeBand(lat), 'postal', 0]
      }),
    )
    await insert(
      'locative_location_links (owner_type, owner_id, ordinal, location_id, is_primary)',
      rows.map(({ id }) => ['listing', id, 0, id, 1]),
    )
  }
}
