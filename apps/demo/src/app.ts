import { LocativeError } from '@locative/core'
import { html } from '@locative/core/html'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { accountRoutes } from './accounts/routes.ts'
import { addressRoutes } from './addresses/routes.ts'
import { settingsRoutes } from './admin/routes.ts'
import { apiRoutes } from './api/routes.ts'
import { helpRoutes } from './help/routes.ts'
import { homeRoutes } from './home/routes.ts'
import { page } from './layout/page.ts'
import { editRoutes } from './listings/edit.ts'
import { listingRoutes } from './listings/view.ts'
import { allowMapHosts } from './maps/hosts.ts'
import { mapRoutes } from './maps/routes.ts'
import { memberRoutes } from './members/routes.ts'
import { paneRoutes } from './panes/admin.ts'
import { creditRoutes } from './postal/credits.ts'
import { postalRoutes } from './postal/routes.ts'
import { embedded } from './search/embed.ts'
import { searchRoutes } from './search/routes.ts'
import { serveAsset } from './site/assets.ts'
import { compressTheRest, sendHtml } from './site/compression.ts'
import { health } from './site/health.ts'
import { limitBody, refuseOtherSites, securityHeaders } from './site/security.ts'
import { allowListingsRequest, isEmbed } from './site/sharing.ts'
import type { Site } from './site/site.ts'
import { type App, type Ctx, type Deployment, type Env, startVisit } from './site/visit.ts'

function statusOf(error: Error): ContentfulStatusCode {
  if (error instanceof HTTPException) return error.status
  if (!(error instanceof LocativeError)) return 500
  if (error.code === 'DATABASE_UNREACHABLE') return 503
  return /^(INVALID_|FORM_TOO|TEXT_TOO)/.test(error.code) ? 400 : 500
}

/** What visitors are told of a fault of the site's own. The error itself goes to the log. */
const excuses: Partial<Record<ContentfulStatusCode, string>> = {
  500: 'Something went wrong on our side. Please try again.',
  503: 'The database is not answering. Please try again in a moment.',
}

function showError(error: Error, c: Ctx): Response {
  const status = statusOf(error)
  const isBadInput = error instanceof LocativeError && status === 400
  const excuse = error instanceof HTTPException && status !== 500 ? undefined : excuses[status]
  if (excuse) console.error(status === 503 ? error.message : error)
  const message = excuse ?? error.message
  if (/^\/(api\/|maps\/(results|listings))/.test(c.req.path))
    return c.json({ error: { code: isBadInput ? error.code : `HTTP_${status}`, message } }, status)
  // Without the settings, which the database could not give, there is no page to put it in.
  if (!c.get('settings')) return c.text(message, status)
  if (isEmbed(c)) return sendHtml(c, embedded(c, 'That did not work', html`<h1>${message}</h1>`), status)
  return page(c, 'That did not work', html`<p class="lead">${message}</p>`, status)
}

export function createApp(site: Site, deployment: Deployment = {}): App {
  const app = new Hono<Env>()
  app.use(securityHeaders)
  app.get('/assets/*', serveAsset)
  app.get('/health', health(site))
  app.use('/api/listings', allowListingsRequest)
  app.use(compressTheRest, startVisit(site, deployment), allowMapHosts, refuseOtherSites, limitBody)
  for (const routes of [
    homeRoutes,
    mapRoutes,
    searchRoutes,
    apiRoutes,
    addressRoutes,
    accountRoutes,
    memberRoutes,
    editRoutes,
    listingRoutes,
    settingsRoutes,
    postalRoutes,
    creditRoutes,
    paneRoutes,
    helpRoutes,
  ]) {
    app.route('/', routes)
  }

  app.notFound((c) =>
    page(c, 'Not found', html`<p class="lead">There is no such page. Try the <a href="/search">search</a>.</p>`, 404),
  )
  app.onError(showError)
  return app
}
