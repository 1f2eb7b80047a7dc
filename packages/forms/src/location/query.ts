// A form's rules as text, for a query and for attributes.
import type { LocationField } from '@locative/core'
import { readList } from '../search/preferences.ts'
import { checkOverrides, type FieldOverrides, type LocationRules } from './rules.ts'
import { locationKeys } from './values.ts'

type RuleName = 'fields' | 'required' | 'overrides' | 'countries' | 'locale'

export function writeRules(rules: LocationRules): Record<RuleName, string | undefined> {
  const overrides = Object.entries(rules.overrides ?? {}).filter(([, override]) => override)
  return {
    fields: rules.fields?.join(),
    required: rules.required?.join(),
    overrides: overrides.map((pair) => pair.join(':')).join() || undefined,
    countries: rules.countries?.join(),
    locale: rules.locale,
  }
}

function readFields(text: string | null | undefined): LocationField[] | undefined {
  const names = readList(text)
  return names && locationKeys.filter((field) => names.includes(field))
}

/** Reads `organization:hidden, name:required`. */
function readOverrides(text: string | null | undefined): FieldOverrides {
  const pairs = (readList(text?.replace(/: +/g, ':')) ?? []).map((pair) => pair.split(':'))
  const overrides: Record<string, unknown> = Object.fromEntries(pairs.map(([field, to = '']) => [field, to]))
  checkOverrides(overrides)
  return overrides
}

export function readRules(get: (name: RuleName) => string | null | undefined): LocationRules {
  return {
    fields: readFields(get('fields')),
    required: readFields(get('required')),
    overrides: readOverrides(get('overrides')),
    countries: readList(get('countries')),
    locale: get('locale') ?? undefined,
  }
}
