import { loadPresets, type Presets } from '@locative/maps'
import { exclusively } from '@locative/postal-store/sql'
import type { Database } from './schema.ts'

/** The admin's maps, layers and styles, each as JSON. */
export async function readStoredPresets(db: Database): Promise<string[]> {
  const rows = await db.selectFrom('demo_map_presets').select('preset').orderBy('id').execute()
  return rows.map(({ preset }) => preset)
}

/** The presets in code with the stored ones. Changes go to the database. */
export function presetsOf(database: Database, stored: readonly string[]): Promise<Presets> {
  return loadPresets({
    list: () => stored.map((preset) => JSON.parse(preset)),
    put: (preset) =>
      exclusively(database, 'demo_map_presets', async (db) => {
        const id = `${preset.kind}/${preset.name}`
        await db.deleteFrom('demo_map_presets').where('id', '=', id).execute()
        await db
          .insertInto('demo_map_presets')
          .values({ id, preset: JSON.stringify(preset) })
          .execute()
      }),
    delete: (kind, name) => database.deleteFrom('demo_map_presets').where('id', '=', `${kind}/${name}`).execute(),
  })
}
