import { axeViolations, describeInBrowser } from '@locative/test-kit/browser'
import { beforeAll, expect, test } from 'vitest'
import { createApp } from '../dist/app.js'
import { demoToBrowse } from './browse.ts'
import { formWith, listing, urlOf } from './demo.ts'

const looks = ['light', 'dark'].flatMap((scheme) => [1280, 390].map((width) => [scheme, width]))

describeInBrowser('every page', () => {
  let demo, paths
  beforeAll(async () => {
    demo = await demoToBrowse()
    const posted = (await demo.admin('/listings/new', listing)).location
    const member = /\/members\/\w+/.exec((await demo.admin(posted)).text)[0]
    const stores = formWith('Name,Street,City,Zip\nOven,1 Elm St,Houston,94063', 'stores.csv', { country: 'us' })
    const [review] = /\/admin\/listings\/import\/[\w-]+/.exec((await demo.admin('/admin/listings/upload', stores)).text)
    const fromRoutes = createApp({})
      .routes.filter(({ method }) => method === 'GET')
      .map(({ path }) => urlOf(path, posted, member))
    paths = [
      '/search?country=be&q=Brussel',
      '/search?q=san+fransisco',
      '/search?q=Hamburg&what=garden',
      '/search?q=94063&codes=all',
      '/address?text=1716+elm+st+norman+ok+73069&other=1716+Elm+Street',
      (await demo.admin('/listings/new')).location,
      review,
      `${review}/0`,
      '/admin/maps/layer/offline',
      '/admin/maps/style/cluster',
      '/help/core/locator',
      '/help/_search?q=radius',
    ]
    for (const path of new Set(fromRoutes)) {
      const { status, headers } = await demo.admin(path)
      if (status === 200 && headers.get('content-type').startsWith('text/html')) paths.push(path)
    }
  })

  test.each(looks)(
    'is accessible, fits and logs no error (%s, %i px)',
    { timeout: 400_000 },
    async (colorScheme, width) => {
      expect(paths.length).toBeGreaterThan(30)
      const { page, problems } = await demo.openAsAdmin('/', { colorScheme, viewport: { width, height: 800 } })
      for (const path of paths) {
        await page.goto(path)
        for (const map of await page.locator('.locative-map:visible').all())
          await map.locator('canvas').first().waitFor()
        const tooWide = await page.evaluate(() =>
          [...document.querySelectorAll('html, .card')].some((box) => box.scrollWidth > box.clientWidth + 1),
        )
        const faults = [...(await axeViolations(page)), ...(tooWide ? ['too wide'] : [])]
        problems.push(...faults.map((fault) => `${path}: ${fault}`))
      }
      expect(problems).toEqual([])
    },
  )
})
