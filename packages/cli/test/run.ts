import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@locative/test-kit/files'

export const folder = scratchFolder()

export function file(name, content) {
  writeFileSync(join(folder, name), content)
  return name
}

export function locative(line, env = {}) {
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      [join(import.meta.dirname, '../bin.js'), ...line.split(' ')],
      { cwd: folder, env: { ...process.env, ...env } },
      (error, out, err) => resolve({ code: error?.code ?? 0, out, err }),
    ),
  )
}

export const json = async (line) => JSON.parse((await locative(`${line} --json`)).out)
