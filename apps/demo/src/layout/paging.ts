import { type Html, html } from '@locative/core/html'
import type { Ctx } from '../site/visit.ts'

export interface Paging {
  offset: number
  limit: number
  /** Links to the pages before and after, or nothing when all fits on one. */
  links: Html | null
}

/** The part of a list that the `page` parameter asks for. A page past the end is the last. */
export function paging(c: Ctx, total: number, limit: number, [back, on]: [string, string]): Paging {
  const last = Math.ceil(total / limit)
  if (last <= 1) return { offset: 0, limit, links: null }
  const number = Math.min(Math.max(Math.trunc(Number(c.req.query('page'))) || 1, 1), last)
  const step = (to: number, text: string): Html =>
    html`<a class="button quiet" href="${c.req.path}?${`${new URLSearchParams({ ...c.req.query(), page: `${to}` })}`}">${text}</a>`
  const links = html`<nav class="pages" aria-label="Pages">${number > 1 && step(number - 1, back)}<span class="muted">Page ${number} of ${last}</span>${number < last && step(number + 1, on)}</nav>`
  return { offset: (number - 1) * limit, limit, links }
}
