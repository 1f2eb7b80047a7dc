import { getCountry, type Point, type Unit } from '@locative/core'
import { toPoint, toUnit } from '@locative/core/extend'
import { type FormErrors, parseForm } from '@locative/forms'
import { checkDay } from '../layout/form.ts'
import { isEmbed } from '../site/sharing.ts'
import type { Ctx } from '../site/visit.ts'

const longestText = 500
const longestWhat = 200
const usualDistance = 25

const options = (labels: Record<string, string>): { value: string; label: string }[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }))

/** The fields under the search box. They have plain names, so that a search's URL is short enough to share. */
export const filterFields = {
  distance: { type: 'number', label: 'Distance', min: 0, default: usualDistance },
  unit: { type: 'select', label: 'Unit', options: options({ km: 'km', mile: 'miles' }), default: 'km' },
  kind: { type: 'select', label: 'Show', options: options({ '': 'Everything', place: 'Places', event: 'Events' }) },
  from: { type: 'text', input: 'date', label: 'Events from', validate: checkDay },
  to: { type: 'text', input: 'date', label: 'Events until', validate: checkDay },
  past: { type: 'checkbox', label: 'Past events too' },
} as const

/** How far a search reaches, and which listings it wants. */
export interface Filters {
  /** Words from a title, a category or a description. */
  what: string
  distance: number
  unit: Unit
  kind: string
  from: string
  to: string
  past: boolean
}

export interface Query {
  text: string
  /** The country to look in first. The form has no such field, but links do. */
  country: string | undefined
  /** The kind of place to prefer, where a town and a province have one name. */
  as: string | undefined
  point: Point | null
  filters: Filters
  /** What was typed in the filters, to show it again. */
  typed: object
  errors: FormErrors
}

export function readQuery(c: Ctx): Query {
  const given = c.req.query()
  const unit = toUnit(given.unit ?? c.get('settings').unit)
  const { values, typed, errors: found } = parseForm(filterFields, { distance: `${usualDistance}`, ...given, unit })
  const text = (given.q ?? given.postalCode ?? '').trim()
  const what = (given.what ?? '').trim()
  const country = getCountry(given.country ?? '')?.code
  const errors = { ...found }
  if (given.country && !country) errors.q = `“${given.country}” is no country’s code.`
  if (text.length > longestText) errors.q = `Type at most ${longestText} characters.`
  if (what.length > longestWhat) errors.what = `Type at most ${longestWhat} characters.`
  if (values.from && values.to && values.to < values.from) errors.to ??= 'This day is before the first.'
  const point = toPoint({ lat: Number(given.lat || Number.NaN), lon: Number(given.lon || Number.NaN) })
  return {
    text,
    country,
    as: given.as,
    point,
    filters: { ...values, what, distance: values.distance ?? usualDistance, unit },
    typed,
    errors,
  }
}

/** The filters as a URL's parameters, without those that are not set. */
export function parametersOf({ what, distance, unit, kind, from, to, past }: Filters): Record<string, string> {
  const all = { what, distance: `${distance}`, unit, kind, from, to, past: past ? '1' : '' }
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value))
}

/** A search that starts in a frame on another site stays in that frame. */
export const searchPath = (c: Ctx): string => (isEmbed(c) ? '/embed' : '/search')

export function searchUrl(c: Ctx, where: Record<string, string>, filters: Filters): string {
  return `${searchPath(c)}?${new URLSearchParams({ ...where, ...parametersOf(filters) })}`
}

/** This page's search from its first page, with other values for some parameters. `''` takes one away. */
export function sameSearchWith(c: Ctx, change: Record<string, string>): string {
  const parameters = Object.entries({ ...c.req.query(), page: '', ...change }).filter(([, value]) => value)
  return `${searchPath(c)}?${new URLSearchParams(parameters)}`
}
