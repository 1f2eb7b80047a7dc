import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { workspaceRoot } from '@locative/test-kit/files'
import { serve } from '@locative/test-kit/server'
import { fillOnce } from './once.ts'
import { packages, run } from './workspace.ts'

const store = join(workspaceRoot, 'node_modules/.pnpm')

/** The folders of an outside package's versions in the checkout. */
function installed(name) {
  return readdirSync(store)
    .filter((entry) => entry.startsWith(`${name.replace('/', '+')}@`))
    .map((entry) => join(store, entry, 'node_modules', name))
}

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** A package as it is installed, without the sources and objects of a native module that is already compiled. */
async function repack(from) {
  const { name, version } = manifestIn(from)
  const filter = (path) =>
    !/^\/(node_modules|deps|build\/Release\/(obj|obj\.target|sqlite3\.a))$/.test(path.slice(from.length))
  const folder = await fillOnce(`${name}@${version}`, async (empty) => {
    cpSync(from, join(empty, 'package'), { recursive: true, filter })
    await run(empty, 'tar', '--use-compress-program=gzip -1', '-cf', 'package.tgz', 'package')
  })
  return readFileSync(join(folder, 'package.tgz'))
}

/** Serves our tarballs, and the checkout's copies of all else, as a registry on loopback. Gives its URL. */
export async function serveRegistry(tarballOf) {
  const origin = await serve(async (request) => {
    const [name, wanted] = decodeURIComponent(new URL(request.url).pathname.slice(1)).split(/\/-\/|\.tgz$/)
    const ours = packages.find(({ manifest }) => manifest.name === name)
    const versions = ours
      ? [{ manifest: ours.manifest, pack: () => readFileSync(tarballOf(ours.name)) }]
      : installed(name).map((folder) => ({ manifest: manifestIn(folder), pack: () => repack(folder) }))
    if (versions.length === 0) return new Response('{}', { status: 404 })
    if (wanted) return new Response(await versions.find(({ manifest }) => manifest.version === wanted).pack())
    const listed = versions.map(({ manifest }) => [
      manifest.version,
      { ...manifest, dist: { tarball: `${origin}/${name}/-/${manifest.version}.tgz` } },
    ])
    return Response.json({ name, 'dist-tags': { latest: listed.at(-1)[0] }, versions: Object.fromEntries(listed) })
  })
  return origin
}
