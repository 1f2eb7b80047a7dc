import { setTimeout } from 'node:timers/promises'

/**
 * An instance trusts what it read from the database for this many milliseconds, and a request that writes waits as long
 * before it answers. So once someone has seen "Saved", no instance serves the old state, and none has to tell another.
 */
const lease = 100

/** Shares one reading between all calls until its lease ends. Readings take turns, so each may build on the last. */
export function leased<T>(read: () => Promise<T>): () => Promise<T> {
  let latest: { started: number; value: Promise<T> } | undefined
  return () => {
    if (latest && performance.now() - latest.started < lease) return latest.value
    const start = (): Promise<T> => {
      reading.started = performance.now()
      return read()
    }
    // While a reading waits for its turn, it is fresh enough for anyone.
    const reading = {
      started: Number.POSITIVE_INFINITY,
      value: Promise.resolve(latest?.value).then(start, start),
    }
    latest = reading
    return reading.value
  }
}

/** Waits until every instance's reading from before now has expired. Timers may fire a little early. */
export function outlastLeases(): Promise<void> {
  return setTimeout(lease + 5)
}
