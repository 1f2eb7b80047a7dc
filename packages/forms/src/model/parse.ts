import type { LocaleOptions } from '@locative/core'
import { translate } from '../messages.ts'
import { type FormInput, isChecked, pathOf, readEntries } from './data.ts'
import type { Field, Fields, FormErrors, FormValues, GroupField, NumberField } from './fields.ts'

/** Where a form's inputs are, and its language. */
export interface FormOptions extends LocaleOptions {
  /** Puts the inputs under a name: `home[street]`. */
  name?: string | undefined
}

/** A parsed form. To show it again, pass `typed` and `errors` to `renderForm`. */
export interface FormResult<F extends Fields = Fields> {
  valid: boolean
  values: FormValues<F>
  errors: FormErrors
  /** What was typed, by field, whether or not it is valid. */
  typed: Record<string, string | string[]>
}

type Control = Exclude<Field, GroupField>
type Fault = [key: 'required' | 'number' | 'integer' | 'min' | 'max' | 'length' | 'choice', limit?: number]

export function longestText(field: { maxLength?: number | undefined; input?: string | undefined }): number {
  return field.maxLength ?? (field.input === 'multiline' ? 100_000 : 255)
}

export function readNumber(text: string): number {
  return /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text.replace(',', '.')) : Number.NaN
}

function numberFault({ integer, min, max }: NumberField, value: number): Fault | undefined {
  if (!Number.isFinite(value)) return ['number']
  if (integer && !Number.isInteger(value)) return ['integer']
  if (min !== undefined && value < min) return ['min', min]
  return max !== undefined && value > max ? ['max', max] : undefined
}

function readControl(
  field: Control,
  texts: readonly string[],
): { value: unknown; empty: boolean; fault?: Fault | undefined } {
  if (field.type === 'checkbox') return { value: isChecked(texts), empty: !isChecked(texts) }
  // No database stores a NUL, and browsers send line ends as CRLF.
  const raw = (texts.at(-1) ?? '').replaceAll('\0', '').replaceAll('\r\n', '\n')
  const text = field.type === 'text' && field.input === 'password' ? raw : raw.trim()
  if (field.type === 'text')
    return {
      value: text,
      empty: !text,
      fault: text.length > longestText(field) ? ['length', longestText(field)] : undefined,
    }
  if (field.type === 'number') {
    const value = readNumber(text)
    return {
      value: Number.isFinite(value) ? value : null,
      empty: !text,
      fault: text ? numberFault(field, value) : undefined,
    }
  }
  const chosen = [...new Set(field.multiple ? texts : [text])].filter(Boolean)
  const known = chosen.every((value) => field.options.some((option) => option.value === value))
  return { value: field.multiple ? chosen : text, empty: chosen.length === 0, fault: known ? undefined : ['choice'] }
}

export const defaultTexts = (field: Control): string[] => [field.default ?? []].flat().map(String)

function parse(
  fields: Fields,
  sent: (path: string, field: Control) => readonly string[],
  locale: string | undefined,
): FormResult {
  const errors: Record<string, string> = {}
  const typed: FormResult['typed'] = {}
  const read = (group: Fields, parent: string): FormValues =>
    Object.fromEntries(
      Object.entries(group).map(([name, field]) => {
        const path = pathOf(parent, name)
        if (field.type === 'group') return [name, read(field.fields, path)]
        const texts = sent(path, field)
        const { value, empty, fault } = readControl(field, texts)
        const [key, limit = 0] = empty && field.required ? (['required'] as const) : (fault ?? [])
        const own = field.type === 'text' && !empty && !key ? field.validate?.(String(value)) : undefined
        const message = key ? translate(`forms.${key}`, locale, { label: field.label, limit }) : own
        if (message) errors[path] = message
        typed[path] = field.type === 'select' && field.multiple ? [...texts] : (texts.at(-1) ?? '')
        return [name, value]
      }),
    )
  const values = read(fields, '')
  return { valid: Object.keys(errors).length === 0, values, errors, typed }
}

/**
 * Reads and checks what a form sent. A field that is absent gets its default, but a checkbox is then off.
 *
 * @example
 * ```ts
 * import { parseForm } from '@locative/forms'
 *
 * const { values } = parseForm({ zoom: { type: 'number', label: 'Zoom', min: 0 } }, new URLSearchParams('zoom=7'))
 * console.log(values.zoom) // 7
 * ```
 */
export function parseForm<const F extends Fields>(fields: F, input: FormInput, options?: FormOptions): FormResult<F>
export function parseForm(fields: Fields, input: FormInput, { name, locale }: FormOptions = {}): FormResult {
  const entries = readEntries(input)
  const isTicked = (field: Control): boolean =>
    field.type === 'checkbox' || (field.type === 'select' && field.multiple === true)
  return parse(
    fields,
    (path, field) => entries.get(pathOf(name, path)) ?? (isTicked(field) ? [] : defaultTexts(field)),
    locale,
  )
}

/** The values of a form that nobody has touched. */
export function formDefaults<const F extends Fields>(fields: F): FormValues<F>
export function formDefaults(fields: Fields): FormValues {
  return parse(fields, (_, field) => defaultTexts(field), undefined).values
}
