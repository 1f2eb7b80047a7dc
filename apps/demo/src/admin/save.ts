import { changeSettings, type Settings } from '../site/settings.ts'
import type { Ctx } from '../site/visit.ts'

/** Changes settings, and gives the address of the same page with its "Saved". */
export async function save(c: Ctx, change: (settings: Settings) => Partial<Settings>): Promise<string> {
  await changeSettings(c.var.db, change)
  return `${c.req.path}?${new URLSearchParams({ ...c.req.query(), saved: '' })}`
}
