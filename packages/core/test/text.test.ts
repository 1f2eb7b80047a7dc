import fc from 'fast-check'
import { expect, test } from 'vitest'
import { foldText } from '../src/extend.ts'

test('plain ASCII folds as any other text does', () => {
  // A no-break space at the end is trimmed away, but makes the text take the general path.
  fc.assert(
    fc.property(fc.string(), (text) => {
      expect(foldText(text)).toBe(foldText(`${text}\u00a0`))
    }),
    { seed: 1, numRuns: 1000 },
  )
})
