import { openPage } from '@locative/test-kit/browser'
import { scratchDatabase } from '@locative/test-kit/databases'
import { scratchFolder } from '@locative/test-kit/files'
import { account, startDemo, visitor } from './demo.ts'

/** A new demo with its admin. `open` shows a page to a visitor, and `openAsAdmin` to the admin. */
export async function demoToBrowse() {
  const mapFiles = scratchFolder()
  const { origin, setup } = await startDemo((await scratchDatabase('sqlite')).url, { MAP_FILES: mapFiles })
  const admin = visitor(origin)
  await admin(setup, account('admin'))

  async function open(path, options = {}, cookies = []) {
    const opened = await openPage({ baseURL: origin, reducedMotion: 'reduce', ...options })
    await opened.page.context().addCookies(cookies)
    await opened.page.goto(path)
    return opened
  }
  const [name, value] = admin.jar.cookie.split('=')
  return {
    origin,
    mapFiles,
    admin,
    open,
    openAsAdmin: (path, options) => open(path, options, [{ name, value, url: origin }]),
  }
}
