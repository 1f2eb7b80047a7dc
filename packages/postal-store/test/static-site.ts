import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@locative/test-kit/files'
import { serve } from '@locative/test-kit/server'
import { writeStaticPostalFiles } from '../src/build/index.ts'

export function fileResponse(folder, path) {
  const file = join(folder, path)
  return existsSync(file) ? new Response(readFileSync(file)) : new Response('Not found', { status: 404 })
}

/** Exports data sets, and serves them under a sub-path. `intercept` may answer in a file's place. */
export async function staticSite(datasets) {
  const folder = scratchFolder()
  writeStaticPostalFiles(folder, datasets)
  const site = { folder, url: '', requests: [], intercept: undefined }
  const origin = await serve(async (request) => {
    const path = new URL(request.url).pathname.replace('/shop/postal/', '')
    site.requests.push(path)
    return (await site.intercept?.(path, request)) ?? fileResponse(folder, path)
  })
  site.url = `${origin}/shop/postal`
  return site
}
