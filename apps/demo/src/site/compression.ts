import { promisify } from 'node:util'
import { constants, gzip, gzipSync } from 'node:zlib'
import type { Html } from '@locative/core/html'
import type { Context, MiddlewareHandler } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'

/** Shorter JSON goes out in a connection's first burst of packets, so compressing it would save no time. */
const leastJsonBytes = 10_000
/** Up to this size, compressing on the spot is quicker than handing the work to another thread. */
const mostBytesOnTheSpot = 256_000
/** For a page, setting up the default tables takes longer than compressing, and gains nothing. */
const options = { level: constants.Z_BEST_SPEED, memLevel: 7, windowBits: 14 }

export function accepts(c: Context, encoding: 'br' | 'gzip'): boolean {
  return (c.req.header('accept-encoding') ?? '').split(',').some((entry) => {
    const [name = '', weight = 'q=1'] = entry.split(';')
    return name.trim().toLowerCase() === encoding && Number(weight.split('=')[1]) > 0
  })
}

function send(c: Context, text: string, type: string, status: ContentfulStatusCode, leastBytes = 0): Response {
  const headers = { 'content-type': type }
  if (text.length > mostBytesOnTheSpot) return c.body(text, status, headers)
  const varied = { ...headers, vary: 'accept-encoding' }
  if (text.length < leastBytes || !accepts(c, 'gzip')) return c.body(text, status, varied)
  return c.body(gzipSync(text, options), status, { ...varied, 'content-encoding': 'gzip' })
}

/** Like `c.html`, but compressed while it is still a string, which is several times cheaper than reading it back. */
export function sendHtml(c: Context, markup: Html, status: ContentfulStatusCode = 200): Response {
  return send(c, String(markup), 'text/html; charset=utf-8', status)
}

export function sendJson(c: Context, value: unknown): Response {
  return send(c, JSON.stringify(value), 'application/json', 200, leastJsonBytes)
}

/** Compresses the other text responses, such as those of the packages' handlers. A stream says `no-transform`. */
export const compressTheRest: MiddlewareHandler = async (c, next) => {
  await next()
  const { headers, status } = c.res
  if (headers.has('vary') || headers.get('cache-control')?.includes('no-transform') || status === 206) return
  if (!/^text\/|json|xml/.test(headers.get('content-type') ?? '')) return
  headers.set('vary', 'accept-encoding')
  if (!accepts(c, 'gzip') || !c.res.body) return
  const packed = await promisify(gzip)(await c.res.arrayBuffer())
  const changed = new Headers(headers)
  changed.set('content-encoding', 'gzip')
  changed.delete('content-length')
  // Without this, Hono would copy the old headers over the new.
  c.res = undefined
  c.res = new Response(packed, { status, headers: changed })
}
