import { LocativeError, type SignalOptions } from '@locative/core'
import { withQuery } from '@locative/core/extend'
import { holdOff, inTurn, sleep } from './pace.ts'
import { Refusal } from './reply.ts'

/** Options of every geocoder. Times are in milliseconds. */
export interface ServiceOptions {
  baseUrl?: string | undefined
  /** Names your application to the service. */
  userAgent?: string | undefined
  /** For each attempt. The default is 10,000. */
  timeout?: number | undefined
  /** Further attempts after a passing failure. The default is 2. */
  retries?: number | undefined
  /** The pause before the first retry, which then doubles. The default is 500. */
  retryDelay?: number | undefined
  /** The least time between two requests. The default is the service's own rule. */
  interval?: number | undefined
  /** The longest wait for a turn or a `Retry-After`. The default is 30,000. */
  maxWait?: number | undefined
  /** How many answers to keep for a day. The default is 1,000. */
  cacheSize?: number | undefined
  /** The language of names in answers. */
  language?: string | undefined
  /** Limits the geocoder to these countries. */
  countries?: readonly string[] | undefined
}

/** Asks the service, and gives what `read` makes of its JSON. */
export type Client = <T>(
  path: string,
  query: Record<string, string | undefined>,
  read: (reply: unknown) => T,
  options?: SignalOptions,
) => Promise<T>

interface Service {
  name: string
  baseUrl: string
  interval: number
  serial?: boolean
  secret?: string
  headers?: Readonly<Record<string, string>> | undefined
}

const day = 86_400_000
const longestReply = 2_000_000

async function readJson(response: Response): Promise<unknown> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader()
  let text = ''
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    text += next.value
    if (text.length > longestReply) break
  }
  await reader?.cancel()
  try {
    return JSON.parse(text)
  } catch {
    throw new Refusal(text.length > longestReply ? 'the reply is larger than 2 MB' : 'the reply is no JSON')
  }
}

export function createClient(service: Service, options: ServiceOptions): Client {
  const {
    timeout = 10_000,
    retries = 2,
    retryDelay = 500,
    interval = service.interval,
    maxWait = 30_000,
    cacheSize = 1000,
    userAgent,
  } = options
  const base = (options.baseUrl ?? service.baseUrl).replace(/\/+$/, '')
  if (!/^https?:\/\/[^@]+$/.test(base) || !URL.canParse(base))
    throw new LocativeError(
      'INVALID_GEOCODER',
      `${service.name} needs an http or https baseUrl, with no password in it.`,
    )
  const cache = new Map<string, { reply: unknown; expires: number }>()

  async function attempt(url: string, signal: AbortSignal | undefined): Promise<unknown> {
    const headers = {
      ...service.headers,
      accept: 'application/json',
      'user-agent': `${userAgent ?? ''} Locative`.trim(),
    }
    const response = await fetch(url, {
      headers,
      signal: AbortSignal.any([AbortSignal.timeout(timeout), ...(signal ? [signal] : [])]),
    })
    if (response.ok) return readJson(response)
    await response.body?.cancel()
    holdOff(base, response.headers.get('retry-after') ?? '')
    throw new Refusal(`it answered ${response.status}`, response.status === 429 || response.status >= 500)
  }

  function failure(error: unknown): LocativeError {
    // Neither the URL nor the original error is passed on, since both may hold the key.
    const timedOut = error instanceof Error && error.name === 'TimeoutError'
    const reason =
      error instanceof Refusal
        ? error.message
        : timedOut
          ? `it did not answer within ${timeout} ms`
          : 'it cannot be reached'
    return new LocativeError(
      'GEOCODER_FAILED',
      `${service.name} failed: ${service.secret ? reason.replaceAll(service.secret, '[key]') : reason}.`,
    )
  }

  return async (path, query, read, { signal } = {}) => {
    const url = withQuery(base + path, query)
    const cached = (): unknown => {
      const entry = cache.get(url)
      return entry && entry.expires > Date.now() ? entry.reply : undefined
    }
    const ask = async (): Promise<ReturnType<typeof read>> => {
      // The same question may have been answered while this one waited for its turn.
      if (cached()) return read(cached())
      const reply = await attempt(url, signal)
      const result = read(reply)
      cache.delete(url)
      cache.set(url, { reply, expires: Date.now() + day })
      if (cache.size > cacheSize) cache.delete(cache.keys().next().value ?? url)
      return result
    }
    if (cached()) return ask()
    for (let tried = 0; ; tried++) {
      try {
        return await inTurn(base, { interval, maxWait, serial: service.serial }, signal, ask)
      } catch (error) {
        signal?.throwIfAborted()
        if (tried >= retries || (error instanceof Refusal && !error.retry)) throw failure(error)
        await sleep(retryDelay * 2 ** tried, signal)
      }
    }
  }
}
