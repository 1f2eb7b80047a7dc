import { createWriteStream } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { Busboy } from '@fastify/busboy'
import { LocativeError } from '@locative/core'
import { HTTPException } from 'hono/http-exception'
import type { Ctx } from './visit.ts'

/** A form with one file, which is on disk until `withUpload` has run. */
export interface Upload {
  folder: string
  path: string
  /** The file's name on the admin's computer. */
  name: string
  fields: URLSearchParams
}

const noFile = (): HTTPException => new HTTPException(400, { message: 'Choose a file to upload.' })

export const scratchFolder = (): Promise<string> => mkdtemp(join(tmpdir(), 'locative-data-'))

/** The file keeps its name, since errors and a register's layout go by it. */
const safeName = (name: string): string => name.replace(/[^\p{L}\p{N} _.()-]|^\.|^$/gu, '_').slice(-60)

function tooLarge(c: Ctx, megabytes: number): HTTPException {
  // The rest of the body is not read, so the connection cannot be used again.
  c.header('connection', 'close')
  const message = `That is more than ${megabytes.toLocaleString('en')} MB, so nothing was saved. Go back, and send less.`
  return new HTTPException(413, { message })
}

async function* limited(c: Ctx, megabytes: number): AsyncGenerator<Uint8Array> {
  let bytes = 0
  for await (const chunk of c.req.raw.body ?? []) {
    bytes += chunk.length
    if (bytes > megabytes * 1e6) throw tooLarge(c, megabytes)
    yield chunk
  }
}

async function receiveInto(folder: string, c: Ctx, type: string, megabytes: number): Promise<Upload> {
  const upload: Upload = { folder, path: '', name: '', fields: new URLSearchParams() }
  const form = Busboy({ headers: { 'content-type': type }, limits: { files: 1, fields: 50, fieldSize: 10_000 } })
  const ended = new AbortController()
  let written: Promise<void> | undefined
  form.on('field', (name, value) => upload.fields.set(name, value))
  form.on('file', (_field, content, name) => {
    upload.name = name ?? ''
    upload.path = join(folder, safeName(upload.name))
    written = pipeline(content, createWriteStream(upload.path), { signal: ended.signal })
    written.catch((error: Error) => form.destroy(error))
  })
  try {
    await pipeline(Readable.from(limited(c, megabytes)), form)
    await written
  } catch (error) {
    ended.abort()
    const isOurs = error instanceof HTTPException || (error instanceof Error && 'syscall' in error)
    throw isOurs ? error : new HTTPException(400, { message: 'The upload broke off. Please send the file again.' })
  }
  if (!upload.name) throw noFile()
  return upload
}

/** Streams a form's file to a folder of its own, so that no size of file fills the memory. */
export async function receiveUpload(c: Ctx, megabytes: number): Promise<Upload> {
  const type = c.req.header('content-type') ?? ''
  if (!/^multipart\/form-data;.*boundary=./i.test(type)) throw noFile()
  if (Number(c.req.header('content-length')) > megabytes * 1e6) throw tooLarge(c, megabytes)
  const folder = await scratchFolder()
  try {
    return await receiveInto(folder, c, type, megabytes)
  } catch (error) {
    await rm(folder, { recursive: true, force: true })
    throw error
  }
}

/** Text without the server's paths. */
export const withoutFolder = (text: string, folder: string): string => text.replaceAll(join(folder, '/'), '')

/** Does work on a folder's files, and then deletes the folder. */
export async function withUpload<T>({ folder }: Pick<Upload, 'folder'>, work: () => Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    if (!(error instanceof LocativeError)) throw error
    throw new LocativeError(error.code, withoutFolder(error.message, folder))
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}
