import type { Readable } from 'node:stream'
import { promisify } from 'node:util'
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl'
import { tooLarge } from './limits.ts'

/** An open zip file. */
export interface Archive {
  /** Each entry's unpacked size, by its name. */
  sizes: ReadonlyMap<string, number>
  read(name: string): AsyncIterable<Buffer>
  close(): void
}

function entriesOf(zip: ZipFile): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>()
  return new Promise((resolve, reject) => {
    zip.on('entry', (entry: Entry) => {
      entries.set(entry.fileName, entry)
      zip.readEntry()
    })
    zip
      .on('end', () => resolve(entries))
      .on('error', reject)
      .readEntry()
  })
}

export async function openArchive(source: string | Buffer, largest: number): Promise<Archive> {
  const options = { lazyEntries: true, autoClose: false }
  const zip = await (typeof source === 'string'
    ? promisify<string, Options, ZipFile>(yauzl.open)(source, options)
    : promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer)(source, options))
  try {
    const entries = await entriesOf(zip)
    const sizes = new Map([...entries].map(([name, entry]) => [name, entry.uncompressedSize]))
    // The sizes are declared, and yauzl holds each entry to its own.
    if ([...sizes.values()].reduce((sum, size) => sum + size, 0) > largest) throw tooLarge(largest)
    return {
      sizes,
      async *read(name) {
        const entry = entries.get(name)
        if (!entry) throw new Error(`its part ${name} is missing`)
        yield* await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry)
      },
      close: () => zip.close(),
    }
  } catch (error) {
    zip.close()
    throw error
  }
}
