// What other sites may use. These routes never read the session, so they give every asker what a stranger sees.
import type { Context, MiddlewareHandler } from 'hono'

/** The one page that may stand in a frame. What it loads from there comes from its own origin. */
export const isEmbed = ({ req }: Context): boolean => req.path === '/embed'

/** The one answer that a script of another origin may read. */
export const isListingsApi = ({ req }: Context): boolean => req.path === '/api/listings'

/** Answers the question that a browser asks before it sends a request with headers of a script's own. */
export const allowListingsRequest: MiddlewareHandler = async (c, next) => {
  if (c.req.method !== 'OPTIONS') return next()
  return c.body(null, 204, { 'access-control-allow-methods': 'GET', 'access-control-allow-headers': '*' })
}
