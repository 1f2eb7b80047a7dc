import type { LocationField } from '@locative/core'
import type { Checker } from './checker.ts'
import type { Context } from './context.ts'

interface GuardSteps {
  checker: Checker
  touch(fields: readonly LocationField[]): Promise<void>
}

function hold(event: SubmitEvent): void {
  event.preventDefault()
  event.stopImmediatePropagation()
}

/** Lets the view draw, and the held event end: a form cannot be submitted during its own submit event. */
const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve))

/** Gives a listener that keeps a form from being sent with an error that it shows, or is about to show. */
export function createGuard(context: Context, { checker, touch }: GuardSteps): (event: SubmitEvent) => void {
  const { state, get } = context
  const fields = (): LocationField[] => state().layout.fields.map(({ field }) => field)
  /** An empty field that the user never came to is left to the browser's or the application's own checks. */
  const dueFields = (): LocationField[] => fields().filter((field) => get(field) || state().touched.includes(field))
  const hasError = (): boolean => dueFields().some((field) => state().errors?.[field])
  const snapshot = (): string => JSON.stringify(context.read())
  /** The values that were last let through. Their check may have failed, and the form then works on as a plain one. */
  let passed: string | undefined
  let isHolding = false

  async function settle(form: HTMLFormElement, submitter: HTMLElement | null): Promise<void> {
    const sent = snapshot()
    await touch(dueFields())
    if (hasError()) await touch(fields())
    await nextTask()
    isHolding = false
    if (hasError()) return form.querySelector<HTMLElement>('[aria-invalid=true]')?.focus()
    passed = sent
    form.requestSubmit(submitter && form.contains(submitter) ? submitter : null)
  }

  return (event) => {
    const { target: form, submitter } = event
    if (!(form instanceof HTMLFormElement) || submitter?.hasAttribute('formnovalidate')) return
    const isKnown = checker.isCurrent() || passed === snapshot()
    if (isKnown && !hasError() && !isHolding) return
    hold(event)
    if (isHolding) return
    isHolding = true
    void context.attempt(settle(form, submitter))
  }
}
