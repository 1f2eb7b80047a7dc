import { expect } from 'vitest'
import { buildAddressView, createAddressController } from '../src/controller/index.ts'
import { fromFormValues } from '../src/index.ts'
import { locator } from './places.ts'

/** A controller over plain values, with what a view would do. */
export function createForm(values, options: object = { locator }) {
  const failures = []
  const controller = createAddressController({
    options: () => options,
    read: () => values,
    write: (changes) => Object.assign(values, changes),
    onError: (error) => failures.push(error),
  })
  return {
    ...controller,
    failures,
    values,
    address: () => fromFormValues(values),
    field: (name) => buildAddressView(controller.getState(), values).fields.find(({ field }) => field === name),
    async suggest(field, text) {
      const list = controller.suggestions[field]
      await controller.input(field, text)
      list.type(text)
      await expect.poll(() => list.getState().status, { timeout: 20_000 }).toBe('done')
      return list.getState().items
    },
    async pasteInto(field, text) {
      values[field] = text.replaceAll('\n', ' ')
      await controller.paste(field, text)
    },
  }
}
