import { on } from 'node:events'
import { LocativeError } from '@locative/core'
import { compareText } from '@locative/core/extend'
import type { ImportOptions, ImportReport, ImportResult } from '@locative/postal-store/import'
import type { SqlPostalStore } from '@locative/postal-store/sql'
import type { Kysely } from 'kysely'
import { type Loaded, type LoadOptions, loadAll } from '../load.ts'
import { progress } from '../output.ts'
import { startThread } from '../threads.ts'
import { ranked } from './rank.ts'

/** What the reading thread is given. */
export interface Task {
  files: readonly string[]
  options: ImportOptions & LoadOptions
}

/** What it sends back: its progress and each country, and at last its report or an error. */
export type Message =
  { rows: number } | ImportResult | { finished: ImportReport } | { error: { code: string; message: string } }

/** What an import came to. */
export interface Imported {
  countries: Loaded[]
  report: ImportReport
}

/** A thread that reads postal files, so that this one can store each country while the next is read. */
export interface ReadingThread {
  /** Gives `undefined`, and changes nothing, where the files must be read whole before anything is stored. */
  loadInto(db: Kysely<unknown>): Promise<Imported | undefined>
  stop(): Promise<void>
}

export function startReading(files: readonly string[], options: Task['options']): ReadingThread {
  const worker = startThread(new URL('./reading-thread.js', import.meta.url), { files, options })
  const messages: AsyncIterable<Message[]> = on(worker, 'message', { close: ['exit'] })
  const stop = async (): Promise<void> => void (await worker.terminate())

  async function loadEach(store: SqlPostalStore): Promise<Imported> {
    const countries: Loaded[] = []
    for await (const [message = { rows: 0 }] of messages) {
      if ('rows' in message) progress(`Reading: ${message.rows} rows`)
      else if ('datasets' in message) countries.push(...(await loadAll(store, await ranked(message, options), options)))
      else if ('error' in message) throw new LocativeError(message.error.code, message.error.message)
      else return { countries: countries.sort((a, b) => compareText(a.country, b.country)), report: message.finished }
    }
    throw new Error('The thread that reads the files has stopped.')
  }

  async function loadInto(db: Kysely<unknown>): Promise<Imported | undefined> {
    const { createSqlStore } = await import('@locative/postal-store/sql')
    try {
      // Stored data is compared with all of the new data, and the user is asked about a loss, before any of it changes.
      if ((await createSqlStore(db).datasets()).length > 0) return undefined
      // One transaction, so that a fault late in a file leaves nothing behind.
      return await db.transaction().execute((transaction) => loadEach(createSqlStore(transaction)))
    } catch (error) {
      if (error instanceof LocativeError && error.code === 'UNSORTED_FILE') return undefined
      throw error
    } finally {
      await stop()
    }
  }

  return { loadInto, stop }
}
