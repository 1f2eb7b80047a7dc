import { type Awaitable, LocativeError } from '@locative/core'
import { attributes, type Html, html } from '@locative/core/html'
import { type Fields, type FormErrors, type FormResult, type FormValues, parseForm, renderForm } from '@locative/forms'
import { translate } from './messages.ts'
import { type ModalOutcome, type ModalPageOptions, modalCommands, renderModal } from './respond.ts'

/** One form, or one step of a wizard. */
export interface FormStep<F extends Fields = Fields> {
  title: string
  fields: F
  /** Checks that span fields, run once each field is valid. */
  validate?(values: FormValues<F>): Awaitable<FormErrors | undefined>
}

interface SharedOptions extends ModalPageOptions {
  /** What the fields start with. */
  values?: object | undefined
  /** Hidden inputs, such as a CSRF token. */
  hidden?: Readonly<Record<string, string>> | undefined
  /** Markup above the form. */
  before?: Html | undefined
  submitText?: string | undefined
  /** Adds a cancel button, which closes the dialog or goes to this URL. */
  cancel?: string | undefined
}

/** Options of `modalForm`. */
export interface ModalFormOptions<F extends Fields> extends FormStep<F>, SharedOptions {
  submit(values: FormValues<F>): Awaitable<ModalOutcome>
}

/** Options of `modalWizard`. Field names must differ between steps. */
export interface ModalWizardOptions extends SharedOptions {
  steps: readonly FormStep[]
  submit(values: FormValues): Awaitable<ModalOutcome>
}

async function check(step: FormStep, data: FormData, locale: string | undefined): Promise<FormResult> {
  const result = parseForm(step.fields, data, { locale })
  const errors = (result.valid && (await step.validate?.(result.values))) || result.errors
  return { ...result, errors, valid: Object.keys(errors).length === 0 }
}

function buttons(at: number, { steps, submitText, cancel, locale }: ModalWizardOptions): Html {
  const button = (action: 'back' | 'next' | 'cancel', text: string): Html =>
    html`<button name="_action" value="${action}" class="locative-${action}">${text}</button>`
  const last = submitText ?? translate(steps.length > 1 ? 'modal.finish' : 'modal.save', locale)
  // Enter presses the first button.
  const next = button('next', at < steps.length - 1 ? translate('modal.next', locale) : last)
  return html`<div class="locative-actions">${next}${at > 0 && button('back', translate('modal.back', locale))}${cancel !== undefined && button('cancel', translate('modal.cancel', locale))}</div>`
}

/**
 * Runs forms in sequence. The other steps' answers travel in the form and are all checked again at the end, so the
 * server keeps nothing.
 *
 * @example
 * ```ts
 * import { modalWizard } from '@locative/modal'
 *
 * export function book(request: Request): Promise<Response> {
 *   return modalWizard(request, {
 *     steps: [
 *       { title: 'Who is coming?', fields: { name: { type: 'text', label: 'Name', required: true } } },
 *       { title: 'How many?', fields: { guests: { type: 'number', label: 'Guests', min: 1, default: 2 } } },
 *     ],
 *     submit: ({ guests }) => ({ location: `/booked?guests=${guests}` }),
 *   })
 * }
 * ```
 */
export async function modalWizard(request: Request, options: ModalWizardOptions): Promise<Response> {
  const { steps, locale, hidden = {} } = options
  const data = request.method === 'POST' ? await request.formData().catch(() => new FormData()) : new FormData()
  const stepIn = (name: string, most: number): number =>
    Math.max(0, Math.min(Math.trunc(Number(data.get(name))) || 0, most))
  const posted = data.has('_step')
  const current = stepIn('_step', steps.length - 1)
  const seen = posted ? Math.max(current, stepIn('_seen', steps.length - 1)) : -1

  function show(at: number, errors?: FormErrors): Promise<Response> {
    const step = steps[at]
    if (!step) throw new LocativeError('INVALID_WIZARD', 'A wizard needs at least one step.')
    const others = steps.flatMap(({ fields }, index) => (index === at ? [] : Object.keys(fields)))
    const carried = [...data].filter(([name]) => others.includes(name.replace(/\[.*/, '')))
    const inputs = [...Object.entries({ ...hidden, _step: at, _seen: Math.max(at, seen) }), ...carried].map(
      ([name, value]) => html`<input${attributes({ type: 'hidden', name, value: String(value) })}>`,
    )
    const fields = renderForm(step.fields, {
      locale,
      errors,
      values: at <= seen ? parseForm(step.fields, data).typed : options.values,
    })
    const progress =
      steps.length > 1 &&
      html`<p class="locative-description">${translate('modal.step', locale, { step: at + 1, steps: steps.length })}</p>`
    const content = html`${options.before}<form method="post" class="locative-form" novalidate>${progress}${inputs}${fields}${buttons(at, options)}</form>`
    return renderModal(request, { title: step.title, content, status: errors ? 422 : 200 }, options)
  }

  if (!posted) return show(0)
  if (data.get('_action') === 'cancel')
    return modalCommands(request, { commands: [{ command: 'dismiss' }], location: options.cancel ?? '/' })
  if (data.get('_action') === 'back') return show(Math.max(0, current - 1))
  const values: FormValues = {}
  for (const [at, step] of steps.entries()) {
    if (at > current) return show(at)
    const result = await check(step, data, locale)
    if (!result.valid) return show(at, result.errors)
    Object.assign(values, result.values)
  }
  return modalCommands(request, await options.submit(values))
}

/**
 * Shows a form, again with its errors until it is valid, and then calls `submit`. Route both GET and POST to it.
 *
 * @example
 * ```ts
 * import { modalForm } from '@locative/modal'
 *
 * export function rename(request: Request): Promise<Response> {
 *   return modalForm(request, {
 *     title: 'Rename',
 *     fields: { name: { type: 'text', label: 'Name', required: true } },
 *     submit: ({ name }) => ({ location: `/lists/${encodeURIComponent(name)}` }),
 *   })
 * }
 * ```
 */
export function modalForm<const F extends Fields>(request: Request, options: ModalFormOptions<F>): Promise<Response>
export function modalForm(request: Request, options: ModalFormOptions<Fields>): Promise<Response> {
  return modalWizard(request, { ...options, steps: [options] })
}
