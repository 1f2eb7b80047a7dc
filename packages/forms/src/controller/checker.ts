import type { Context } from './context.ts'
import { checksOnServer, findErrors } from './source.ts'

/** Gives a function that brings the state's errors up to date with the values. */
export function createChecker(context: Context): () => Promise<void> {
  let checked = ''
  let checking = Promise.resolve()

  async function run(key: string): Promise<void> {
    const errors = await context.attempt(findErrors(context.options(), context.read()))
    if (key !== checked) return
    // After a failure, the next call asks again.
    if (!errors) checked = ''
    context.update({ errors })
  }

  return () => {
    const { touched, layout } = context.state()
    // Nobody sees an error before leaving a field, so the server need not be asked yet.
    if (touched.length === 0 && checksOnServer(context.options(), context.get('country'))) return checking
    const key = JSON.stringify([context.read(), layout.fields.map(({ label, required }) => [label, required])])
    if (key !== checked) {
      checked = key
      checking = run(key)
    }
    return checking
  }
}
