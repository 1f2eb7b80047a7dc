import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder, workspaceRoot } from '@locative/test-kit/files'
import { fillOnce, sharedFolder } from './once.ts'
import { serveRegistry } from './registry.ts'
import { packages, read, run } from './workspace.ts'

const folder = scratchFolder()
const { packageManager } = JSON.parse(read('package.json'))

export const tarballOf = (name) =>
  join(
    sharedFolder('tarballs'),
    `locative-${name}-${packages.find((found) => found.name === name).manifest.version}.tgz`,
  )

/** Packs every package as a release does. Gives a function that installs into a new project, from loopback only. */
export async function packAll() {
  // The set-up left pnpm in npx's cache.
  const pnpm = (await run(folder, 'npx', '--offline', '--yes', '-p', packageManager, '-c', 'command -v pnpm')).trim()
  const pack = ['--filter', './packages/*', '--config.ignore-scripts=true', 'pack', '--pack-destination']
  await fillOnce('tarballs', (destination) => run(workspaceRoot, pnpm, ...pack, destination))
  const registry = await serveRegistry(tarballOf)
  const commands = {
    npm: ['npm', 'install', '--no-audit', '--no-fund', '--no-update-notifier', `--cache=${join(folder, 'npm-cache')}`],
    // With nothing hoisted, a package can reach only what it declares.
    pnpm: [
      pnpm,
      'add',
      '--config.hoist=false',
      '--config.update-notifier=false',
      `--store-dir=${join(folder, 'store')}`,
      `--config.cache-dir=${join(folder, 'pnpm-cache')}`,
    ],
  }
  let projects = 0
  return async (manager, names) => {
    const project = join(folder, `project-${++projects}`)
    mkdirSync(project)
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }')
    await run(project, ...commands[manager], `--registry=${registry}`, '--ignore-scripts', ...names)
    return project
  }
}
