import { axeViolations, describeInBrowser, openPage } from '@locative/test-kit/browser'
import { pageResponse, serveBundle } from '@locative/test-kit/bundle'
import { beforeAll, expect, test } from 'vitest'

const script = `import '@locative/forms/style.css'
  import '@locative/forms/element'
  import * as loader from '@locative/country-world/lazy'
  const address = Object.assign(document.querySelector('locative-address'), { loader })
  window.giveData = async (country) => {
    const [{ createLocator }, { createMemoryStore, createPostalDataset }] = await Promise.all([import('@locative/core'), import('@locative/postal-store')])
    address.locator = createLocator({ store: createMemoryStore([createPostalDataset({ country }, [{ postalCode: '94063', city: 'Redwood City' }])]) })
  }`

let origin
beforeAll(async () => {
  const markup = '<form><locative-address country="us" validate></locative-address><button>Order</button></form>'
  origin = await serveBundle(script, import.meta.dirname, () => pageResponse(markup))
})

async function open() {
  const { page, problems } = await openPage({ permissions: ['clipboard-read', 'clipboard-write'] })
  await page.goto(origin)
  await page.locator('[role=combobox]').first().waitFor()
  const field = (name) => page.locator(`[name="location[${name}]"]`)
  return {
    page,
    problems,
    field,
    value: () =>
      expect.poll(() => page.locator('locative-address').evaluate(({ value }) => value), { timeout: 20_000 }),
    async paste(text) {
      await page.locator('locative-address').evaluate((element) => Object.assign(element, { value: { country: 'us' } }))
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text)
      await field('street').press('ControlOrMeta+v')
    },
  }
}

describeInBrowser('a checkout with lazy countries', () => {
  test('loads the country that a pasted text names, by any of its names', async () => {
    const { problems, paste, value } = await open()
    for (const [text, expected] of Object.entries({
      'Storgatan 12, 114 55 Stockholm, Sverige': { country: 'se', postalCode: '114 55', city: 'Stockholm' },
      'Hauptstraße 5\n10115 Berlin\nDeutschland\n+49 30 1234567': {
        country: 'de',
        postalCode: '10115',
        city: 'Berlin',
      },
      'Mannerheimintie 5 00100 Helsinki Suomi': { country: 'fi', postalCode: '00100', city: 'Helsinki' },
      'Calle Mayor 5, 28013 Madrid, Espagne': { country: 'es', postalCode: '28013', city: 'Madrid' },
      '5 rue Victor Hugo, 69002 Lyon, FRA': { country: 'fr', postalCode: '69002', city: 'Lyon' },
      '1 Main St, Atlanta, Georgia 30303': { country: 'us', postalCode: '30303', province: 'GA' },
    })) {
      await paste(text)
      await value().toMatchObject(expected)
    }
    expect(problems).toEqual([])
  })

  test('leaves a doubtful text as typed, and asks', async () => {
    const { page, problems, paste, value } = await open()
    const street = 'Storgatan 12, 114 55 Stockholm'
    await paste(street)
    await page.getByRole('group', { name: 'Did you mean this address?' }).waitFor()
    expect([await axeViolations(page), await page.evaluate(() => document.forms[0].checkValidity())]).toEqual([
      [],
      false,
    ])
    await page.getByRole('button', { name: 'Keep as typed' }).click()
    await page.locator('.locative-question').waitFor({ state: 'detached' })
    await value().toEqual({ country: 'us', street })

    await paste('120 Oak Street North Bergen NJ')
    await page.getByRole('button', { name: '120 Oak Street North, Bergen' }).click()
    await value().toEqual({ country: 'us', street: '120 Oak Street North', city: 'Bergen', province: 'NJ' })
    expect(problems).toEqual([])
  })

  test.each([
    ['no locator', undefined],
    ['data of another country', 'be'],
  ])('with %s, typing an address loads nothing more', async (_, country) => {
    const { page, problems, field, value } = await open()
    if (country) await page.evaluate((code) => window.giveData(code), country)
    const loaded = []
    page.on('request', (request) => loaded.push(request.url()))
    // Each pause is longer than the one that a list of suggestions waits for.
    for (const [name, text] of Object.entries({ city: 'Red', street: '1 Ma', postalCode: '94063' })) {
      await field(name).pressSequentially(text, { delay: 150 })
    }
    await value().toMatchObject({ city: 'Red', province: 'CA' })
    expect([loaded, problems]).toEqual([[], []])

    await page.evaluate(() => window.giveData('us'))
    loaded.length = 0
    await field('city').fill('Redw')
    await page.getByRole('option', { name: /Redwood City/ }).waitFor()
    expect(loaded).not.toEqual([])
  })
})
