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

type Messages = Readonly<Record<string, string>>

/** The overrides that hold, by language. */
const overrides = sharedState('messages', () => new Map<string, Messages>())
/** Each call of `overrideMessages` that was not undone, oldest first. */
const layers = /* @__PURE__ */ sharedState('message-layers', () => new Set<{ tag: string; messages: Messages }>())

function mergeLayers(tag: string): void {
  const own = [...layers].filter((layer) => layer.tag === tag)
  overrides.set(tag, Object.assign({}, ...own.map(({ messages }) => messages)))
}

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
  const layer = { tag, messages: { ...messages } }
  // The first layer holds what an older copy of core has already set.
  if (![...layers].some((other) => other.tag === tag)) layers.add({ tag, messages: overrides.get(tag) ?? {} })
  layers.add(layer)
  mergeLayers(tag)
  return () => {
    layers.delete(layer)
    mergeLayers(tag)
  }
}

/** Makes a translator from a function that gives a key's text in one language. */
export function translatorOf<Key extends string>(
  textOf: (key: Key, tag: string) => string | undefined,
): Translate<Key> {
  return (key, locale, values = {}) => {
    let text: string | undefined
    for (const tag of [...languageOf(locale).tags, 'en']) text ??= overrides.get(tag)?.[key] ?? textOf(key, tag)
    return (text ?? key).replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole))
  }
}

/** Reads a catalogue, giving way to `overrideMessages`. Start each key with the package's name: `forms.distance`. */
export function createTranslator<Key extends string>(catalogue: Catalogue<Key>): Translate<Key> {
  return translatorOf((key, tag) => catalogue[tag]?.[key])
}
