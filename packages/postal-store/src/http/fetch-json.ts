import { LocativeError } from '@locative/core'

/** Options of `createHttpStore`. */
export interface HttpStoreOptions {
  /** Takes the place of the global `fetch`, for example to add a header. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
  /** The milliseconds that one file may take. The default is 30,000. */
  timeout?: number | undefined
}

/** Fetches a file of the export by its path, and checks its shape. */
export type FetchJson = <T>(path: string, isExpected: (value: unknown) => value is T, cache?: 'no-cache') => Promise<T>

/** A search of a whole country needs hundreds of files. */
const mostAtOnce = 8

function createQueue(): <T>(task: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = []
  let running = 0
  return async (task) => {
    if (running < mostAtOnce) running++
    else await new Promise<void>((start) => waiting.push(start))
    try {
      return await task()
    } finally {
      const next = waiting.shift()
      if (next) next()
      else running--
    }
  }
}

function failure(url: string, reason: string, cause?: unknown): LocativeError {
  // A query may hold a key.
  const message = `The postal data at ${url.replace(/\?.*/, '')} cannot be fetched: ${reason}.`
  return new LocativeError('POSTAL_FILE_UNAVAILABLE', message, { cause })
}

/** Node says only "fetch failed", and keeps the reason in the cause. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  return (error.cause instanceof Error && error.cause.message) || error.message
}

function parseJson(url: string, text: string): unknown {
  if (/^\s*</.test(text)) throw failure(url, 'the server sent an HTML page, as some do for a file that they lack')
  try {
    return JSON.parse(text)
  } catch (error) {
    throw failure(url, 'the file is cut short, or is not JSON', error)
  }
}

export function createFetchJson(folder: string, options: HttpStoreOptions): FetchJson {
  const { timeout = 30_000 } = options
  const [, base = '', query = ''] = /^([^?#]*?)\/*(\?[^#]*)?(?:#.*)?$/.exec(folder) ?? []
  const enqueue = createQueue()
  const failed = new Set<string>()

  async function download(url: string, cache: 'no-cache' | undefined): Promise<string> {
    const send = options.fetch ?? fetch
    const signal = AbortSignal.timeout(timeout)
    let response: Response
    let text: string
    try {
      response = await send(url, { signal, ...(cache && { cache }) })
      text = await response.text()
    } catch (error) {
      throw failure(url, signal.aborted ? `no answer came within ${timeout} ms` : reasonOf(error), error)
    }
    if (!response.ok) throw failure(url, `the server answered with status ${response.status}`)
    return text
  }

  return async (path, isExpected, cache) => {
    const url = `${base}/${path}${query}`
    try {
      // The browser may have kept the bad answer.
      const value = parseJson(url, await enqueue(() => download(url, failed.has(url) ? 'no-cache' : cache)))
      if (isExpected(value)) return value
      throw failure(url, 'it is not a file that "locative export --format static" wrote')
    } catch (error) {
      failed.add(url)
      throw error
    }
  }
}
