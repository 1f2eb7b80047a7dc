import { attributes, type Html, html } from '@locative/core/html'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { assetUrls } from '../site/assets.ts'
import { sendHtml } from '../site/compression.ts'
import { signInUrl } from '../site/security.ts'
import type { Ctx } from '../site/visit.ts'

const pin = 'M12 1a9 9 0 0 0-9 9c0 6.5 9 13 9 13s9-6.5 9-13a9 9 0 0 0-9-9zm0 5.5a3.5 3.5 0 1 1 0 7 3.5 3.5 0 0 1 0-7z'
const icon = `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path fill="#0f8a76" fill-rule="evenodd" d="${pin}"/></svg>`)}`
const head = html`<link rel="icon" href="${icon}"><link rel="stylesheet" href="${assetUrls.styles}"><script type="module" src="${assetUrls.script}"></script>`
const brand = html`<a class="brand" href="/"><img src="${icon}" alt="" width="26" height="26">Locative</a>`

export function navLinks(c: Ctx, links: Record<string, string | false | undefined>): Html {
  const { path } = c.req
  const [section] = Object.keys(links)
    .filter((href) => `${path}/`.startsWith(`${href}/`))
    .sort((a, b) => b.length - a.length)
  const link = (href: string, text: string): Html =>
    html`<a${attributes({ href, 'aria-current': href === section && (href === path ? 'page' : 'true') })}>${text}</a>`
  return html`${Object.entries(links).map(([href, text]) => text && link(href, text))}`
}

function accountLinks(c: Ctx): Html {
  const { member } = c.var
  if (!member) return html`<a href="${signInUrl(c)}">Sign in</a>`
  const links = navLinks(c, { '/listings/new': 'Post', '/profile': 'Profile', '/admin': member.admin && 'Admin' })
  return html`${links}<form method="post" action="/sign-out"><button class="link">Sign out</button></form>`
}

/** The frame around content that brings its own heading. */
export function frame(c: Ctx, title: string, content: Html): Html {
  const links = navLinks(c, {
    '/search': 'Search',
    '/address': 'Check an address',
    '/maps/builder': c.var.settings.maps.enabled && 'Map builder',
    '/help': 'Help',
  })
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Locative</title>
  ${head}
</head>
<body>
  <header>${brand}<nav aria-label="Site">${links}</nav><nav aria-label="Account">${accountLinks(c)}</nav></header>
  <main>${content}</main>
  <footer>A demo of the Locative packages. <a href="/help/demo/api">JSON API</a> <a href="/credits">Data and credits</a></footer>
</body>
</html>`
}

export function titled(c: Ctx, title: string, content: Html): Html {
  return frame(c, title, html`<h1>${title}</h1>${content}`)
}

export function page(c: Ctx, title: string, content: Html, status: ContentfulStatusCode = 200): Response {
  return sendHtml(c, titled(c, title, content), status)
}
