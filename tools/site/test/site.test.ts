import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describeInBrowser, openPage } from '@locative/test-kit/browser'
import { scratchFolder } from '@locative/test-kit/files'
import { beforeAll, expect, test } from 'vitest'
import { indexFile, indexPage } from '../src/index-page.ts'
import { root } from '../src/pages.ts'
import { buildSite } from '../src/site.ts'

test('the index of the manual is current; else run npm run docs', () => {
  expect(readFileSync(join(root, indexFile), 'utf8')).toBe(indexPage())
})

describeInBrowser('the site', () => {
  const out = join(scratchFolder(), 'site')
  beforeAll(() => buildSite(out))

  async function search(text) {
    const { page } = await openPage()
    await page.goto(pathToFileURL(join(out, 'index.html')).href)
    await page.getByRole('button', { name: 'Search' }).click()
    // The index loads by itself, and only what is typed after that is looked up.
    await page.waitForFunction(() => window.searchData && !document.querySelector('#tsd-search-status').textContent)
    await page.keyboard.type(text, { delay: 20 })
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
