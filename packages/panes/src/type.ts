import type { Awaitable } from '@locative/core'
import { createRegistry } from '@locative/core/extend'
import { type Html, html, safeUrl } from '@locative/core/html'
import type { FormValues } from '@locative/forms'
import type { FormStep } from '@locative/modal'

/** What a page is about, by name. Augment this interface to type your own: `listing?: Listing`. */
export interface PaneContexts {
  readonly [name: string]: unknown
}

/** A configured pane, as the host stores it. It is plain JSON. */
export interface Pane {
  type: string
  /** The default is the type's name, which is that of a type's only subtype. */
  subtype?: string | undefined
  config?: FormValues | undefined
  /** Replaces the pane's own title. */
  title?: string | undefined
}

/** One thing that can be added to a page. */
export interface PaneSubtype {
  name: string
  title: string
  description?: string | undefined
  /** An image's URL. */
  icon?: string | undefined
  category?: { title: string; weight?: number } | undefined
  requiredContexts?: readonly string[] | undefined
  optionalContexts?: readonly string[] | undefined
}

/** A link that goes with a pane. */
export interface PaneLink {
  title: string
  url: string
}

/** What a renderer gets. */
export interface PaneInput {
  subtype: string
  config: FormValues
  args: readonly string[]
  /** Those that the subtype requires or takes. */
  contexts: PaneContexts
  /** For a wrapper, the content to wrap. */
  incoming: Html | undefined
}

/** What a renderer gives. */
export interface PaneContent {
  title?: string | undefined
  content: Html
  links?: readonly PaneLink[] | undefined
  more?: PaneLink | undefined
  adminLinks?: readonly PaneLink[] | undefined
  feeds?: readonly PaneLink[] | undefined
}

type Forms = FormStep | readonly FormStep[]

/** The URLs of stylesheets and module scripts. */
export interface PaneAssets {
  css?: readonly string[]
  js?: readonly string[]
}

/** A kind of pane. Without `subtypes` it is its own only subtype; with them, its keys are their defaults. */
export interface PaneType extends PaneSubtype {
  subtypes?: readonly PaneSubtype[] | ((contexts: PaneContexts) => Awaitable<readonly PaneSubtype[]>)
  /** Gives `null` when there is nothing to show. */
  render(input: PaneInput): Awaitable<PaneContent | null>
  access?(input: PaneInput): Awaitable<boolean>
  adminTitle?(pane: Pane): string
  adminSummary?(pane: Pane): string
  /** A list of forms is a wizard. */
  editForm?: Forms
  /** The default is `editForm`; `false` adds the pane with no questions. */
  addForm?: Forms | false
  /** Further forms for an admin, by name. */
  adminForms?: Readonly<Record<string, Forms>>
  assets?: PaneAssets
  formAssets?: PaneAssets
  noTitleOverride?: boolean
  /** Renders after the other panes, and stays in its place. */
  renderLast?: boolean
}

export const paneTypes = createRegistry<PaneType>('pane type')

/**
 * Adds a kind of pane.
 *
 * @example
 * ```ts
 * import { html } from '@locative/core/html'
 * import { registerPaneType } from '@locative/panes'
 *
 * registerPaneType({
 *   name: 'notice',
 *   title: 'Notice',
 *   editForm: { title: 'Edit the notice', fields: { text: { type: 'text', label: 'Text', required: true } } },
 *   render: ({ config }) => ({ content: html`<p>${String(config.text)}</p>` }),
 * })
 * ```
 */
export function registerPaneType(type: PaneType): void {
  paneTypes.register(type)
}

export async function subtypesOf(type: PaneType, contexts: PaneContexts): Promise<PaneSubtype[]> {
  const { name, title, description, icon, category, requiredContexts, optionalContexts, subtypes } = type
  const own = { name, title, description, icon, category, requiredContexts, optionalContexts }
  const listed = typeof subtypes === 'function' ? await subtypes(contexts) : subtypes
  return listed?.map((subtype) => ({ ...own, ...subtype })) ?? [own]
}

export async function subtypeOf(pane: Pane, contexts: PaneContexts): Promise<PaneSubtype | undefined> {
  return (await subtypesOf(paneTypes.get(pane.type), contexts)).find(({ name }) => name === (pane.subtype ?? pane.type))
}

/** Tags for the assets that are not yet in `loaded`, which gains them. */
export function assetTags({ css = [], js = [] }: PaneAssets = {}, loaded = new Set<string>()): Html {
  const isNew = (url: string): boolean => !loaded.has(url) && Boolean(loaded.add(url))
  return html`${css.filter(isNew).map((url) => html`<link rel="stylesheet" href="${safeUrl(url)}">`)}${js.filter(isNew).map((url) => html`<script type="module" src="${safeUrl(url)}"></script>`)}`
}
