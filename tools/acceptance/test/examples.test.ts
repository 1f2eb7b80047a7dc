import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { axeViolations, describeInBrowser, openPage } from '@locative/test-kit/browser'
import { workspaceRoot } from '@locative/test-kit/files'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { packAll } from './installing.ts'
import { read } from './workspace.ts'

const poll = (check) => expect.poll(check, { timeout: 30_000 })
const servers = []
let install

beforeAll(async () => {
  install = await packAll()
})

afterAll(async () => {
  for (const server of servers.filter(({ exitCode }) => exitCode === null)) {
    // npm runs the server as a child of its own, so the whole group ends.
    process.kill(-server.pid, 'SIGKILL')
    await once(server, 'exit')
  }
})

/** Copies an example out of the checkout, installs its dependencies from tarballs, and runs `npm start`. Gives its origin. */
async function start(name, extraFiles = {}) {
  const { dependencies, devDependencies } = JSON.parse(read('examples', name, 'package.json'))
  const wanted = Object.entries({ ...dependencies, ...devDependencies }).map((pair) => pair.join('@'))
  const project = await install('pnpm', wanted)
  const filter = (path) => !['node_modules', '.next'].includes(basename(path))
  cpSync(join(workspaceRoot, 'examples', name), project, { recursive: true, filter })
  for (const [path, text] of Object.entries(extraFiles)) {
    mkdirSync(dirname(join(project, path)), { recursive: true })
    writeFileSync(join(project, path), text)
  }
  const env = { ...process.env, PORT: '0', NODE_ENV: 'production', NO_COLOR: '1' }
  const server = spawn('npm', ['start', '--no-update-notifier'], { cwd: project, env, detached: true })
  servers.push(server)
  return new Promise((resolve, reject) => {
    let output = ''
    function onOutput(text) {
      output += text
      const origin = /http:\/\/127\.0\.0\.1:\d+(?=\s)/.exec(output)?.[0]
      if (origin) resolve(origin)
    }
    for (const stream of [server.stdout, server.stderr]) stream.on('data', onOutput)
    server.on('exit', () => reject(new Error(`${name} stopped:\n${output}`)))
  })
}

// Next.js is slow to build, so the pages that try the elements in it go into the example's one build.
const elementsPage = `'use client'
  import '@locative/country-us'
  import '@locative/forms/element'
  import { createLocator, type Location } from '@locative/core'
  import type {} from '@locative/forms/jsx'
  import { createMemoryStore, createPostalDataset } from '@locative/postal-store'
  import { PlaceSearch } from '@locative/react'
  import { SearchElement } from '@locative/react/elements'
  import { useState } from 'react'

  const row = { postalCode: '94063', city: 'Redwood City', lat: 37.5, lon: -122.2 }
  const locator = createLocator({ store: createMemoryStore([createPostalDataset({ country: 'us' }, [row])]) })

  export default function Elements() {
    const [value, setValue] = useState<Location>({ country: 'us', street: '1 Main St' })
    const [found, setFound] = useState<string[]>([])
    return (
      <form>
        <locative-address locator={locator} value={value} onInput={(event) => setValue(event.currentTarget.value)} />
        <locative-search locator={locator} label="Element" onlocative-select={({ detail }) => setFound([...found, detail.city])} />
        <SearchElement locator={locator} label="Wrapper" onSelect={({ city }) => setFound([...found, city])} />
        <PlaceSearch locator={locator} label="Component" onSelect={({ city }) => setFound([...found, city])} />
        <output>{JSON.stringify({ value, found })}</output>
      </form>
    )
  }`
const extraPages = {
  'app/elements/page.tsx': elementsPage,
  // This one is rendered for each request, and streams in a Suspense boundary.
  'app/streamed/loading.tsx': 'export default function Loading() { return <p>Loading</p> }',
  'app/streamed/page.tsx': `import { connection } from 'next/server'
    import Elements from '../elements/page'
    export default async function Streamed() {
      await connection()
      await new Promise((resolve) => setTimeout(resolve, 300))
      return <Elements />
    }`,
}

describeInBrowser('the Next.js checkout', () => {
  let origin
  beforeAll(async () => {
    origin = await start('next-checkout', extraPages)
  }, 900_000)

  test('renders the country’s fields on the server', async () => {
    const { page } = await openPage({ javaScriptEnabled: false })
    await page.goto(origin)
    expect(await page.getByLabel('State').locator('option').allTextContents()).toContain('California')
  })

  test('shows nested errors, fills from a code, and places the order', async () => {
    const { page, problems } = await openPage()
    await page.goto(origin)
    await page.locator('[data-locative-layout]').waitFor({ state: 'detached' })
    await page.getByLabel('Email').fill('orders@example.com')
    await page.getByRole('button').click()
    await page.getByText('ZIP code is required.').waitFor()
    await poll(() => page.evaluate(() => document.activeElement.name)).toBe('ship[name]')
    expect(await axeViolations(page)).toEqual([])

    await page.keyboard.type('Reception')
    await page.getByText('Name is required.').waitFor({ state: 'detached' })
    expect(await page.locator('.locative-error').count()).toBe(4)
    await page.locator('[name="ship[street]"]').fill('2010 Broadway St')
    await page.getByLabel('ZIP code').pressSequentially('94063')
    await poll(() => page.getByLabel('City').inputValue()).toBe('Redwood City')
    await poll(() => page.locator('.locative-error').count()).toBe(0)
    await page.getByRole('button').click()
    expect(await page.locator('address').textContent()).toBe(
      'Reception\n2010 Broadway St\nRedwood City, CA 94063\nUnited States',
    )
    expect(problems).toEqual([])
  })

  test.each(['elements', 'streamed'])('the elements keep their properties at hydration, on /%s', async (path) => {
    const { page, problems } = await openPage()
    await page.goto(`${origin}/${path}`)
    await poll(() => page.locator('[name="location[street]"]').inputValue()).toBe('1 Main St')
    await page.getByLabel('ZIP code').pressSequentially('94063')
    for (const label of ['Wrapper', 'Element', 'Component']) {
      await page.getByLabel(label).fill('94063')
      await page.getByRole('option', { name: /Redwood/ }).click()
    }
    await poll(async () => JSON.parse(await page.locator('output').textContent())).toEqual({
      value: { country: 'us', street: '1 Main St', city: 'Redwood City', province: 'CA', postalCode: '94063' },
      found: ['Redwood City', 'Redwood City', 'Redwood City'],
    })
    expect(problems).toEqual([])
  })

  // On about one load in three with slow scripts, Next.js defines the elements before it starts React.
  test('the elements wait for React when the scripts come after the page', async () => {
    for (let load = 0; load < 8; load++) {
      const { page, problems } = await openPage()
      await page.route('**/_next/static/**/*.js', async (route) => {
        await new Promise((resolve) => setTimeout(resolve, 250))
        await route.fallback()
      })
      await page.goto(`${origin}/elements`)
      await poll(() => page.locator('[name="location[street]"]').inputValue()).toBe('1 Main St')
      expect(problems).toEqual([])
    }
  })
})
