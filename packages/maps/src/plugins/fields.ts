import type { CheckboxField, NumberField, TextField } from '@locative/forms'

export function text(label: string, initial = '', description?: string): TextField {
  return { type: 'text', label, default: initial, description }
}

export function flag(label: string, initial: boolean): CheckboxField {
  return { type: 'checkbox', label, default: initial }
}

export function number(label: string, initial: number, min: number, max: number): NumberField & { required: true } {
  return { type: 'number', label, default: initial, min, max, required: true }
}

export function url(label: string, initial = '', description?: string): TextField {
  const validate = (value: string): string | undefined =>
    /^(https?:\/\/[^\s/]|\/)/i.test(value) ? undefined : 'Give an http or https URL, or a path that starts with /.'
  return { ...text(label, initial, description), required: true, maxLength: 2000, validate }
}

export const layerName: TextField = text('Layer', '', 'The name of a vector layer. Empty means all.')

export const credit = {
  attribution: text('Attribution'),
  attributionUrl: { ...url('Attribution link'), required: false },
} as const

/** The entries of a list that was typed with commas or spaces, or given as an array. */
export function listIn(value: string): string[] {
  return value.split(/[\s,[\]"]+/).filter(Boolean)
}

/** The pairs of text with one `name = value` on each line. */
export function pairsIn(value: string): Record<string, string> {
  return Object.fromEntries(
    [...value.matchAll(/^([^=\n]+)=(.*)$/gm)].map(([, name = '', item = '']) => [name.trim(), item.trim()]),
  )
}

export function pairs(label: string, description: string): TextField {
  const validate = (value: string): string | undefined =>
    value.split('\n').every((line) => /^[^=]+=|^\s*$/.test(line)) ? undefined : 'Write one "name = value" on each line.'
  return { ...text(label, '', description), input: 'multiline', validate }
}

export const otherOrigins: TextField = text(
  'Other hosts',
  '',
  'Where its tiles or icons come from, if not from the same host, as https://tiles.example.org with commas.',
)
