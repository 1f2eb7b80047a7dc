// Publishes the packages as they are built, each with its published manifest. Its arguments go to `pnpm publish`.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './countries.ts'
import { publishedManifest } from './manifest.ts'

const packages = readdirSync(join(root, 'packages')).map((name) => {
  const path = join(root, 'packages', name, 'package.json')
  return { directory: `packages/${name}`, path, text: readFileSync(path, 'utf8') }
})

// Ctrl-C ends pnpm, and this process then puts the manifests back.
process.on('SIGINT', () => {})
try {
  for (const { directory, path, text } of packages) {
    writeFileSync(
      path,
      `${JSON.stringify(publishedManifest(JSON.parse(text), root, directory, process.env), null, 2)}\n`,
    )
  }
  const publish = ['--recursive', 'publish', '--no-git-checks', '--ignore-scripts', ...process.argv.slice(2)]
  const options = { cwd: root, stdio: 'inherit', shell: process.platform === 'win32' } as const
  process.exitCode = spawnSync('npm', ['run', '-s', 'pnpm', '--', ...publish], options).status ?? 1
} finally {
  for (const { path, text } of packages) writeFileSync(path, text)
}
