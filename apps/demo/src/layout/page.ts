import { attributes, type Html, html } from '@locative/core/html'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { assetUrls, themeUrl } from '../site/assets.ts'
import { sendHtml } from '../site/compression.ts'
import { signInUrl } from '../site/security.ts'
import { usualColour } from '../site/theme.ts'
import type { Ctx } from '../site/visit.ts'

const pin = 'M12 1a9 9 0 0 0-9 9c0 6.5 9 13 9 13s9-6.5 9-13a9 9 0 0 0-9-9zm0 5.5a3.5 3.5 0 1 1 0 7 3.5 3.5 0 0 1 0-7z'

function iconOf(colour: string): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path fill="${colour}" fill-rule="evenodd" d="${pin}"/></svg>`
  return `data:image/svg+xml,${encodeURIComponent(svg)}`
}

/** A page's whole `<head>`, with the site's name and colour. */
export function documentHead(c: Ctx, title: string): Html {
  const { name, colour } = c.var.settings
  const theme = colour !== usualColour && html`<link rel="stylesheet" href="${themeUrl(colour)}">`
  return html`<head>
  <meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · ${name}</title>
  <link rel="icon" href="${iconOf(colour)}"><link rel="stylesheet" href="${assetUrls.styles}">${theme}<script type="module" src="${assetUrls.script}"></script>
</head>`
}

function brand(name: string): Html {
  return html`<a class="brand" href="/"><svg viewBox="0 0 24 24" width="26" height="26" aria-hidden="true"><path fill-rule="evenodd" d="${pin}"/></svg>${name}</a>`
}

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
${documentHead(c, title)}
<body>
  <header>${brand(c.var.settings.name)}<nav aria-label="Site">${links}</nav><nav aria-label="Account">${accountLinks(c)}</nav></header>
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
