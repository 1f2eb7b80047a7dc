import { type Awaitable, LocativeError } from '@locative/core'
import { type FormStep, type ModalOutcome, type ModalWizardOptions, modalWizard } from '@locative/modal'
import { translate } from './messages.ts'
import { assetTags, type Pane, type PaneContexts, paneTypes, subtypeOf } from './type.ts'

/** Options of `paneForm`. */
export interface PaneFormOptions extends Omit<ModalWizardOptions, 'steps' | 'values' | 'submit' | 'before'> {
  pane: Pane
  /** `add`, `edit` (the default), or the name of one of the type's admin forms. */
  form?: string | undefined
  contexts?: PaneContexts | undefined
  /** Stores the configured pane. */
  submit(pane: Pane): Awaitable<ModalOutcome>
}

/**
 * Runs a pane's form or wizard, in the modal or as pages. Route both GET and POST to it.
 *
 * @example
 * ```ts
 * import { type Pane, paneForm } from '@locative/panes'
 *
 * let stored: Pane = { type: 'notice', config: { text: 'Closed on Monday.' } }
 *
 * export function editNotice(request: Request): Promise<Response> {
 *   return paneForm(request, {
 *     pane: stored,
 *     submit(pane) {
 *       stored = pane
 *       return { location: '/' }
 *     },
 *   })
 * }
 * ```
 */
export async function paneForm(request: Request, options: PaneFormOptions): Promise<Response> {
  const { pane, form = 'edit', contexts = {}, locale, submit } = options
  const type = paneTypes.get(pane.type)
  const subtype = await subtypeOf(pane, contexts)
  const forms = new Map(
    Object.entries({ ...type.adminForms, edit: type.editForm ?? [], add: type.addForm ?? type.editForm ?? [] }),
  ).get(form)
  if (!subtype || forms === undefined) {
    throw new LocativeError(
      'INVALID_PANE',
      `The pane type "${type.name}" has no ${subtype ? `form "${form}"` : `subtype "${pane.subtype}"`}.`,
    )
  }

  const [first = { title: subtype.title, fields: {} }, ...rest]: FormStep[] = [forms || []].flat()
  const asksTitle = forms && !type.noTitleOverride && (form === 'add' || form === 'edit')
  const titleField = {
    type: 'text',
    label: translate('panes.title', locale),
    description: translate('panes.titleHint', locale),
  } as const
  return modalWizard(request, {
    ...options,
    steps: [asksTitle ? { ...first, fields: { _title: titleField, ...first.fields } } : first, ...rest],
    values: { ...pane.config, _title: pane.title },
    before: assetTags(type.formAssets),
    submit: ({ _title, ...config }) =>
      submit({
        ...pane,
        config: { ...pane.config, ...config },
        ...(asksTitle && { title: String(_title) || undefined }),
      }),
  })
}
