import type { Context } from './context.ts'
import { checksOnServer, findErrors } from './source.ts'

/** Keeps the state's errors in step with the values. */
export interface Checker {
  check(): Promise<void>
  /** Whether the state's errors are those of the values as they stand. */
  isCurrent(): boolean
}

export function createChecker(context: Context): Checker {
  let checked = ''
  let answered = ''
  let checking = Promise.resolve()

  function currentKey(): string {
    const { fields } = context.state().layout
    return JSON.stringify([context.read(), fields.map(({ label, required }) => [label, required])])
  }

  async function run(key: string): Promise<void> {
    const errors = await context.attempt(findErrors(context.options(), context.read()))
    if (key !== checked) return
    // After a failure, the next call asks again.
    if (!errors) checked = ''
    answered = checked
    context.update({ errors })
  }

  return {
    check() {
      // Nobody sees an error before leaving a field, so the server need not be asked yet.
      const isEarly = context.state().touched.length === 0 && checksOnServer(context.options(), context.get('country'))
      const key = currentKey()
      if (!isEarly && key !== checked) {
        checked = key
        checking = run(key)
      }
      return checking
    },
    isCurrent: () => answered === currentKey(),
  }
}
