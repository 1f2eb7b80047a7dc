import { LocativeError } from '@locative/core'
import { type Fields, formDefaults, parseForm } from '@locative/forms'
import type { PluginOptions } from '../definition/definition.ts'

/** Options as a plug-in's form shows them: over its defaults, and with structured values of text fields as JSON. */
export function optionValues(form: Fields = {}, options: object = {}): PluginOptions {
  const given = Object.entries(options)
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([name, value]) => [
      name,
      form[name]?.type === 'text' && typeof value === 'object' ? JSON.stringify(value) : value,
    ])
  return { ...formDefaults(form), ...Object.fromEntries(given) }
}

/** Checks options with the form that an editor would show, so that both accept the same. */
export function readOptions(form: Fields = {}, options: object = {}, owner: string): PluginOptions {
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(form, name))
  if (unknown !== undefined)
    throw new LocativeError(
      'INVALID_OPTIONS',
      `Unknown option "${unknown}" in ${owner}. Its options are: ${Object.keys(form).join(', ') || 'none'}.`,
    )
  const { valid, values, errors } = parseForm(form, optionValues(form, options))
  if (valid) return values
  const faults = Object.entries(errors).map(([name, message]) => `"${name}": ${message}`)
  throw new LocativeError('INVALID_OPTIONS', `Correct ${owner}. ${faults.join(' ')}`)
}
