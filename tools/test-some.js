// `npm run test:some -- packages/forms` builds only what those tests import, and runs them. `npm run watch` goes on to
// run them again after each change. It is plain JavaScript, since it runs before anything is installed.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, statSync, watch } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'

const given = process.argv.slice(2)
const isWatching = given.includes('--watch')
const forVitest = given.filter((argument) => argument !== '--watch')
const paths = forVitest.filter((argument) => existsSync(argument))
if (paths.length === 0) {
  console.error('Name a package’s folder or a test file, such as packages/forms.')
  process.exit(2)
}

/** These find the installed countries when they run, so no import tells of them. */
const withEveryCountry = ['cli', 'demo']

const packageOf = (path) => relative('.', path).split(sep)[1]

function testFilesIn(path) {
  if (statSync(path).isFile()) return [path]
  const folder = existsSync(join(path, 'test')) ? join(path, 'test') : path
  return readdirSync(folder, { recursive: true }).flatMap((name) => (/\.tsx?$/.test(name) ? join(folder, name) : []))
}

/** The packages that the tests name, also by way of the files that they import. `@locative/country-${code}` is a pattern. */
function neededPackages() {
  const names = new Set(paths.map(packageOf))
  const files = new Set(paths.flatMap(testFilesIn))
  for (const file of files) {
    const code = readFileSync(file, 'utf8').replace(/^ *(\/\/|\/?\*).*/gm, '')
    for (const [, name, rest] of code.matchAll(/['`]@locative\/([\w-]*)(\$\{)?/g)) names.add(rest ? `${name}*` : name)
    for (const [, path] of code.matchAll(/from '(\.[^']+\.tsx?)'/g)) files.add(join(dirname(file), path))
  }
  if (withEveryCountry.some((name) => names.has(name))) names.add('country-*').add('towns-world')
  return [...names].filter(Boolean)
}

const npm = (...parameters) =>
  spawnSync(process.execPath, [process.env.npm_execpath, ...parameters], { stdio: 'inherit' }).status ?? 1
const build = (names, ...flags) =>
  npm('run', '-s', 'build', '--', ...flags, ...names.map((name) => `--filter=@locative/${name}`))
const test = () => npm('exec', '--', 'vitest', 'run', ...forVitest)

/** Only the package that changed is built again. Those that import it load the new files as they are. */
function testAfterChanges() {
  const changed = new Set()
  let timer
  const again = () => {
    const names = [...changed]
    changed.clear()
    if (names.length === 0 || build(names, '--only') === 0) test()
    console.log('Waiting for a change. Ctrl+C stops.')
  }
  const owners = ['apps', 'packages', 'tools'].flatMap((group) => readdirSync(group).map((name) => join(group, name)))
  for (const folder of owners.flatMap((owner) => [join(owner, 'src'), join(owner, 'test')]).filter(existsSync)) {
    watch(folder, { recursive: true }, () => {
      if (folder.endsWith('src')) changed.add(packageOf(folder))
      clearTimeout(timer)
      timer = setTimeout(again, 200)
    })
  }
  console.log('Waiting for a change. Ctrl+C stops.')
}

const needed = neededPackages()
const needsAll = needed.some((name) => ['acceptance', 'bench', 'site', '*'].includes(name))
process.exitCode = (needsAll ? npm('run', '-s', 'setup:all') : npm('run', '-s', 'deps') || build(needed)) || test()
if (isWatching) testAfterChanges()
