import { sharedState } from '../plugin/shared-state.ts'
import { languageOf } from './locale.ts'

/** A package's texts by language. English is complete; the others fall back to it. */
export type Catalogue<Key extends string> = { readonly en: Readonly<Record<Key, string>> } & Readonly<
  Record<string, Readonly<Partial<Record<Key, string>>> | undefined>
>

/** Gives the text for a key, with each `{name}` filled in from `values`. */
export type Translate<Key extends string> = (
  key: Key,
  locale?: string,
  values?: Readonly<Record<string, string | number>>,
) => string

const overrides = sharedState('messages', () => new Map<string, Readonly<Record<string, string>>>())

/**
 * Replaces labels and messages of any package for a language, or adds a language. Returns a function that undoes it.
 *
 * @example
 * ```ts
 * import '@locative/country-be'
 * import { overrideMessages, validateLocation } from '@locative/core'
 *
 * overrideMessages('en', { 'issue.required': 'Please fill in {label}.' })
 * console.log(validateLocation({ country: 'be' }).issues[0]?.message) // Please fill in Street address.
 * ```
 */
export function overrideMessages(locale: string, messages: Readonly<Record<string, string>>): () => void {
  const [tag] = languageOf(locale).tags
  const before = overrides.get(tag) ?? {}
  overrides.set(tag, { ...before, ...messages })
  return () => void overrides.set(tag, before)
}

/** Reads a catalogue, giving way to `overrideMessages`. Start each key with the package's name: `forms.distance`. */
export function createTranslator<Key extends string>(catalogue: Catalogue<Key>): Translate<Key> {
  return (key, locale, values = {}) => {
    let text: string | undefined
    for (const tag of [...languageOf(locale).tags, 'en']) text ??= overrides.get(tag)?.[key] ?? catalogue[tag]?.[key]
    return (text ?? key).replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole))
  }
}
