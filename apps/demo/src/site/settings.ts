import type { AddressField, Unit } from '@locative/core'
import type { PluginOptions } from '@locative/maps'
import type { Pane } from '@locative/panes'
import { exclusively } from '@locative/postal-store/sql'
import type { Database, Kind } from './schema.ts'
import { usualColour } from './theme.ts'

export interface FieldRules {
  collect: AddressField[]
  require: AddressField[]
  hide: AddressField[]
}

export interface PlacedPane extends Pane {
  id: string
}

export interface Settings {
  name: string
  /** As `#rrggbb`. */
  colour: string
  signUp: boolean
  panes: Record<'home' | 'sidebar', PlacedPane[]>
  /** None means every installed country. */
  countries: string[]
  defaultCountry: string
  unit: Unit
  mapProviders: Record<string, string[]>
  geocoders: Record<string, GeocoderName[]>
  services: { contact: string; googleKey: string; nominatimUrl: string; photonUrl: string }
  fields: Record<Kind, FieldRules>
  maps: { enabled: boolean; layerTypes: Record<string, PluginOptions> }
  adminId: string
  setupToken: string
  /** The link that resets the admin's password: a hash of its token, and when it expires. */
  reset: { hash: string; expires: number } | null
  secret: string
  seeded: boolean
  /** The countries whose postal data is the packages' own, and so may be renewed at a start. */
  bundled: string[]
  /** By country, an id of its last import. A merge can change codes and leave the data set's description as it was. */
  imports: Record<string, string>
}

export const geocoderNames = ['census', 'nominatim', 'photon', 'google'] as const
type GeocoderName = (typeof geocoderNames)[number]

const usualFields: FieldRules = {
  collect: ['name', 'street', 'city', 'province', 'postalCode'],
  require: ['city'],
  hide: [],
}
const defaults: Settings = {
  name: 'Locative',
  colour: usualColour,
  signUp: true,
  panes: {
    home: [
      { id: 'search', type: 'search' },
      { id: 'example', type: 'example', config: { country: 'us', place: '94063', distance: 15 } },
      { id: 'tour', type: 'tour' },
      { id: 'latest', type: 'latest', config: { count: 6 } },
    ],
    sidebar: [
      { id: 'location-map', type: 'location-map' },
      { id: 'address', type: 'address' },
      { id: 'author-map', type: 'author-map' },
      { id: 'nearby', type: 'nearby', config: { distance: 50, count: 3 } },
    ],
  },
  countries: [],
  defaultCountry: 'us',
  unit: 'km',
  mapProviders: {},
  geocoders: {},
  services: { contact: '', googleKey: '', nominatimUrl: '', photonUrl: '' },
  fields: { place: usualFields, event: usualFields },
  maps: { enabled: true, layerTypes: {} },
  adminId: '',
  setupToken: '',
  reset: null,
  secret: '',
  seeded: false,
  bundled: [],
  imports: {},
}

export async function readSettings(db: Database): Promise<Settings> {
  const rows = await db.selectFrom('demo_settings').selectAll().orderBy('name').execute()
  return { ...defaults, ...Object.fromEntries(rows.map(({ name, value }) => [name, JSON.parse(value)])) }
}

/** Changes settings on the basis of their latest values, and gives the result. */
export function changeSettings(
  database: Database,
  change: (settings: Settings) => Partial<Settings>,
): Promise<Settings> {
  return exclusively(database, 'demo_settings', async (db) => {
    for (const [name, value] of Object.entries(change(await readSettings(db)))) {
      await db.deleteFrom('demo_settings').where('name', '=', name).execute()
      await db
        .insertInto('demo_settings')
        .values({ name, value: JSON.stringify(value) })
        .execute()
    }
    return readSettings(db)
  })
}

/** The `countries` option of a location form. */
export function countryLimit({ countries }: Settings): string[] | undefined {
  return countries.length > 0 ? countries : undefined
}
