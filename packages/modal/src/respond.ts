import type { Awaitable, LocaleOptions } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import { type ModalCommand, modalHeader } from './protocol.ts'

/** What a dialog, or the page that stands in for it, shows. */
export interface ModalPage {
  title: string
  content: Html
  status?: number | undefined
}

/** How to answer a request that is not from the modal. */
export interface ModalPageOptions extends LocaleOptions {
  /** Makes a whole page, with the title as its heading. The default is a plain one. */
  layout?: ((page: ModalPage) => Awaitable<Html>) | undefined
}

/** What happens after a form: commands for the modal, and where a browser without it goes. */
export interface ModalOutcome {
  commands?: readonly ModalCommand[] | undefined
  location: string
}

const vary = { vary: modalHeader }

/** Whether the modal sent a request: it has the header, or an `/ajax/` path segment. */
export function isModalRequest(request: Request): boolean {
  return request.headers.has(modalHeader) || /\/ajax(\/|$)/.test(new URL(request.url).pathname)
}

function plainLayout({ title, content }: ModalPage, locale = 'en'): Html {
  return html`<!doctype html><html lang="${locale}"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title><main><h1>${title}</h1>${content}</main>`
}

/**
 * Shows a title and content: in the dialog, or as a whole page.
 *
 * @example
 * ```ts
 * import { html } from '@locative/core/html'
 * import { renderModal } from '@locative/modal'
 *
 * export function hours(request: Request): Promise<Response> {
 *   return renderModal(request, { title: 'Opening hours', content: html`<p>Every day from 9 to 5.</p>` })
 * }
 * ```
 */
export async function renderModal(
  request: Request,
  page: ModalPage,
  { layout, locale }: ModalPageOptions = {},
): Promise<Response> {
  const { title, content, status } = page
  if (isModalRequest(request))
    return Response.json({ commands: [{ command: 'show', title, content }] }, { headers: vary })
  const markup = layout ? await layout(page) : plainLayout(page, locale)
  return new Response(String(markup), { status, headers: { ...vary, 'content-type': 'text/html; charset=utf-8' } })
}

/** Answers the modal with commands, by default a redirect to `location`. Any other request is redirected there. */
export function modalCommands(
  request: Request,
  { location, commands = [{ command: 'redirect', url: location }] }: ModalOutcome,
): Response {
  if (isModalRequest(request)) return Response.json({ commands }, { headers: vary })
  return new Response(null, {
    status: 303,
    headers: { ...vary, location: location.replace(/[^!-~]+/g, encodeURIComponent) },
  })
}
