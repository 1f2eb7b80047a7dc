import { LocativeError } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import { stream } from 'hono/streaming'
import type { Say } from '../site/thread.ts'
import type { Ctx } from '../site/visit.ts'
import { titled } from './page.ts'

export function backTo(href: string, text: string): Html {
  return html`<p><a class="button" href="${href}">${text}</a></p>`
}

function progressLine(line: string, done: number | undefined): Html {
  if (done === undefined) return html`<li>${line}</li>`
  return html`<li class="meter"><label>${line} <progress value="${done.toFixed(3)}"></progress></label></li>`
}

/**
 * Sends the page while the work goes on, so that progress needs no script and no state. The page ends with what the
 * work gives, or else with `back`.
 */
export function withProgress(
  c: Ctx,
  title: string,
  back: Html,
  work: (say: Say) => Promise<Html | undefined>,
): Response {
  const markup = String(titled(c, title, html`<ol class="card progress"><!-- --></ol><!-- -->`))
  const [top = '', middle = '', bottom = ''] = markup.split('<!-- -->')
  c.header('content-type', 'text/html; charset=utf-8')
  c.header('cache-control', 'private, no-cache, no-transform')
  return stream(c, async (out) => {
    const say: Say = (line, done) => void out.write(String(progressLine(line, done)))
    await out.write(top)
    const ending = await work(say).catch((error: unknown) => {
      if (!(error instanceof LocativeError)) console.error(error)
      const cause = error instanceof LocativeError ? error.message : 'something went wrong on our side.'
      void out.write(String(html`<li class="notice" role="alert">Stopped: ${cause}</li>`))
    })
    await out.write(middle + (ending ?? back) + bottom)
  })
}
