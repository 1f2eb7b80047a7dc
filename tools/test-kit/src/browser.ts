import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import axe from 'axe-core'
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core'
import { afterAll, onTestFinished } from 'vitest'
import { describeUnless } from './needs.ts'

/** The headless shell comes first, since it opens a page in half the time. */
const programs = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome']
const folders = (process.env.PATH ?? '').split(delimiter)
const executablePath =
  process.env.CHROMIUM_PATH ??
  programs.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path))

let browser: Promise<Browser> | undefined
afterAll(async () => (await browser)?.close())

/** A suite that needs Chromium. */
export function describeInBrowser(name: string, suite: () => void): void {
  describeUnless(executablePath ? null : 'no Chromium on the PATH; set CHROMIUM_PATH', name, suite)
}

/** A page, and what went wrong on it. */
export interface TestPage {
  readonly page: Page
  /** Uncaught errors, console errors and requests to other hosts. */
  readonly problems: string[]
}

/** Playwright acts on what is visible, so hiding a page until its scripts have run keeps a click from coming before them. */
function hideUntilScripted(): void {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync('html { visibility: hidden }')
  document.adoptedStyleSheets = [sheet]
  addEventListener('DOMContentLoaded', () => sheet.replaceSync(''))
}

/** A page in a fresh profile that reaches loopback only. It closes after the test. */
export async function openPage(options: BrowserContextOptions = {}): Promise<TestPage> {
  browser ??= chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  })
  const context = await (await browser).newContext(options)
  onTestFinished(() => context.close())
  if (options.javaScriptEnabled !== false) await context.addInitScript(hideUntilScripted)
  const problems: string[] = []
  await context.route(
    ({ hostname }) => hostname !== '127.0.0.1' && hostname !== 'localhost',
    (route) => {
      problems.push(`Blocked: ${route.request().url()}`)
      return route.abort()
    },
  )
  const page = await context.newPage()
  page.on('pageerror', (error) => problems.push(String(error)))
  page.on('console', (message) => {
    if (message.type() === 'error') problems.push(message.text())
  })
  return { page, problems }
}

/** What axe finds on the page, as one line for each element at fault. */
export async function axeViolations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()')
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  )
}
