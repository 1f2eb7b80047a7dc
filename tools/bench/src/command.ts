import { join } from 'node:path'
import { inNewProcess, root } from './measure.ts'

/** Runs a checkout's `locative` command in a new process, and gives its milliseconds and peak megabytes. */
export function locativeOf(checkout: string, ...argv: string[]): [number, number] {
  const main = JSON.stringify(join(checkout, 'packages/cli/dist/main.js'))
  // The command finds its countries from the working folder, and must find those of its own checkout.
  const folder = JSON.stringify(join(checkout, 'tools/bench'))
  return inNewProcess(
    `process.chdir(${folder}); process.execArgv.length = 0; process.stderr.write = () => true; process.argv.push('locative', ...${JSON.stringify(argv)}); await import(${main}); if (process.exitCode) throw new Error('The command failed.')`,
  )
}

export const locative = (...argv: string[]): [number, number] => locativeOf(root, ...argv)
