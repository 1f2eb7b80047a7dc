import { createStreetStore, type StreetImportOptions } from '@locative/street-store'
import { counted } from '../layout/counted.ts'
import type { Database } from '../site/schema.ts'
import type { Say, Task } from '../site/thread.ts'
import { withoutFolder } from '../site/upload.ts'

interface ImportJob extends Pick<StreetImportOptions, 'country' | 'source' | 'credit' | 'licence'> {
  folder: string
  path: string
}

export async function importRegister(db: Database, { folder, path, ...options }: ImportJob, say: Say): Promise<void> {
  const { source, replaced, addresses, skipped, notes } = await createStreetStore(db).import(path, {
    ...options,
    onProgress: ({ step, rows, done }) =>
      say(step === 'reading' ? `Reading: ${counted(rows, 'row')} so far` : 'Storing the streets', done),
  })
  say(`Read ${counted(addresses, 'row')} as ${source.layout}.`)
  for (const note of notes) say(withoutFolder(note, folder))
  for (const { reason, count, lines } of skipped)
    say(`Skipped ${counted(count, 'row')}, first at line ${lines[0]}: ${reason}.`)
  const replacing = replaced ? `, in place of ${counted(replaced.houses, 'house')} of that name` : ''
  say(
    `Stored ${counted(source.houses, 'house')} in ${counted(source.streets, 'street')} as “${source.name}”${replacing}.`,
  )
}

export async function removeRegister(
  db: Database,
  { name, country }: { name: string; country: string },
): Promise<void> {
  await createStreetStore(db).remove(name, { country })
}

export const importing: Task<ImportJob, void> = { url: import.meta.url, run: importRegister }
export const removing: Task<{ name: string; country: string }, void> = { url: import.meta.url, run: removeRegister }
