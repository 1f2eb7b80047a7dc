import { axeViolations, describeInBrowser, openPage } from '@locative/test-kit/browser'
import { pageResponse, serveBundle } from '@locative/test-kit/bundle'
import { expect, test } from 'vitest'
import { addressHandler, locationForm } from '../src/index.ts'
import { createForm } from './form.ts'
import { locator } from './places.ts'
import { withStreets } from './streets.ts'

const halle = { country: 'be', street: 'Basiliekstraat 13', postalCode: '1500', city: 'Halle', province: 'VBR' }

test.each([
  [{ country: 'be' }, 'basiliekstraat 13 hal', 'Basiliekstraat 13, 1500 Halle'],
  [{ country: 'be', postalCode: '3270' }, 'basiliekstraat 13', 'Basiliekstraat 13, 3270 Scherpenheuvel'],
  [{ country: 'be', city: 'Halle' }, 'basiliekstraat 13', 'Basiliekstraat 13, 1500 Halle'],
  [{ country: 'be', city: 'Halle' }, 'basiliekstr', 'Basiliekstraat, Halle'],
  [{ country: 'be', postalCode: '1500' }, 'basiliekstraat 99', 'Basiliekstraat 99, 1500 Halle'],
  [{ country: 'be' }, 'basiliekstraat 13 bus 2 hal', 'Basiliekstraat 13 bus 2, 1500 Halle'],
  [{ country: 'be', city: 'Halle' }, 'basiliekstraat 13/2', 'Basiliekstraat 13/2, 1500 Halle'],
  [{ country: 'us' }, '12 main st burl', '12 Main St, Burlington, VT 05401'],
  [{ country: 'us', postalCode: '05401' }, '12 main st apt B', '12 Main St apt B, Burlington, VT 05401'],
  [{ country: 'us' }, '98 main st burlington', '98 Main St, Burlington, VT'],
  [{ country: 'us' }, 'basiliekstraat 13 hal', undefined],
  [{ country: 'gb' }, 'basiliekstraat 13 hal', undefined],
])('with %j, the street “%s” first suggests %s', async (values, text, label) => {
  const [first] = await createForm(values, { locator: withStreets }).suggest('street', text)
  expect(first?.label).toBe(label)
})

test('a house replaces the old code and town, and a street in another town drops the old code', async () => {
  const form = createForm({ country: 'be', postalCode: '4000', city: 'Liège' }, { locator: withStreets })
  const choose = async (text) => form.suggestions.street.choose((await form.suggest('street', text))[0])
  await choose('basiliekstraat 13 halle')
  expect(form.address()).toEqual(halle)
  await choose('basiliekstraat scherpenheuvel')
  expect(form.address()).toEqual({ country: 'be', street: 'Basiliekstraat', city: 'Scherpenheuvel', province: 'VBR' })
})

describeInBrowser('the street of <locative-address>', () => {
  const markups = {
    own: '<locative-address src="/ask" country="be"></locative-address>',
    enhanced: `<locative-address src="/ask">${locationForm({ values: { country: 'be' } })}</locative-address>`,
  }

  async function open(markup, served) {
    const asked = []
    const script = "import '@locative/forms/element'; import '@locative/forms/style.css'"
    const origin = await serveBundle(script, import.meta.dirname, (request) => {
      const { pathname, searchParams } = new URL(request.url)
      if (pathname !== '/ask') return pageResponse(`<form>${markups[markup]}</form>`)
      asked.push([searchParams.get('ask'), searchParams.get('text') ?? []].flat().join(' '))
      return addressHandler(served)(request)
    })
    const { page, problems } = await openPage()
    await page.goto(origin)
    await page.locator('[role=combobox]').first().waitFor()
    return { page, problems, asked, street: page.getByLabel('Street address') }
  }

  test.each(['own', 'enhanced'])('completes an address, in %s fields', async (markup) => {
    const { page, problems, street } = await open(markup, withStreets)
    await street.pressSequentially('basiliekstraat 13 hal')
    const options = page.getByRole('listbox').getByRole('option')
    await expect.poll(() => options.allTextContents(), { timeout: 20_000 }).toEqual(['Basiliekstraat 13, 1500 Halle'])
    expect([await street.getAttribute('role'), await axeViolations(page)]).toEqual(['combobox', []])
    await options.click()
    expect(await page.locator('locative-address').evaluate(({ value }) => value)).toEqual(halle)
    await page.getByLabel('Country').selectOption('gb')
    await page.locator('[name="location[street]"]:not([role], [aria-expanded])').waitFor()
    expect(problems).toEqual([])
  })

  test.each([
    ['own', ['form']],
    ['enhanced', ['layout']],
  ])('with no streets, %s fields send none of it, and keep their autofill', async (markup, before) => {
    const { page, asked, street } = await open(markup, locator)
    await street.pressSequentially('Rue 1', { delay: 200 })
    await page.getByLabel('City').fill('Liè')
    await page.getByRole('option', { name: /Liège,/ }).waitFor()
    expect(asked).toEqual([...before, 'complete Liè'])
    expect([await street.getAttribute('role'), await street.getAttribute('autocomplete')]).toEqual([
      null,
      'address-line1',
    ])
  })
})
