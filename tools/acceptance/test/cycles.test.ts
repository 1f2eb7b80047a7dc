import { existsSync, readdirSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { workspaceRoot } from '@locative/test-kit/files'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { filesIn, read } from './workspace.ts'

const sources = ['apps', 'packages', 'tools']
  .flatMap((group) => readdirSync(join(workspaceRoot, group)).map((name) => join(group, name, 'src')))
  .filter((folder) => existsSync(join(workspaceRoot, folder)))

/** Every import between a folder's own files, as `[from, to]`. Lazy imports count too. */
function importsIn(folder, { types }) {
  return filesIn(folder, /\.tsx?$/).flatMap((file) =>
    ts
      .preProcessFile(types ? read(file) : read(file).replace(/^(import|export) type \{[^}]*\} from .*/gm, ''))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => [file, join(dirname(file), fileName)].map((path) => relative(folder, path))),
  )
}

/** An import as seen from the folder that holds both ends: `a/b/c.ts` to `a/d.ts` is `a/b` to `a/d.ts`. */
function betweenSiblings(ends) {
  const [from, to] = ends.map((path) => path.split(sep))
  const depth = from.findIndex((part, at) => part !== to[at]) + 1
  return [from, to].map((parts) => parts.slice(0, depth).join('/'))
}

/** The circles among sibling files and folders, each as the imports that close it. Any circle of files is one of them. */
function circlesIn(imports) {
  const graph = new Map()
  for (const ends of imports) {
    const [from, to] = betweenSiblings(ends)
    graph.set(from, (graph.get(from) ?? new Map()).set(to, ends.join(' imports ')))
  }
  const circles = []
  const finished = new Set()
  function visit(node, trail) {
    const start = trail.findIndex((step) => step.from === node)
    if (start >= 0) circles.push(trail.slice(start).map(({ cause }) => cause))
    if (start >= 0 || finished.has(node)) return
    for (const [next, cause] of graph.get(node) ?? []) visit(next, [...trail, { from: node, cause }])
    finished.add(node)
  }
  for (const node of graph.keys()) visit(node, [])
  return circles.map((causes) => causes.join('; '))
}

// A package's interfaces, such as `Country`, name types from the folders that build on them, so there only code counts.
test.each(sources)('imports run one way in %s', (folder) => {
  expect(circlesIn(importsIn(folder, { types: !folder.startsWith('packages') }))).toEqual([])
})

test.each([
  ['two files', 'a.ts b.ts, b.ts a.ts', 1],
  ['two folders, through different files', 'a/x.ts b/x.ts, b/y.ts a/y.ts', 1],
  ['three folders inside another', 'f/a/x.ts f/b/x.ts, f/b/y.ts f/c/x.ts, f/c/y.ts f/a/y.ts', 1],
  ['a file and a folder', 'a.ts b/x.ts, b/y.ts a.ts', 1],
  ['a diamond', 'a.ts b.ts, a.ts c/x.ts, b.ts d.ts, c/x.ts d.ts', 0],
])('the check counts the circles of %s', (_, imports, count) => {
  expect(circlesIn(imports.split(', ').map((ends) => ends.split(' ').map((path) => join(path))))).toHaveLength(count)
})

test('the check sees the imports of real files', () => {
  expect(importsIn(join('apps', 'demo', 'src'), { types: false })).toContainEqual(['main.ts', 'app.ts'])
})
