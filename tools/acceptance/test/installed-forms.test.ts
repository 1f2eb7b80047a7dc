import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeInBrowser, openPage } from '@locative/test-kit/browser'
import { serve } from '@locative/test-kit/server'
import { build } from 'esbuild'
import { beforeAll, expect, test } from 'vitest'
import { packAll } from './installing.ts'
import { bin, examplesIn, filesIn, read, run } from './workspace.ts'

const ours = ['core', 'country-be', 'country-us', 'country-world', 'forms', 'modal', 'panes', 'react']
const others = ['@hookform/resolvers', '@types/react', 'react', 'react-dom', 'react-hook-form', 'zod']
const poll = (check) => expect.poll(check, { timeout: 20_000 })
const htmlPage = (body) =>
  new Response(`<!doctype html><link rel="icon" href="data:,">${body}`, {
    headers: { 'content-type': 'text/html; charset=utf-8' },
  })

let project
beforeAll(async () => {
  const install = await packAll()
  project = await install('npm', [...ours.map((name) => `@locative/${name}`), ...others])
})

const types = `import '@locative/country-us'
  import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
  import { zodResolver } from '@hookform/resolvers/zod'
  import type { NormalizedLocation } from '@locative/core'
  import { locationSchema } from '@locative/forms'
  import { zodLocation } from '@locative/forms/zod'
  import { useForm } from 'react-hook-form'
  import { z } from 'zod'

  const order = z.object({ email: z.email(), ship: zodLocation() })

  export function Forms() {
    const nested = useForm({ resolver: zodResolver(order) })
    nested.register('ship.street')
    // @ts-expect-error
    nested.register('ship.stret')
    nested.handleSubmit(({ ship }): NormalizedLocation => ship)
    const named = useForm({ resolver: standardSchemaResolver(locationSchema({ name: 'order[ship]' })) })
    named.register('order.ship.street')
    // @ts-expect-error
    named.register('order.bill.street')
    // @ts-expect-error
    zodLocation({ overrides: { country: 'optional' } })
    // @ts-expect-error
    return <locative-address value="1 Main St" />
  }

  console.log(order.safeParse({ email: '', ship: { country: 'us', street: 'x', city: 'x' } }).error?.issues.map(({ path }) => path.join('.')).join())`

test('nested schemas, the JSX types and every TSX example compile, and zod reports nested paths', async () => {
  const pages = ['forms', 'react'].flatMap((name) => [
    `packages/${name}/README.md`,
    ...filesIn(`packages/${name}/help`, /\.md$/),
    ...filesIn(`packages/${name}/src`, /\.tsx?$/),
  ])
  const examples = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/^ \* ?/gm, '')
        .matchAll(/^```tsx\n(.*?)^```/gms),
    ].map((match) => match[1]),
  )
  expect(examples.length).toBeGreaterThan(10)
  // The UI kit is large, so recipes.test.ts compiles its example where the kit is installed already.
  const files = [types, ...examples.filter((code) => !code.includes('@mui/'))].map((code, at) => {
    writeFileSync(join(project, `example${at}.tsx`), code)
    return `example${at}.tsx`
  })
  // A bundler's own types declare stylesheets.
  writeFileSync(join(project, 'css.d.ts'), "declare module '*.css'")
  const options = ['--strict', '--skipLibCheck', '--jsx', 'react-jsx', '--module', 'nodenext']
  await run(project, bin('tsc'), ...options, 'css.d.ts', ...files)
  expect(await run(project, process.execPath, 'example0.js')).toBe('email,ship.province,ship.postalCode\n')
})

/** Serves a page beside the project's installed files. A slow file arrives after the others have run. */
async function openWithScripts(markup, slow = '') {
  const origin = await serve(async (request) => {
    const { pathname } = new URL(request.url)
    if (request.method === 'POST') return Response.json(Object.fromEntries(await request.formData()))
    if (!pathname.startsWith('/node_modules/')) return htmlPage(markup)
    if (slow && pathname.includes(slow)) await new Promise((resolve) => setTimeout(resolve, 500))
    return new Response(readFileSync(join(project, pathname)), { headers: { 'content-type': 'text/javascript' } })
  })
  const opened = await openPage()
  await opened.page.goto(origin)
  return opened
}

describeInBrowser('script tags', () => {
  const [, documented] = /```html\n(.*?)```/s.exec(read('packages/forms/help/element.md'))

  test.each(['defer', 'async', 'type="module"', ''])(
    'the manual’s two scripts (%s) give a working form',
    async (how) => {
      const { page, problems } = await openWithScripts(documented.replaceAll('defer', how), 'country-us')
      await page.getByLabel('ZIP code').fill('9406')
      await page.locator('[name="home[street]"]').fill('2010 Broadway St')
      await page.getByLabel('City').fill('Redwood City')
      await page.locator('[data-field=postalCode] .locative-error').waitFor()
      expect(await page.locator('fieldset').evaluate((fields) => getComputedStyle(fields).display)).toBe('flex')
      await page.getByLabel('ZIP code').fill('94063')
      await poll(() => page.evaluate(() => document.forms[0].checkValidity())).toBe(true)
      expect(problems).toEqual([])
      const sent = page.waitForResponse((response) => response.request().method() === 'POST')
      await page.getByText('Save').click()
      expect(await (await sent).json()).toMatchObject({ 'home[country]': 'us', 'home[province]': 'us-CA' })
    },
  )

  test('countries before and after the element share one registry', async () => {
    const scripts = ['country-be/dist/browser.js', 'forms/dist/browser.js', 'country-world/dist/browser/jp.js']
    const tags = scripts.map((path) => `<script src="/node_modules/@locative/${path}"></script>`)
    const { page, problems } = await openWithScripts(
      `${tags.join('')}<locative-address country="be"></locative-address>`,
    )
    await page.getByLabel('Postal code').fill('4000')
    await poll(() => page.getByLabel('Province').inputValue()).toBe('be-WLG')
    await page.getByLabel('Country').selectOption({ label: 'Japan' })
    expect([await page.getByLabel('Prefecture').inputValue(), problems]).toEqual(['', []])
  })
})

/** Bundles code against the installed packages. */
async function bundle(contents) {
  const stdin = { contents, resolveDir: project, loader: 'ts' }
  return (await build({ stdin, bundle: true, format: 'esm', write: false })).outputFiles[0].text
}

async function firstExample(page, name) {
  writeFileSync(join(project, name), await bundle(examplesIn(page)[0]))
  return import(/* @vite-ignore */ join(project, name))
}

describeInBrowser('the manual’s dialogs', () => {
  test('modalWizard books a table', async () => {
    const { book } = await firstExample('packages/modal/help/modal.md', 'wizard.mjs')
    const client = await bundle("import { mountModals } from '@locative/modal/client'; mountModals()")
    const home = `<a href="/book" data-modal>Book a table</a><script type="module">${client}</script>`
    const { page } = await openPage()
    await page.goto(await serve((request) => (request.url.endsWith('/book') ? book(request) : htmlPage(home))))
    await page.getByRole('link').click()
    await page.getByRole('dialog').getByLabel('Name').fill('Chess club')
    await page.getByText('Next').click()
    await page.getByLabel('Guests').fill('9')
    await page.getByText('Finish').click()
    await page.getByText('Our largest table seats 8.').waitFor()
    await page.getByLabel('Guests').fill('4')
    await page.getByText('Finish').click()
    await page.waitForURL(/booked/)
    expect(new URL(page.url()).search).toBe('?name=Chess+club&guests=4')
  })

  test('paneForm edits a notice, with no JavaScript', async () => {
    const { home, edit } = await firstExample('packages/panes/help/panes.md', 'panes.mjs')
    const { page } = await openPage({ javaScriptEnabled: false })
    await page.goto(await serve((request) => (request.url.endsWith('/edit') ? edit(request) : home())))
    await page.getByRole('link').click()
    expect(await page.getByLabel('Text').inputValue()).toBe('Closed on Monday.')
    await page.getByLabel('Text').fill('Open <all> week.')
    await page.getByText('Save').click()
    expect(await page.locator('.locative-pane').textContent()).toBe('Open <all> week.')
  })
})
