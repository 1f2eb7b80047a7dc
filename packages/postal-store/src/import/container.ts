import { createReadStream } from 'node:fs'
import { open, stat } from 'node:fs/promises'
import { pipeline } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { createGunzip } from 'node:zlib'
import { LocativeError } from '@locative/core'
import { type Archive, openArchive } from './archive.ts'
import { largestHeld, tooLarge } from './limits.ts'

/** Is told how many of a file's bytes have been read. */
export type ByteProgress = (done: number, total: number) => void

/** Gives a file's unpacked bytes from the start, as often as it is called. */
export type Bytes = (onProgress?: ByteProgress) => AsyncIterable<Uint8Array>

/** A text file or a workbook. */
export type Content = { name: string | undefined; bytes: Bytes } | { workbook: Archive }

const dataFile = /\.(txt|[ctp]sv|tab|(geo|nd)?json(l|s|seq)?|(my)?sql|xlsx|vcf)$/i
const otherFile = /(^|\/)(\.|__MACOSX|readme|licen[cs]e)/i
const workbookPart = /^(xl\/workbook\.xml|_rels\/\.rels)$/i

/** Tells the number of bytes so far before each chunk is passed on. */
async function* counted(chunks: AsyncIterable<Uint8Array>, onSize: (size: number) => void): AsyncGenerator<Uint8Array> {
  let size = 0
  for await (const chunk of chunks) {
    size += chunk.length
    onSize(size)
    yield chunk
  }
}

async function* filesIn(archive: Archive, largest: number): AsyncGenerator<Content> {
  if (archive.sizes.has('content.xml'))
    throw new LocativeError('UNREADABLE_FILE', 'This is an OpenDocument file. Save it as .xlsx or CSV.')
  const files = [...archive.sizes].filter(([name]) => dataFile.test(name) && !otherFile.test(name))
  if (files.length === 0)
    throw new LocativeError('UNREADABLE_FILE', 'The archive has no .txt, .csv, .tsv, .xlsx, .json or .mysql file.')
  for (const [name, size] of files) {
    if (!/\.xlsx$/i.test(name)) {
      yield { name, bytes: (onProgress) => counted(archive.read(name), (done) => onProgress?.(done, size)) }
      continue
    }
    if (size > largestHeld) throw tooLarge(largestHeld)
    yield { workbook: await openArchive(await buffer(archive.read(name)), largest) }
  }
}

async function* unzip(path: string, largest: number): AsyncGenerator<Content> {
  const archive = await openArchive(path, largest)
  try {
    if ([...archive.sizes.keys()].some((name) => workbookPart.test(name))) yield { workbook: archive }
    else yield* filesIn(archive, largest)
  } finally {
    archive.close()
  }
}

function bytesOfFile(path: string, total: number, isGzipped: boolean, largest: number): Bytes {
  return (onProgress) => {
    const file = createReadStream(path)
    const chunks = isGzipped ? pipeline(file, createGunzip({ chunkSize: 65_536 }), () => {}) : file
    return counted(chunks, (size) => {
      if (size > largest) throw tooLarge(largest)
      onProgress?.(file.bytesRead, total)
    })
  }
}

/** What a file holds, going by its first bytes rather than by its name. It may unpack to `largest` bytes. */
export async function* contentsOf(path: string, largest: number): AsyncGenerator<Content> {
  const file = await open(path)
  const magic = await file
    .read(Buffer.alloc(4), 0, 4, 0)
    .then(({ buffer }) => buffer.toString('hex'))
    .finally(() => file.close())
  if (magic === 'd0cf11e0')
    throw new LocativeError('UNREADABLE_FILE', 'This is an old .xls or a protected workbook. Save it as .xlsx or CSV.')
  if (magic === 'fffe0000' || magic === '0000feff')
    throw new LocativeError('UNREADABLE_FILE', 'The file is UTF-32. Save it as UTF-8.')
  if (magic === '504b0304') return yield* unzip(path, largest)
  yield { name: undefined, bytes: bytesOfFile(path, (await stat(path)).size, magic.startsWith('1f8b'), largest) }
}
