// `nearby` in a process that has kept many of its results, and then dropped them. V8 decides early in a process where to
// make each kind of object, so each side has a process of its own.
import { execFileSync } from 'node:child_process'
import { median, origins } from './measure.ts'

const script = `
  import '@locative/country-us'
  import { createLocator } from '@locative/core'
  import us from '@locative/country-us/postal'
  import { createMemoryStore } from '@locative/postal-store'

  const [codes, keptRounds] = JSON.parse(process.argv[1])
  const locator = createLocator({ store: createMemoryStore([us]) })
  const search = (postalCode) => locator.nearby({ country: 'us', postalCode }, { distance: 250 })
  const kept = []
  for (let round = 0; round < keptRounds; round++) for (const code of codes) kept.push(await search(code))
  kept.length = 0

  const times = []
  for (let round = 0; round < 3; round++) {
    const start = process.cpuUsage()
    for (const code of codes) await search(code)
    const { user, system } = process.cpuUsage(start)
    times.push((user + system) / codes.length)
  }
  console.log(JSON.stringify(times))`

/** Median microseconds of CPU for a search of 250 km, after the results of so many rounds of searches were kept. */
export function nearbyAfterKeeping(rounds: number): number {
  const input = JSON.stringify([origins.map(({ postalCode }) => postalCode), rounds])
  // A young generation of full size, as a busy process has, is when V8 makes that decision.
  const flags = ['--min-semi-space-size=16', '--input-type=module']
  const options = { cwd: import.meta.dirname, encoding: 'utf8' } as const
  return median(JSON.parse(execFileSync(process.execPath, [...flags, '-e', script, input], options)))
}
