import { describeInBrowser, openPage } from '@locative/test-kit/browser'
import { pageResponse, serveBundle } from '@locative/test-kit/bundle'
import { renderToString } from 'react-dom/server'
import { beforeAll, expect, test } from 'vitest'
import { locator } from '../../forms/test/places.ts'
import { page as element } from './element-pages.tsx'

// The wrappers must not need React's private keys, so the page hides them from the elements.
const script = `import '@locative/forms/style.css'
  import { hydrateRoot } from 'react-dom/client'
  import { locator } from '../../forms/test/places.ts'
  import { page } from './element-pages.tsx'
  const query = Object.fromEntries(new URLSearchParams(location.search))
  const { keys } = Object
  if (query.name === 'Wrapped') Object.keys = (object) => (object instanceof Node ? [] : keys(object))
  window.hydrate = () => void hydrateRoot(document.querySelector('#root'), page(query, locator))
  if (query.name === 'Bare') window.hydrate()`

let origin
beforeAll(async () => {
  origin = await serveBundle(script, import.meta.dirname, ({ url }) => {
    const query = Object.fromEntries(new URL(url).searchParams)
    return pageResponse(`<div id="root">${renderToString(element(query, locator))}</div>`)
  })
})

async function open(name, boundary) {
  const opened = await openPage()
  await opened.page.goto(`${origin}/?${new URLSearchParams({ name, boundary })}`)
  return opened
}

const poll = (read) => expect.poll(read, { timeout: 20_000 })

describeInBrowser('the elements after hydration', () => {
  test.each(['none', 'Suspense', 'Activity', 'hidden Activity'])(
    'the wrappers work (boundary: %s)',
    async (boundary) => {
      const { page, problems } = await open('Wrapped', boundary)
      // The elements are defined long before React starts.
      await page.waitForFunction(() => window.hydrate)
      expect(await page.locator('input').count()).toBe(0)
      await page.evaluate(() => window.hydrate())
      if (boundary === 'hidden Activity') await page.getByText('Toggle').click()
      // First, while no render has followed the hydration.
      await page.getByLabel('Find').fill('oregon')
      await page.getByRole('option', { name: 'Oregon, United States' }).click()
      await page.getByLabel('ZIP code').pressSequentially('940')
      if (boundary.endsWith('Activity')) for (const _ of ['hide', 'show']) await page.getByText('Toggle').click()
      await page.getByLabel('ZIP code').press('End')
      await page.keyboard.type('63')
      await poll(async () => JSON.parse(await page.locator('output').textContent())).toEqual({
        value: { country: 'us', street: '1 Main St', city: 'Redwood City', province: 'CA', postalCode: '94063' },
        found: 'province',
      })
      expect([await page.locator('.mine [data-field=name]').count(), await page.locator('.mine').count()]).toEqual([
        0, 1,
      ])
      expect(problems).toEqual([])
    },
  )

  test.each(['none', 'Activity'])('a bare tag gets its properties (boundary: %s)', async (boundary) => {
    const { page, problems } = await open('Bare', boundary)
    await page.getByLabel('ZIP code').fill('94063')
    await poll(() => page.getByLabel('City').inputValue()).toBe('Redwood City')
    expect([await page.getByLabel('Street address').inputValue(), problems]).toEqual(['1 Main St', []])
  })
})
