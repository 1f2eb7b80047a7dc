import { readFile, writeFile } from 'node:fs/promises'
import { format, parse } from 'node:path'
import type { Plan, PlannedLocation } from './owners.ts'
import type { DrupalTables } from './site.ts'

/** All that the site knows of its locations and the store does not. */
export interface Leftovers {
  moved: object[]
  skipped: object[]
}

function extrasOf({ lid, row, location, fields }: PlannedLocation, { contacts }: DrupalTables): object {
  const province = row.province?.trim()
  const isChanged = province && province !== 'xx' && province !== location.province
  return { ...(fields.length > 0 && { fields }), ...(isChanged && { province }), ...contacts.get(lid) }
}

export function leftoversOf(tables: DrupalTables, plan: Plan): Leftovers {
  const moved = plan.owners.flatMap(({ owner, locations }) =>
    locations.flatMap((planned, position) => {
      const extras = extrasOf(planned, tables)
      return Object.keys(extras).length > 0 ? { lid: planned.lid, owner, id: planned.id, position, ...extras } : []
    }),
  )
  const skipped = tables.location.flatMap((row) => {
    const reason = plan.skipped.get(row.lid ?? '')
    return reason ? { reason, ...row, ...tables.contacts.get(row.lid ?? '') } : []
  })
  return { moved, skipped }
}

/** Gives the file's path, or `null` if nothing is left over. A file with other contents is never replaced. */
export async function writeLeftovers(leftovers: Leftovers, wanted: string, dryRun: boolean): Promise<string | null> {
  if (leftovers.moved.length + leftovers.skipped.length === 0) return null
  const text = `${JSON.stringify(leftovers, null, 2)}\n`
  const { dir, name, ext } = parse(wanted)
  for (let number = 1; ; number++) {
    const path = number === 1 ? wanted : format({ dir, name: `${name}-${number}`, ext })
    const existing = await readFile(path, 'utf8').catch(() => null)
    if (existing !== null && existing !== text) continue
    // It holds private addresses and phone numbers.
    if (existing === null && !dryRun) await writeFile(path, text, { flag: 'wx', mode: 0o600 })
    return path
  }
}
