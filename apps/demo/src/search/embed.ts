import { type Html, html } from '@locative/core/html'
import { documentHead } from '../layout/page.ts'
import type { Ctx } from '../site/visit.ts'

/** A page without the site's header and footer, for a frame on another site. */
export function embedded(c: Ctx, title: string, content: Html): Html {
  return html`<!doctype html>
<html lang="en">
${documentHead(c, title)}
<body class="embed"><main>${content}</main></body>
</html>`
}
