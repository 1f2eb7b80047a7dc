import { type Html, html } from '@locative/core/html'
import {
  type FormErrors,
  type LocationFormOptions,
  type LocationRules,
  locationForm,
  parseForm,
  parseLocationForm,
  renderForm,
} from '@locative/forms'
import type { LocationToSave, SavedLocation } from '@locative/location-store'
import { enhanced } from '../layout/form.ts'
import { pinMap } from '../maps/show.ts'
import type { Kind } from '../site/schema.ts'
import { countryLimit } from '../site/settings.ts'
import type { Ctx } from '../site/visit.ts'
import { detailFields } from './details.ts'
import type { Draft } from './save.ts'

export const mostLocations = 10

/** One location in the form. */
export interface Row extends Pick<LocationFormOptions, 'values' | 'errors'> {
  before?: SavedLocation | undefined
  /** The point that the site had looked up when the form was made, as `lat,lon`. */
  found?: string | undefined
}

export function rowOf(before: SavedLocation): Row {
  return { before, values: before, found: foundPoint(before) }
}

function foundPoint(location: SavedLocation | undefined): string | undefined {
  return location?.source && location.source !== 'user' ? `${location.lat},${location.lon}` : undefined
}

/** All that the form shows. */
export interface Shown {
  kind: Kind
  values: object | undefined
  errors?: FormErrors | undefined
  rows: Row[]
}

/** What the form sent. The draft is there when all of it is valid. */
export interface Sent extends Shown {
  draft: Omit<Draft, 'id'> | undefined
}

function rulesOf({ var: { settings } }: Ctx, kind: Kind): LocationRules {
  const { collect, require } = settings.fields[kind]
  const pin = settings.maps.enabled ? (['lat', 'lon'] as const) : []
  return { fields: ['country', ...collect, ...pin], required: require, countries: countryLimit(settings) }
}

/** A field that the form asks for and that came back empty is cleared. One that it no longer asks for keeps its value. */
function toPlace(
  typed: LocationToSave,
  before: SavedLocation | undefined,
  { fields = [] }: LocationRules,
): LocationToSave {
  const asked = fields.includes('street') ? [...fields, 'additional'] : fields
  return {
    ...before,
    ...Object.fromEntries(asked.map((field) => [field, null])),
    ...typed,
    source: undefined,
    primary: false,
  }
}

export function readListingForm(c: Ctx, kind: Kind, data: FormData, saved: readonly SavedLocation[]): Sent {
  const rules = rulesOf(c, kind)
  const details = parseForm(detailFields(kind), data)
  const rows = Array.from({ length: mostLocations }, (_, at) => at)
    .filter((at) => data.has(`at${at}[id]`) && data.get('remove') !== `${at}`)
    .map((at) => ({
      ...parseLocationForm(data, { ...rules, name: `at${at}` }),
      // Only this listing's own locations can be named: an id from elsewhere would show someone else's address.
      before: saved.find(({ id }) => id === data.get(`at${at}[id]`)),
      found: data.get(`at${at}[found]`)?.toString(),
    }))
  const isValid = details.valid && rows.length > 0 && rows.every(({ valid }) => valid)
  const places = rows.map(({ location, before, found }) => {
    // After a save from elsewhere, the store no longer knows the point in this form, and would take it for a new pin.
    const isOutdated = found === `${location.lat},${location.lon}` && found !== foundPoint(before)
    return toPlace(isOutdated ? { ...location, lat: null, lon: null } : location, before, rules)
  })
  const draft = isValid ? { ...details.values, kind, places } : undefined
  return { kind, values: details.typed, errors: details.errors, rows, draft }
}

function locationCard(c: Ctx, { kind, rows }: Shown, { before, found, values, errors }: Row, at: number): Html {
  const name = `at${at}`
  const label = at === 0 ? 'Main location' : `Location ${at + 1}`
  const map = pinMap(c, name)
  const hint = found
    ? 'When you save, the pin follows the address. Move it yourself, and it stays where you put it.'
    : 'The pin is optional. Without one, the address is placed when you save.'
  return html`<div class="card locative-form"><input type="hidden" name="${name}[id]" value="${before?.id}">${found && html`<input type="hidden" name="${name}[found]" value="${found}">`}
    ${enhanced(locationForm({ ...rulesOf(c, kind), values, errors, name, label }))}
    ${map && html`${map}<p class="muted">${hint}</p>`}
    ${rows.length > 1 && html`<div><button name="remove" value="${at}" class="quiet">Remove this location</button></div>`}</div>`
}

/** The form. `top` holds its hidden inputs, and any question that must be answered first. */
export function listingForm(c: Ctx, shown: Shown, top: Html): Html {
  const { kind, values, errors, rows } = shown
  // The hidden button is the one that Enter presses.
  return html`<form method="post" class="narrow locative-form" novalidate><button hidden>Save</button>${top}
    <input type="hidden" name="kind" value="${kind}">
    <div class="card locative-form">${renderForm(detailFields(kind), { values, errors })}</div>
    ${rows.map((row, at) => locationCard(c, shown, row, at))}
    <div class="locative-actions"><button>Save ${kind}</button>${rows.length < mostLocations && html`<button name="add" class="quiet">Add a location</button>`}${c.var.help.link('demo/members')}</div></form>`
}
