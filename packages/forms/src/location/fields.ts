import {
  countryName,
  describeFields,
  type FieldDescription,
  getCountry,
  type LocationField,
  listProvinces,
} from '@locative/core'
import { translate } from '../messages.ts'
import type { Field, Fields, SelectOption } from '../model/fields.ts'
import { askedFields, offeredCountries, type PageRules, requiredFields } from './rules.ts'
import { countryOfProvince, type LocationFormValues } from './values.ts'

/** How a country's form asks for one field. */
export interface FieldLayout {
  readonly field: LocationField
  readonly label: string
  readonly required: boolean
  /** The country has no use for the field. Show it only while it has a value. */
  readonly hidden: boolean
  readonly autocomplete?: string | undefined
  readonly placeholder?: string | undefined
  readonly inputmode?: 'numeric' | undefined
  /** The choices, when the field is a select. */
  readonly options?: readonly SelectOption[] | undefined
  /** What to propose in a text input's `<datalist>`, in a country that also takes provinces that it does not list. */
  readonly proposals?: readonly SelectOption[] | undefined
}

const autocomplete: Record<FieldDescription['field'], string | undefined> = {
  country: 'country',
  name: 'name',
  organization: 'organization',
  street: 'address-line1',
  additional: 'address-line2',
  district: 'address-level3',
  city: 'address-level2',
  province: 'address-level1',
  postalCode: 'postal-code',
  sortingCode: undefined,
}

/** Fields that make no sense in a country that lacks them, even in a form that lists them. */
const onlyWhereUsed: readonly LocationField[] = ['district', 'postalCode', 'sortingCode']

function provinceOptions(country: string, chosen: string | undefined, rules: PageRules): SelectOption[] {
  const { locale } = rules
  const of = (code: string, group?: string): SelectOption[] =>
    listProvinces(code, { locale }).map((province) => ({
      value: `${code}-${province.code}`,
      label: province.name,
      group,
    }))
  if (!country) return offeredCountries(rules).flatMap(({ code, name }) => (getCountry(code) ? of(code, name) : []))
  const other = countryOfProvince(chosen)
  const foreign =
    other && other !== country ? of(other, countryName(other, { locale })).filter(({ value }) => value === chosen) : []
  return [...of(country), ...foreign]
}

function optionsOf(field: LocationField, values: LocationFormValues, rules: PageRules): SelectOption[] {
  if (field === 'country') return offeredCountries(rules).map(({ code, name }) => ({ value: code, label: name }))
  return field === 'province' ? provinceOptions(values.country ?? '', values.province, rules) : []
}

/** The country comes first, since the rest depends on it. The other fields follow in the country's own order. */
export function describeLocationFields(values: LocationFormValues, rules: PageRules): FieldLayout[] {
  const { locale } = rules
  const country = /^[a-z]{2}$/.test(values.country ?? '') ? (values.country ?? '') : ''
  const asked = askedFields(rules)
  const required = requiredFields(country, rules)

  function toLayout({ field, label, used, example }: FieldDescription): FieldLayout {
    const isListed = rules.fields?.includes(field) || rules.overrides?.[field] !== undefined
    const isWanted = required.includes(field) || (isListed && !onlyWhereUsed.includes(field))
    const options = optionsOf(field, { ...values, country }, rules)
    const isOpenList = field === 'province' && getCountry(country)?.anyProvince
    return {
      field,
      label,
      required: required.includes(field),
      // What the country does not use stays in the page, for when the user picks one that does.
      hidden: !used && !isWanted && !values[field],
      autocomplete: autocomplete[field],
      placeholder: example && translate('forms.example', locale, { value: example }),
      inputmode: example && /^[\d -]+$/.test(example) ? 'numeric' : undefined,
      ...(options.length > 0 && (isOpenList ? { proposals: options } : { options })),
    }
  }

  function coordinate(field: 'lat' | 'lon'): FieldLayout {
    return { field, label: translate(`forms.${field}`, locale), required: required.includes(field), hidden: false }
  }

  const described = describeFields(country, { locale })
  described.sort((a, b) => Number(b.field === 'country') - Number(a.field === 'country'))
  return [...described.map(toLayout), coordinate('lat'), coordinate('lon')].filter(({ field }) => asked.includes(field))
}

function toField({ field, label, required, hidden, options, proposals, ...hints }: FieldLayout, list: string): Field {
  if (field === 'lat' || field === 'lon') return { type: 'number', label, required }
  const common = { label, required, hidden, attributes: { ...hints, list: proposals && list } }
  return options ? { ...common, type: 'select', options } : { ...common, type: 'text' }
}

/** A location form in the form model. `list` is the id of the `<datalist>` with the province's proposals. */
export function toModel(layouts: readonly FieldLayout[], list: string): Fields {
  return Object.fromEntries(layouts.map((layout) => [layout.field, toField(layout, list)]))
}

/** A text input shows a proposed province by its name, not as `gb-ENG`. */
export function proposedName(layout: FieldLayout | undefined, value: string): string {
  return layout?.proposals?.find((proposal) => proposal.value === value)?.label ?? value
}
