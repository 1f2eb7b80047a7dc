// Runs the code of the manual's recipes for other frameworks and libraries, as the pages have it.
import '@locative/country-us'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createLocator, onMissingCountry } from '@locative/core'
import { addressHandler, searchHandler } from '@locative/forms'
import { createMemoryStore, createPostalDataset } from '@locative/postal-store'
import { axeViolations, describeInBrowser, openPage } from '@locative/test-kit/browser'
import { serveBundle } from '@locative/test-kit/bundle'
import { scratchFolder, workspaceRoot } from '@locative/test-kit/files'
import { compile } from 'svelte/compiler'
import { safeParseAsync } from 'valibot'
import { expect, test } from 'vitest'
import { compileScript, parse } from 'vue/compiler-sfc'
import { bin, read, run } from './workspace.ts'

// The recipes find Locative one folder up, and the other libraries beside them.
const root = scratchFolder()
const project = join(root, 'project')
mkdirSync(project)
symlinkSync(join(workspaceRoot, 'node_modules'), join(root, 'node_modules'))
symlinkSync(join(import.meta.dirname, '../node_modules'), join(project, 'node_modules'))
writeFileSync(join(project, 'package.json'), '{ "type": "module" }')
writeFileSync(join(project, 'tsconfig.json'), '{ "compilerOptions": { "jsx": "react-jsx" } }')

function recipe(page, word) {
  const blocks = [...read('packages', page).matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code)
  return blocks.find((code) => code.includes(word))
}

function save(name, code) {
  writeFileSync(join(project, name), code)
  return name
}

const row = { postalCode: '94063', city: 'Redwood City', province: 'CA', lat: 37.5, lon: -122.2 }
const locator = createLocator({ store: createMemoryStore([createPostalDataset({ country: 'us' }, [row])]) })
const redwood = { country: 'us', street: '2010 Broadway St', city: 'Redwood City', province: 'CA', postalCode: '94063' }

/** Opens a page that runs a script. What the script logs counts as an order. */
async function open(script) {
  const origin = await serveBundle(`import '@locative/forms/style.css'\n${script}`, project, (request) => {
    const { pathname } = new URL(request.url)
    if (pathname === '/api/address') return addressHandler(locator)(request)
    if (pathname === '/api/search') return searchHandler(locator)(request)
    // A UI kit writes its styles into the page, which the usual test page forbids.
    const head = '<title>Test</title><link rel="icon" href="data:,"><link rel="stylesheet" href="/stdin.css">'
    const body = '<main><h1>Test</h1><div id="root"></div></main><script type="module" src="/stdin.js"></script>'
    return new Response(`<!doctype html><html lang="en">${head}${body}`, {
      headers: { 'content-type': 'text/html; charset=utf-8' },
    })
  })
  const { page, problems } = await openPage()
  await page.addInitScript(
    'window.orders = []; console.log = (order) => orders.push(JSON.parse(JSON.stringify(order)))',
  )
  await page.goto(origin)
  return { page, problems, orders: () => expect.poll(() => page.evaluate('orders'), { timeout: 20_000 }) }
}

const inReact = (file, name) => `import { createElement } from 'react'
  import { createRoot } from 'react-dom/client'
  import { ${name} } from './${file}'
  createRoot(document.querySelector('#root')).render(createElement(${name}))`

const frameworks = {
  Vue() {
    const { descriptor } = parse(recipe('forms/help/frameworks.md', '<script setup>'), {
      templateParseOptions: { isCustomElement },
    })
    const options = { id: 'order', inlineTemplate: true, templateOptions: { compilerOptions: { isCustomElement } } }
    return `import { createApp } from 'vue'
      import Order from './${save('vue.js', compileScript(descriptor, options).content)}'
      createApp(Order, { onOrder: console.log }).mount('#root')`
  },
  Svelte() {
    const { js, warnings } = compile(recipe('forms/help/frameworks.md', '$props()'), { name: 'Order' })
    expect(warnings).toEqual([])
    return `import { mount } from 'svelte'
      import Order from './${save('svelte.js', js.code)}'
      mount(Order, { target: document.querySelector('#root'), props: { onOrder: console.log } })`
  },
}
const isCustomElement = (tag) => tag.startsWith('locative-')

async function tryBanana(page) {
  await page.getByLabel('Street address').fill(redwood.street)
  await page.getByLabel('ZIP code').fill('banana')
  await page.getByLabel('City').fill(redwood.city)
  await page.getByLabel('State').focus()
  await page.getByLabel('State').selectOption('us-CA')
  await page.getByText('ZIP code is not valid').waitFor()
  await page.getByRole('button', { name: 'Order' }).click()
  await page.locator('[name$="[postalCode]"]:focus').waitFor()
  await page.getByLabel('ZIP code').fill('94063')
  await page.locator('.locative-error').waitFor({ state: 'detached' })
  await page.getByRole('button', { name: 'Order' }).click()
}

describeInBrowser('the manual’s recipes', () => {
  test.each(Object.keys(frameworks))(
    '%s fills the form from a search, and orders only a right address',
    async (name) => {
      const { page, problems, orders } = await open(frameworks[name]())
      await page.getByLabel('Find a town').fill('94063')
      await page.getByRole('option', { name: /Redwood/ }).click()
      await expect.poll(() => page.getByLabel('City').inputValue(), { timeout: 20_000 }).toBe('Redwood City')
      await tryBanana(page)
      await orders().toEqual([redwood])
      expect(problems).toEqual([])
    },
  )

  const hookForm = recipe('react/help/address.md', 'useController')

  test('react-hook-form orders only a right address', async () => {
    const { page, problems, orders } = await open(inReact(save('hook-form.tsx', hookForm), 'Checkout'))
    await tryBanana(page)
    await orders().toEqual([redwood])
    expect(problems).toEqual([])
  })

  const withoutCountry = hookForm.replace("import '@locative/country-us'\n", '')

  test('with the country’s import forgotten, its schema refuses the order', async () => {
    const { page, orders } = await open(inReact(save('forgotten.tsx', withoutCountry), 'Checkout'))
    await tryBanana(page)
    await page.getByText('Addresses in this country (United States) are not accepted.').waitFor()
    await orders().toEqual([])
  })

  test('with no rules in its schema at all, the fields still hold a wrong address back', async () => {
    const lenient = withoutCountry.replace('zodLocation(rules)', 'zodLocation()')
    const { page, orders } = await open(inReact(save('lenient.tsx', lenient), 'Checkout'))
    await tryBanana(page)
    await orders().toMatchObject([{ postalCode: '94063' }])
  })

  test('Material UI’s inputs suggest, fill and show errors', async () => {
    const { page, problems } = await open(inReact(save('mui.tsx', recipe('react/help/address.md', '@mui/')), 'Address'))
    await page.getByLabel('ZIP code').fill('banana')
    await page.getByRole('combobox', { name: 'City' }).fill('Redw')
    await page.locator('.Mui-error [name$="[postalCode]"]').waitFor()
    await page.getByRole('option', { name: /Redwood/ }).waitFor()
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key)
    await page.locator('.locative-error').waitFor({ state: 'detached' })
    const filled = await Promise.all(['ZIP code', 'State'].map((label) => page.getByLabel(label).inputValue()))
    expect(filled).toEqual(['94063', 'us-CA'])
    expect([await axeViolations(page), problems]).toEqual([[], []])
  })
})

test('valibot gives the normalized address, or issues on their paths', async () => {
  const { order } = await import(
    /* @vite-ignore */ join(project, save('valibot.ts', recipe('forms/help/schemas.md', 'valibot')))
  )
  onMissingCountry(null)
  const check = (ship) => safeParseAsync(order, { email: 'orders@example.com', ship })
  const paths = async (ship) => (await check(ship)).issues.map(({ path }) => path.map(({ key }) => key).join('.'))
  expect((await check({ ...redwood, province: 'california' })).output.ship).toEqual(redwood)
  expect(await paths({ ...redwood, city: '', postalCode: 'banana' })).toEqual(['ship.city', 'ship.postalCode'])
  expect(await paths({ ...redwood, country: 'se' })).toEqual(['ship.country'])
})

const types = `import type { Bounds, Locator, SearchResult } from '@locative/core'
  import { type AddressOptions, createAddressController, createPlaceSearch, type PlaceSearchHost } from '@locative/forms/controller'
  import type { LocativeAddress, LocativeSearch } from '@locative/forms/element'
  import type {} from '@locative/forms/jsx'
  import { AddressFields, type AddressFieldsProps, PlaceSearch, type PlaceSearchProps, usePlaceSearch } from '@locative/react'
  import { AddressElement, SearchElement } from '@locative/react/elements'
  import type { ComponentProps } from 'react'

  declare const ten: Omit<Locator, 'search' | 'parse' | 'reverse'>
  declare const searcher: Pick<Locator, 'search'>
  declare const [address, search]: [LocativeAddress, LocativeSearch]
  declare const [options, host, fields, box]: [AddressOptions, PlaceSearchHost, AddressFieldsProps, PlaceSearchProps]

  // A form takes a locator that has what it uses, and what released callers read is still a whole one.
  address.locator = ten
  search.locator = searcher
  createAddressController({ options: () => ({ locator: ten }), read: () => ({}), write() {}, onError() {} })
  export const taking = [<AddressFields locator={ten} />, <AddressElement locator={ten} />, <locative-address locator={ten} />, <PlaceSearch locator={searcher} />]
  export const readBack = (element: LocativeAddress): (Locator | undefined)[] => [element.locator, options.locator, host.options().locator, fields.locator, box.locator]

  // Only who asks for kinds gets others.
  export const released: [readonly SearchResult[], SearchResult | null] = [createPlaceSearch(host).getState().items, usePlaceSearch(box).place]
  export const onSelect: ComponentProps<typeof PlaceSearch>['onSelect'] = (place): SearchResult => place
  export const plain = [<PlaceSearch {...box} />, <AddressFields {...fields} />, <PlaceSearch onSelect={(place): SearchResult => place} />, <SearchElement onSelect={(place): SearchResult => place} />]
  export const regions = [<PlaceSearch kinds={['country']} onSelect={(place): Bounds => place.bounds} />, <SearchElement kinds={['province']} onSelect={(place): Bounds => place.bounds} />]
  export const street: string | undefined = usePlaceSearch({ kinds: ['address'] }).place?.street
  createPlaceSearch({ options: () => ({ kinds: ['country'] }), onSelect: (place): Bounds => place.bounds, onError() {} })
  // @ts-expect-error
  export const wrong = <PlaceSearch kinds={['country']} onSelect={(place: SearchResult) => place} />`

test('the recipes compile, forms take older locators, and places have the kinds that were asked for', async () => {
  const files = [
    save('css.d.ts', "declare module '*.css'"),
    save('types.tsx', types),
    save('typed-valibot.ts', recipe('forms/help/schemas.md', 'valibot')),
    save('typed-mui.tsx', recipe('react/help/address.md', '@mui/')),
  ]
  const options = [
    '--ignoreConfig',
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--jsx',
    'react-jsx',
    '--module',
    'preserve',
  ]
  expect(await run(project, bin('tsc'), ...options, ...files)).toBe('')
})
