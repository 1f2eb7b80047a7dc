import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { promisify } from 'node:util'
import { axeViolations, describeInBrowser, openPage } from '@locative/test-kit/browser'
import { scratchFolder, workspaceRoot } from '@locative/test-kit/files'
import { serve } from '@locative/test-kit/server'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { packAll } from './installing.ts'
import { read } from './workspace.ts'

const example = join(workspaceRoot, 'examples/store-finder')
const folder = scratchFolder()
const poll = (check) => expect.poll(check, { timeout: 30_000 })
const build = (...parameters) =>
  promisify(execFile)(process.execPath, [join(example, 'build.js'), ...parameters], { cwd: folder })
const names = (page) => page.locator('h3').allTextContents()

const markup = '<img src=x onerror=alert(1)> "$&'
const rows = [
  ['Branch', 'Street', 'City', 'State', 'ZIP', 'Latitude', 'Longitude', 'Phone', 'Website', 'Rent'],
  [markup, '1 Elm St', 'Bostn', 'MA', '02114', '42.36', '', 'Ask <b>', 'javascript:alert(1)', 'Secret'],
  [
    'Harbour',
    '2 Elm St',
    'Portland',
    'ME',
    '04101',
    '43.6561',
    '-70.2528',
    '(207) 555-0100',
    'example.com/a',
    'Secret',
  ],
  ['Two towns', '3 Elm St', 'Houston', '', '94063'],
  ['Which one', '4 Elm St', 'Portland'],
  ['Far pin', '5 Elm St', 'Boston', 'MA', '02114', '34.05', '-118.24'],
  ['Online only'],
]

test('leaves a folder with other files alone', async () => {
  writeFileSync(join(folder, 'index.html'), 'Mine')
  await expect(build(join(example, 'stores.csv'), '-o', '.')).rejects.toThrow('has other files')
  expect(readFileSync(join(folder, 'index.html'), 'utf8')).toBe('Mine')
})

describeInBrowser('a store finder from a spreadsheet, under a sub-path', () => {
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.json': 'application/json' }
  let report
  let url
  beforeAll(async () => {
    writeFileSync(
      join(folder, 'stores.csv'),
      rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(';')).join('\r\n'),
    )
    report = (await build('stores.csv', '--country', 'us', '--title', '</title><b>Shops', '-o', 'site')).stdout
    const origin = await serve((request) => {
      const file = join(folder, new URL(request.url).pathname.replace(/\/$/, '/index.html'))
      if (!existsSync(file)) return new Response('Not found', { status: 404 })
      return new Response(readFileSync(file), { headers: { 'content-type': types[extname(file)] } })
    })
    url = `${origin}/site/`
  })

  test('reports the rows that it corrected, and those that it could not place', () => {
    const [placed, left] = report.split('Not placed')
    expect(placed).toMatch(/Row 2 .*Bostn was read as Boston/)
    expect(placed.match(/Row \d(?=.*coordinates cannot be read)/g)).toEqual(['Row 2'])
    expect(left.match(/Row \d \(.*?\)(?=: \w)/g)).toEqual([
      'Row 4 (Two towns)',
      'Row 5 (Which one)',
      'Row 6 (Far pin)',
      'Row 7 (Online only)',
    ])
    expect(left).toContain('Placed 2 of 6 stores.')
  })

  test('lists the stores with no JavaScript, keeps text as text, and publishes no other column', async () => {
    const { page } = await openPage({ javaScriptEnabled: false })
    await page.goto(url)
    expect([await page.title(), await names(page), await page.locator('b, img').count()]).toEqual([
      '</title><b>Shops',
      [markup, 'Harbour'],
      0,
    ])
    const links = await Promise.all((await page.locator('li a').all()).map((link) => link.getAttribute('href')))
    expect(links).toEqual([
      expect.stringMatching(/^https:.*Elm/),
      expect.stringMatching(/^https:.*43\.6561/),
      'tel:2075550100',
      'https://example.com/a',
    ])
    expect(await page.content()).not.toContain('Secret')
  })

  test('suggests a town, orders the stores, shows one on the map, and contacts no other host', async () => {
    const { page, problems } = await openPage({ reducedMotion: 'reduce' })
    await page.goto(url)
    await page.getByRole('combobox').fill('portl')
    await page.getByRole('option', { name: /^Portland, ME/ }).click()
    await page.getByRole('heading', { name: /^Near Portland, ME/ }).waitFor()
    expect(await names(page)).toEqual(['Harbour', markup])
    expect(await page.locator('.distance').last().textContent()).toMatch(/^9\d mi$/)

    await page.locator('.here').waitFor()
    await page
      .getByRole('button', { name: /^Map: / })
      .last()
      .click()
    await poll(async () => {
      await page.locator('.locative-map').click()
      return page.locator('.locative-map-popup strong').allTextContents()
    }).toEqual([markup])
    expect([await axeViolations(page), problems]).toEqual([[], []])

    await page.goBack()
    await page.getByRole('heading', { name: '2 stores' }).waitFor()
  })

  test('searches from the URL and from the visitor’s position, and says what it cannot find or load', async () => {
    const { page } = await openPage({ permissions: ['geolocation'], geolocation: { latitude: 44, longitude: -70 } })
    await page.goto(`${url}?q=${encodeURIComponent('<b>qqqq')}`)
    await page.getByText('We cannot find “<b>qqqq”').waitFor()
    await page.route('**/postal/**', (route) => route.abort())
    await page.getByRole('combobox').fill('10001')
    await page.keyboard.press('Enter')
    await page.getByText('The search cannot be loaded').waitFor()
    await page.unroute('**/postal/**')
    await page.keyboard.press('Enter')
    await page.getByRole('heading', { name: /^Near .*10001/ }).waitFor()
    await page.getByRole('button', { name: 'Use my location' }).click()
    await page.getByRole('heading', { name: 'Near you' }).waitFor()
    expect(await names(page)).toEqual(['Harbour', markup])
  })
})

test('a copy, installed from tarballs, builds and serves its sample with npm start', async () => {
  const { dependencies } = JSON.parse(read('examples/store-finder/package.json'))
  const project = await (await packAll())(
    'pnpm',
    Object.entries(dependencies).map((pair) => pair.join('@')),
  )
  cpSync(example, project, { recursive: true, filter: (path) => !['node_modules', 'dist'].includes(basename(path)) })
  const server = spawn('npm', ['start', '--no-update-notifier'], {
    cwd: project,
    env: { ...process.env, PORT: '0' },
    detached: true,
  })
  onTestFinished(async () => {
    if (server.exitCode !== null) return
    // npm runs the server as a child of its own, so the whole group ends.
    process.kill(-server.pid, 'SIGKILL')
    await once(server, 'exit')
  })
  let output = ''
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (text) => {
      output += text
    })
  await expect
    .poll(() => (server.exitCode === null ? output : `Stopped: ${output}`), { timeout: 200_000 })
    .toMatch(/^Stopped|Open http\S+\n/)
  expect(output).toMatch(/Row 16 \(Bayou\).*Placed 14 of 15.*Open /s)
  expect(await (await fetch(/Open (\S+)/.exec(output)[1])).text()).toContain('<h3>Back Bay</h3>')
  expect(readdirSync(join(project, 'dist')).sort()).toEqual(['assets', 'index.html', 'map', 'postal', 'towns.json'])
}, 600_000)
