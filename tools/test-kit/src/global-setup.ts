import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Makes the folder in which the test files of one run share what is slow to make. */
export default function setUp(): () => void {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'locative-run-')))
  process.env.LOCATIVE_RUN_FOLDER = folder
  return () => rmSync(folder, { recursive: true, force: true })
}
