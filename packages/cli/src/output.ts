import { createWriteStream } from 'node:fs'
import { rename, rm } from 'node:fs/promises'
import { pipeline } from 'node:stream/promises'
import type { Command } from 'commander'

export const exitCodes = { failed: 1, usage: 2 }

/** Text from a file must not steer the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ')

/** Says something beside the result. */
export function tell(text: string): void {
  progress('')
  process.stderr.write(`${printable(text)}\n`)
}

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

/** Streams text or bytes to standard output, or to a file that is replaced only when all is written. */
export async function writeOut(
  path: string | undefined,
  pieces: AsyncIterable<string | Uint8Array> | Iterable<string>,
): Promise<void> {
  if (!path) return pipeline(pieces, process.stdout, { end: false })
  const draft = `${path}.${process.pid}.part`
  try {
    await pipeline(pieces, createWriteStream(draft))
    await rename(draft, path)
  } finally {
    await rm(draft, { force: true })
  }
}
