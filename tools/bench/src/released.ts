import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'
import { root } from './measure.ts'

export const releasedCommit = 'f3b9350'

/** A built checkout of the last release: the one that `LOCATIVE_RELEASED` names, or one that is made once and kept. */
export function releasedCheckout(): string {
  if (process.env.LOCATIVE_RELEASED) return process.env.LOCATIVE_RELEASED
  // Outside the workspace, where it would find today's country packages beside its own.
  const folder = join(tmpdir(), `locative-${releasedCommit}-${userInfo().username}`)
  const mark = join(folder, 'built')
  if (existsSync(mark)) return folder
  console.error(`Building ${releasedCommit} in ${folder}, which takes a few minutes the first time…`)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { mode: 0o700 })
  const archive = execFileSync('git', ['archive', releasedCommit], { cwd: root, maxBuffer: 1e9 })
  execFileSync('tar', ['-x'], { cwd: folder, input: archive })
  execFileSync('npm', ['run', '-s', 'setup'], { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] })
  writeFileSync(mark, '')
  return folder
}
