import { expect, test } from 'vitest'
import { json, locative } from './run.ts'

test('parse prints the fields, and says when it is not sure', async () => {
  const clear = await locative('parse 1716 Elm St Norman OK 73069')
  expect(clear).toMatchObject({ code: 0, err: '' })
  expect(clear.out).toMatch(/street +1716 Elm St\ncity +Norman/)
  const unclear = await locative('parse 123 Main St --country us --json')
  expect(JSON.parse(unclear.out)).toEqual({ country: 'us', street: '123 Main St' })
  expect(unclear.err).toMatch(/not sure/)
})

test('--explain shows the readings with their evidence', async () => {
  const { out } = await locative('parse 1716 Elm St Norman OK 73069 --explain')
  expect(out).toMatch(/^Sure\.\n\n1\. Score/)
  expect(out).toMatch(/\+5\.00 +validCode +73069/)
  const { sure, readings } = await json('parse 123 Main St --country us --explain')
  expect([sure, readings[0].location.street]).toEqual([false, '123 Main St'])
})

test('a text of no clear country is an error that says what to do', async () => {
  expect(await locative('parse 123 Main St')).toMatchObject({ code: 1, err: expect.stringMatching(/--country/) })
})
