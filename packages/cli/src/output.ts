import { createWriteStream, openSync, rmSync, statSync } from 'node:fs'
import { rename } from 'node:fs/promises'
import { constants } from 'node:os'
import { pipeline } from 'node:stream/promises'
import { LocativeError } from '@locative/core'
import type { Command } from 'commander'

export const exitCodes = { failed: 1, usage: 2 }

/** Text from a file must not steer the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ')

/** Says something beside the result. */
export function tell(text: string): void {
  progress('')
  process.stderr.write(`${printable(text)}\n`)
}

/** `1 row`, or `2 rows`. */
export const counted = (count: number, one: string, several: string): string =>
  `${count} ${count === 1 ? one : several}`

/** Shows a line that the next one replaces, on a terminal only. */
export function progress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`)
}

export function print(command: Command, value: unknown, text: string): void {
  progress('')
  process.stdout.write(`${command.optsWithGlobals().json ? JSON.stringify(value, null, 2) : printable(text)}\n`)
}

export function table(rows: readonly (readonly (string | number | null)[])[]): string {
  const cells = rows.map((row) => row.map((cell) => String(cell ?? '')))
  const widths = (cells[0] ?? []).map((_, at) =>
    cells.reduce((widest, row) => Math.max(widest, row[at]?.length ?? 0), 0),
  )
  return cells
    .map((row) =>
      row
        .map((cell, at) => cell.padEnd(widths[at] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n')
}

const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** A signal that stops this work ends the process in order, so that the work can remove its draft on `exit`. */
export async function stoppingInOrder<T>(work: () => Promise<T>): Promise<T> {
  function stop(signal: (typeof stopSignals)[number]): void {
    tell('locative: Stopped. The unfinished file was removed.')
    process.exit(128 + constants.signals[signal])
  }
  for (const signal of stopSignals) process.on(signal, stop)
  try {
    return await work()
  } finally {
    for (const signal of stopSignals) process.off(signal, stop)
  }
}

type Pieces = AsyncIterable<string | Uint8Array> | Iterable<string>

async function replaceFile(path: string, pieces: Pieces): Promise<void> {
  const draft = `${path}.${process.pid}.part`
  const removeDraft = (): void => rmSync(draft, { force: true })
  const file = createWriteStream(draft, { fd: openSync(draft, 'w'), highWaterMark: 1 << 20 })
  process.on('exit', removeDraft)
  try {
    await pipeline(pieces, file)
    await rename(draft, path)
  } finally {
    process.off('exit', removeDraft)
    removeDraft()
  }
}

/** Streams text or bytes to standard output, or to a file that is replaced only when all is written. */
export async function writeOut(path: string | undefined, pieces: Pieces): Promise<void> {
  if (!path) return pipeline(pieces, process.stdout, { end: false })
  try {
    // A device or a pipe cannot be replaced.
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) await pipeline(pieces, createWriteStream(path))
    else await stoppingInOrder(() => replaceFile(path, pieces))
  } catch (error) {
    const isOfFile = error instanceof Error && 'path' in error && String(error.path).startsWith(path)
    if (!isOfFile) throw error
    throw new LocativeError(
      'UNWRITABLE_FILE',
      `${path} cannot be written: ${error.message.replace(/^\w+: |, \w+ '.*/g, '')}.`,
    )
  }
}
