import { writeFile } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { fetchByProxy } from './fetch-proxy.ts'

/** How to download a file. */
export interface DownloadOptions {
  /** Milliseconds for each download, with its retries. The default is five minutes. */
  timeout?: number | undefined
  /** How often to try again when the server is busy or the connection breaks. The default is 4. */
  retries?: number | undefined
  signal?: AbortSignal | undefined
}

/** An answer that is not the file. */
export class StatusError extends Error {
  readonly status: number
  /** The milliseconds that the server asks us to wait, or 0. */
  readonly retryAfter: number

  constructor(status: number, retryAfter: string | null) {
    super(`the server answered ${status}`)
    this.status = status
    this.retryAfter = Number(retryAfter) * 1000 || Date.parse(retryAfter ?? '') - Date.now() || 0
  }
}

const largestDownload = 200_000_000
const firstPause = 500
const longestPause = 60_000
const busyStatuses = [408, 429, 500, 502, 503, 504]
/** A connection that broke or timed out. A host that is unknown or refuses will do so again. */
const brokenConnection =
  /^(ECONNRESET|EPIPE|ETIMEDOUT|EAI_AGAIN|UND_ERR_(SOCKET|\w+_TIMEOUT|RES_CONTENT_LENGTH_MISMATCH))$/

/** `fetch` says only "fetch failed", and keeps the reason in its causes. */
export function rootCause(error: unknown): unknown {
  return error instanceof Error && error.cause instanceof Error ? rootCause(error.cause) : error
}

function mayPass(error: unknown): boolean {
  if (error instanceof StatusError) return busyStatuses.includes(error.status)
  return error instanceof Error && 'code' in error && brokenConnection.test(String(error.code))
}

async function downloadOnce(
  url: URL,
  to: string,
  signal: AbortSignal,
  onProgress?: (bytes: number) => void,
): Promise<void> {
  const { ok, status, headers, body } = await fetchByProxy(url, signal)
  if (!ok || !body) {
    await body?.cancel().catch(() => {})
    throw new StatusError(status, headers.get('retry-after'))
  }
  const reader = body.getReader()
  async function* chunks(): AsyncGenerator<Uint8Array> {
    let size = 0
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      size += next.value.length
      if (Math.max(size, Number(headers.get('content-length'))) > largestDownload)
        throw new Error('it is larger than 200 MB')
      onProgress?.(size)
      yield next.value
    }
  }
  await writeFile(to, chunks()).finally(() => reader.cancel().catch(() => {}))
}

/** Saves what is at a URL, through the environment's proxy. It tries again after a fault that may pass, ever more slowly. */
export async function downloadFile(
  url: URL,
  to: string,
  { timeout = 300_000, retries = 4, signal: callersSignal }: DownloadOptions = {},
  onProgress?: (bytes: number) => void,
): Promise<void> {
  const signal = AbortSignal.any([AbortSignal.timeout(timeout), ...(callersSignal ? [callersSignal] : [])])
  for (let retry = 0; ; retry++) {
    try {
      return await downloadOnce(url, to, signal, onProgress)
    } catch (error) {
      const cause = rootCause(error)
      if (retry >= retries || !mayPass(cause)) throw cause
      const asked = cause instanceof StatusError ? cause.retryAfter : 0
      await sleep(Math.min(Math.max(asked, firstPause * 2 ** retry), longestPause), undefined, { signal })
    }
  }
}
