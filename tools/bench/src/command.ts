import { join } from 'node:path'
import { inNewProcess, root } from './measure.ts'

/** Runs the `locative` command in a new process, and gives its milliseconds and peak megabytes. */
export function locative(...argv: string[]): [number, number] {
  const main = JSON.stringify(join(root, 'packages/cli/dist/main.js'))
  return inNewProcess(
    `process.execArgv.length = 0; process.stderr.write = () => true; process.argv.push('locative', ...${JSON.stringify(argv)}); await import(${main})`,
  )
}
