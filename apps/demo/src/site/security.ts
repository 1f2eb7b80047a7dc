import type { MiddlewareHandler } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { HTTPException } from 'hono/http-exception'
import { isEmbed, isListingsApi } from './sharing.ts'
import { type Ctx, type Env, isWrite } from './visit.ts'

const noFrames = "frame-ancestors 'none'"

/** The content security policy. Images and data may also come from `hosts`, which maps need. */
export function contentPolicy(hosts = ''): string {
  const own = `default-src 'self'; base-uri 'none'; form-action 'self'; ${noFrames}; object-src 'none'`
  return `${own}; img-src 'self' data: ${hosts}; connect-src 'self' ${hosts}`.trim()
}

/** Hono's `secureHeaders` would replace the policy that a page with maps, or a help file, has set for itself. */
export const securityHeaders: MiddlewareHandler = async (c, next) => {
  await next()
  const { headers } = c.res
  const policy = headers.get('content-security-policy') ?? contentPolicy()
  headers.set('content-security-policy', isEmbed(c) ? policy.replace(noFrames, 'frame-ancestors *') : policy)
  if (!isEmbed(c)) headers.set('x-frame-options', 'DENY')
  if (isListingsApi(c)) headers.set('access-control-allow-origin', '*')
  headers.set('x-content-type-options', 'nosniff')
  headers.set('cross-origin-opener-policy', 'same-origin')
  headers.set('cross-origin-resource-policy', isEmbed(c) || isListingsApi(c) ? 'cross-origin' : 'same-origin')
  // With no referrer at all, browsers also hide the origin of our own forms.
  headers.set('referrer-policy', 'same-origin')
}

export const limitBody: MiddlewareHandler = (c, next) => {
  // These two are streamed to disk, and count their own bytes.
  if (!isWrite(c) || /^\/admin\/(listings|streets)\/upload$/.test(c.req.path)) return next()
  const megabytes = c.req.path === '/admin/data/upload' ? 100 : 1
  const onError = (): never => {
    // The rest of the body is not read, so the connection cannot be used again.
    c.header('connection', 'close')
    throw new HTTPException(413, {
      message: `That is more than ${megabytes} MB, so nothing was saved. Go back, and send less.`,
    })
  }
  return bodyLimit({ maxSize: megabytes * 1e6, onError })(c, next)
}

/** Browsers say where a form was sent from, and another site cannot make them lie. */
export const refuseOtherSites: MiddlewareHandler<Env> = (c, next) => {
  if (!isWrite(c)) return next()
  const site = c.req.header('sec-fetch-site')
  const isOwn = site ? site === 'same-origin' : c.req.header('origin') === c.var.origin
  if (!isOwn) throw new HTTPException(403, { message: 'This form was not sent from this site.' })
  return next()
}

/** The path and query of a page of this site, or nothing for any other address. */
export function ownPage(c: Ctx, address: string | undefined): string | undefined {
  const { origin } = c.var
  if (!address || !URL.canParse(address, origin)) return undefined
  const url = new URL(address, origin)
  // A browser reads a path that starts with two slashes as another host.
  return url.origin === origin && !url.pathname.startsWith('//') ? url.pathname + url.search : undefined
}

/** The page to come back to after signing in: this one or, for a form that was sent, the one that it stood on. */
function returnPage(c: Ctx): string | undefined {
  if (/^\/(sign-in|sign-up|setup)$/.test(c.req.path)) return ownPage(c, c.req.query('next'))
  if (isWrite(c)) return ownPage(c, c.req.header('referer'))
  return c.req.url.replace(/^\w+:\/\/[^/]*/, '')
}

export function signInUrl(c: Ctx, path: '/sign-in' | '/sign-up' = '/sign-in'): string {
  const next = returnPage(c)
  return next ? `${path}?next=${encodeURIComponent(next)}` : path
}

export function only(role: 'member' | 'admin'): MiddlewareHandler<Env> {
  return async (c, next) => {
    if (!c.var.member) return c.redirect(signInUrl(c), 303)
    if (role === 'admin' && !c.var.member.admin)
      throw new HTTPException(403, { message: 'Only the admin may see this page.' })
    return next()
  }
}
