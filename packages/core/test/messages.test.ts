import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createTranslator } from '../src/extend.ts'
import { overrideMessages } from '../src/index.ts'

const translate = createTranslator({ en: { a: 'own', b: 'own' } })

test('overrides are undone in any order, and each takes back only itself', () => {
  const keys = fc.array(fc.subarray(['a', 'b']), { minLength: 4, maxLength: 4 })
  const order = fc.shuffledSubarray([0, 1, 2, 3, 1], { minLength: 5 })
  fc.assert(
    fc.property(keys, order, (keysOfCalls, undone) => {
      const calls = keysOfCalls.map((own, at) => Object.fromEntries(own.map((key) => [key, `call ${at}`])))
      const undos = calls.map((messages) => overrideMessages('en', messages))
      for (const at of undone) {
        undos[at]()
        calls[at] = {}
        expect({ a: translate('a'), b: translate('b') }).toEqual(Object.assign({ a: 'own', b: 'own' }, ...calls))
      }
    }),
  )
})
