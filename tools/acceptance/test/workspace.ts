import { execFile } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { workspaceRoot } from '@locative/test-kit/files'

export const read = (...path) => readFileSync(join(workspaceRoot, ...path), 'utf8')
export const filesIn = (folder, pattern) =>
  readdirSync(join(workspaceRoot, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name))
export const packages = readdirSync(join(workspaceRoot, 'packages')).map((name) => ({
  name,
  manifest: JSON.parse(read('packages', name, 'package.json')),
}))
/** A package's JavaScript entry points, each with its declaration file. Japan stands for a pattern's countries. */
export const entryPoints = ({ name, exports }) =>
  Object.entries(exports)
    .map(([path, file]) => [path, file.default ?? file].map((text) => text.replace('*', 'jp')))
    .filter(([, file]) => file.endsWith('.js'))
    .map(([path, file]) => ({ specifier: name + path.slice(1), types: file.replace(/js$/, 'd.ts') }))
export const examplesIn = (page) => [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map((match) => match[1])
export const bin = (name) => join(workspaceRoot, 'node_modules/.bin', name)

export async function run(cwd, command, ...parameters) {
  const done = await promisify(execFile)(command, parameters, { cwd, maxBuffer: 1e8, timeout: 200_000 }).catch(
    (error) => {
      throw new Error(`${command} failed:\n${error.stdout}${error.stderr}`)
    },
  )
  return done.stdout
}
