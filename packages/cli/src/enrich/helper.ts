import { validateLocation } from '@locative/core'
import type { DataOptions } from '../lists/data.ts'
import type { Cell } from '../lists/xlsx-sheet.ts'
import { startThread } from '../threads.ts'
import type { RowChecker, Typed } from './check.ts'

/** A second thread that checks a share of the rows, with data of its own. */
export interface Helper {
  /** Checks a batch in both threads, and gives the cells in the batch's order. */
  share(rows: readonly Typed[], checkHere: RowChecker): Promise<Cell[][]>
  stop(): Promise<void>
}

/** What the helper says of a batch. Rows cross as JSON, which is quicker than a copy of many small objects. */
export interface Answer {
  json: string
  /** The countries that it met, and has no rules for. */
  missing: string[]
}

/** Of 100 rows. This thread also reads and writes the file. */
const helperShare = 63

/** Rows of one place go to one thread, which remembers what it found out about that place. */
function isForHelper(typed: Typed): boolean {
  if (typeof typed === 'string') return false
  const place = typed.location.postalCode ?? typed.locality ?? typed.location.city ?? typed.text?.slice(-8) ?? ''
  let hash = 0
  for (let at = 0; at < place.length; at++) hash = Math.imul(hash ^ place.charCodeAt(at), 0x9e3779b1)
  return (hash >>> 8) % 100 < helperShare
}

/** A text with no country needs the whole world's data, which only one thread should hold. */
const hasCountry = (typed: Typed): boolean => typeof typed !== 'string' && typed.location.country !== ''

/** Whether each row goes to the helper. A batch of only a few places is simply cut in two. */
function shareOut(rows: readonly Typed[]): boolean[] {
  const byPlace = rows.map(isForHelper)
  const share = (100 * byPlace.filter(Boolean).length) / rows.length
  const isEven = Math.abs(share - helperShare) < 15
  return rows.map(
    (typed, at) => hasCountry(typed) && (isEven ? byPlace[at] === true : at * 100 < rows.length * helperShare),
  )
}

export function startHelper({ db, locale }: DataOptions): Helper {
  const worker = startThread(new URL('./helper-thread.js', import.meta.url), { db, locale })
  const waiting: { resolve(answer: Answer): void; reject(error: unknown): void }[] = []
  let failure: unknown
  function fail(error: unknown): void {
    failure ??= error
    for (const { reject } of waiting.splice(0)) reject(failure)
  }
  worker.on('message', (answer: Answer) => waiting.shift()?.resolve(answer))
  worker.on('error', fail).on('exit', () => fail(new Error('The thread that checks addresses has stopped.')))

  async function checkThere(rows: readonly Typed[]): Promise<Cell[][]> {
    if (failure) throw failure
    worker.postMessage(JSON.stringify(rows))
    const { json, missing } = await new Promise<Answer>((resolve, reject) => waiting.push({ resolve, reject }))
    // Asking for such a country here gives the usual hint, once.
    for (const country of missing) validateLocation({ country })
    return JSON.parse(json)
  }

  return {
    async share(rows, checkHere) {
      const isThere = shareOut(rows)
      const [there, here] = await Promise.all([
        checkThere(rows.filter((_, at) => isThere[at])),
        checkHere(rows.filter((_, at) => !isThere[at])),
      ])
      const [fromThere, fromHere] = [there.values(), here.values()]
      return isThere.map((wasThere) => (wasThere ? fromThere : fromHere).next().value ?? [])
    },
    stop: async () => void (await worker.terminate()),
  }
}
