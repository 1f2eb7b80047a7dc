import { createReadStream } from 'node:fs'
import { open } from 'node:fs/promises'
import { pipeline } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { createGunzip } from 'node:zlib'
import { LocativeError } from '@locative/core'
import { type Archive, openArchive } from './archive.ts'
import { largestHeld, largestUnpacked, tooLarge } from './limits.ts'

/** Gives a file's unpacked bytes from the start, as often as it is called. */
export type Bytes = () => AsyncIterable<Uint8Array>

/** A text file or a workbook. */
export type Content = { name: string | undefined; bytes: Bytes } | { workbook: Archive }

const dataFile = /\.(txt|csv|tsv|tab|(geo|nd)?json|jsonl|(my)?sql|xlsx)$/i
const otherFile = /(^|\/)(\.|__MACOSX|readme|licen[cs]e)/i

async function* capped(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let size = 0
  for await (const chunk of chunks) {
    size += chunk.length
    if (size > largestUnpacked) throw tooLarge(largestUnpacked)
    yield chunk
  }
}

async function* filesIn(archive: Archive): AsyncGenerator<Content> {
  if (archive.sizes.has('content.xml'))
    throw new LocativeError('UNREADABLE_FILE', 'This is an OpenDocument file. Save it as .xlsx or CSV.')
  const files = [...archive.sizes].filter(([name]) => dataFile.test(name) && !otherFile.test(name))
  if (files.length === 0)
    throw new LocativeError('UNREADABLE_FILE', 'The archive has no .txt, .csv, .tsv, .xlsx, .json or .mysql file.')
  for (const [name, size] of files) {
    if (!/\.xlsx$/i.test(name)) {
      yield { name, bytes: () => archive.read(name) }
      continue
    }
    if (size > largestHeld) throw tooLarge(largestHeld)
    yield { workbook: await openArchive(await buffer(archive.read(name))) }
  }
}

async function* unzip(path: string): AsyncGenerator<Content> {
  const archive = await openArchive(path)
  try {
    if (archive.sizes.has('xl/workbook.xml')) yield { workbook: archive }
    else yield* filesIn(archive)
  } finally {
    archive.close()
  }
}

/** What a file holds, going by its first bytes rather than by its name. */
export async function* contentsOf(path: string): AsyncGenerator<Content> {
  const file = await open(path)
  const magic = await file
    .read(Buffer.alloc(4), 0, 4, 0)
    .then(({ buffer }) => buffer.toString('hex'))
    .finally(() => file.close())
  if (magic === 'd0cf11e0')
    throw new LocativeError('UNREADABLE_FILE', 'This is an old .xls or a protected workbook. Save it as .xlsx or CSV.')
  if (magic === 'fffe0000' || magic === '0000feff')
    throw new LocativeError('UNREADABLE_FILE', 'The file is UTF-32. Save it as UTF-8.')
  if (magic === '504b0304') return yield* unzip(path)
  const gunzipped: Bytes = () => capped(pipeline(createReadStream(path), createGunzip({ chunkSize: 65_536 }), () => {}))
  yield { name: undefined, bytes: magic.startsWith('1f8b') ? gunzipped : () => capped(createReadStream(path)) }
}
