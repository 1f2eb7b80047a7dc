import { expect, test } from 'vitest'
import { json, locative } from './run.ts'

test('search finds towns anywhere with no sync', async () => {
  expect((await locative('search springfield il')).out).toMatch(
    /Springfield, IL, United States +town +exact .* America\/Chicago/,
  )
  expect(await json('search Tokyo --limit 1')).toMatchObject([{ country: 'jp', city: 'Tokyo' }])
  expect(await json('search Portland --near Boston --countries us,ca --limit 1')).toMatchObject([{ province: 'ME' }])
})

test('search fails when nothing matches, or the country is none', async () => {
  expect(await locative('search qqqqzz')).toMatchObject({
    code: 1,
    out: '',
    err: expect.stringContaining('No place matches "qqqqzz"'),
  })
  expect(await locative('search Gent --country flanders')).toMatchObject({
    code: 2,
    err: expect.stringContaining('no country'),
  })
})

test('search finds the kinds that are asked for', async () => {
  expect((await locative('search Bavaria --kinds country,province')).out).toMatch(/Bavaria, Germany +province +exact/)
  expect(await json('search India --kinds country')).toMatchObject([{ bounds: { south: expect.closeTo(7, -0.5) } }])
  expect(await locative('search Gent --kinds city')).toMatchObject({
    code: 2,
    err: expect.stringContaining('Use any of'),
  })
})

test('search says when it is the data that is missing, and not the code', async () => {
  expect((await locative('search 00000 --country us')).err).not.toContain('postal code')
  expect((await locative('search 100-0001 --country jp')).err).toMatch(
    /in Japan, for which there is no postal data.*sync jp/,
  )
})

test('nearby starts from a town, says which, and does not guess', async () => {
  const { out, err } = await locative('nearby st louis --limit 1')
  expect(out).toMatch(/us +631\d\d +Saint Louis/)
  expect(err).toContain('"st louis" is St. Louis, MO, United States.')
  expect(await json('nearby be:Gand --limit 1')).toMatchObject([{ postalCode: '9000' }])
  expect(await locative('nearby Chicgo')).toMatchObject({
    code: 1,
    err: expect.stringContaining('Did you mean "Chicago, IL'),
  })
})

test('status counts and credits the towns', async () => {
  expect((await locative('status')).out).toMatch(/Towns: \d{6} in 24\d countries[\s\S]*Towns from GeoNames/)
})
