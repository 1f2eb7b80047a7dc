import { existsSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { describeInBrowser, openPage } from '@locative/test-kit/browser'
import { scratchFolder } from '@locative/test-kit/files'
import { serve } from '@locative/test-kit/server'
import { beforeAll, expect, test } from 'vitest'
import { indexFile, indexPage } from '../src/index-page.ts'
import { root } from '../src/pages.ts'
import { buildSite } from '../src/site.ts'

test('the index of the manual is current; else run npm run docs', () => {
  expect(readFileSync(join(root, indexFile), 'utf8')).toBe(indexPage())
})

describeInBrowser('the site', () => {
  const out = join(scratchFolder(), 'site')
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }
  let origin
  beforeAll(async () => {
    await buildSite(out)
    origin = await serve((request) => {
      const file = join(out, decodeURIComponent(new URL(request.url).pathname))
      if (!existsSync(file)) return new Response('Not found', { status: 404 })
      return new Response(readFileSync(file), { headers: { 'content-type': types[extname(file)] ?? 'image/png' } })
    })
  })

  async function search(text) {
    const { page } = await openPage()
    await page.goto(`${origin}/index.html`)
    await page.getByRole('button', { name: 'Search' }).click()
    // The index loads by itself, and only what is typed after that is looked up.
    const found = async () => {
      await page.locator('#tsd-search-input').fill('')
      await page.locator('#tsd-search-input').fill(text)
      await page.waitForTimeout(400)
      return page.locator('#tsd-search-results a').count()
    }
    await expect.poll(found, { timeout: 60_000 }).toBeGreaterThan(0)
    return page
  }

  test('has a reference that is made from the doc comments', async () => {
    const page = await search('explainParse')
    await page.locator('#tsd-search-results a[href*="functions/"][href*="explainParse"]').first().click()
    await page.waitForURL(/functions/)
    expect(await page.locator('.col-content').innerText()).toMatch(/@locative\/core.*explainParse.*Example/s)
  })

  test('finds a page of the manual, whose links stay in the site', async () => {
    const page = await search('Upgrading')
    await page.locator('#tsd-search-results a[href*="documents/"][href*="Upgrading"]').first().click()
    await page.getByRole('link', { name: 'a converter' }).click()
    await page.waitForURL(/Other_shapes/)
    expect(await page.locator('.col-content').innerText()).toContain('fromStripe')
  })
})
