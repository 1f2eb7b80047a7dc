import type { LocaleOptions } from '@locative/core'
import type { Html } from '@locative/core/html'
import { readLibrary } from './folder/library.ts'
import type { HelpSource } from './folder/locate.ts'
import { createPages } from './page/pages.ts'
import { createUrls } from './page/urls.ts'
import { type HelpRequestOptions, handle } from './site/handler.ts'
import { type HelpLinkOptions, helpLink } from './site/link.ts'
import { createSearch, type HelpSearchResult } from './site/search.ts'

/** Options of `loadHelp`. */
export interface HelpOptions {
  packages: readonly HelpSource[]
  /** The path that the application gives to `handle`. The default is `/help`. */
  basePath?: string | undefined
  /** What the token `&base_url&` stands for. The default is `/`. */
  siteUrl?: string | undefined
}

/** The help of a set of packages. */
export interface Help {
  /** Answers a request under the base path. */
  handle(request: Request, options?: HelpRequestOptions): Promise<Response>
  /** A link to `package/topic`, or to the contents of `package`. It opens a pop-up, and the page without JavaScript. */
  link(target: string, options?: HelpLinkOptions): Html
  /** The best 30 topics that have all the words. It checks no permission. */
  search(query: string, options?: LocaleOptions): HelpSearchResult[]
}

/**
 * Reads the packages' help folders. Faulty topics are left out; `checkHelp` says which, and why.
 *
 * @example
 * ```ts
 * import { loadHelp } from '@locative/help'
 *
 * const help = await loadHelp({ packages: ['node_modules/@locative/core'] })
 * export const GET = (request: Request): Promise<Response> => help.handle(request)
 * ```
 */
export async function loadHelp({ packages, basePath = '/help', siteUrl = '/' }: HelpOptions): Promise<Help> {
  const pages = createPages(await readLibrary(packages), createUrls(basePath, siteUrl))
  const search = createSearch(pages)
  return {
    handle: (request, options = {}) => handle(pages, search, request, options),
    link: (target, options = {}) => helpLink(pages, target, options),
    search: (query, options) => search(query, options?.locale),
  }
}
