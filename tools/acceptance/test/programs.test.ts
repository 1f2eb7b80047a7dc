import { copyFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { scratchFolder, workspaceRoot } from '@locative/test-kit/files'
import { beforeAll, expect, test } from 'vitest'
import { bin, filesIn, read, run } from './workspace.ts'

// Each release has a program that uses it as callers, mocks and wrappers do. Its .txt is what that release printed.
const programs = filesIn('tools/acceptance/test/programs', /\.ts$/)
const folder = scratchFolder()

beforeAll(async () => {
  symlinkSync(join(workspaceRoot, 'node_modules'), join(folder, 'node_modules'))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  for (const program of programs) copyFileSync(join(workspaceRoot, program), join(folder, basename(program)))
  const options = ['--strict', '--skipLibCheck', '--types', 'node', '--module', 'nodenext']
  await run(folder, bin('tsc'), ...options, ...programs.map((program) => basename(program)))
})

test.each(programs)('%s compiles, and prints what it did', async (program) => {
  const output = await run(folder, process.execPath, basename(program).replace(/ts$/, 'js'))
  expect(output).toBe(read(program.replace(/ts$/, 'txt')))
})

test('every release with a stored database has a program', () => {
  const releases = filesIn('tools/acceptance/test/releases', /\.sql$/).map((file) => basename(file, '.sql'))
  expect(programs.map((file) => basename(file, '.ts'))).toEqual(releases)
})
