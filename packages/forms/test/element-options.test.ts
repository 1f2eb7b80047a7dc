import { axeViolations, describeInBrowser, openPage } from '@locative/test-kit/browser'
import { pageResponse, serveBundle } from '@locative/test-kit/bundle'
import { expect, test } from 'vitest'
import { addressHandler, locationForm } from '../src/index.ts'
import { locator } from './places.ts'

const imports = "import '@locative/forms/style.css'; import '@locative/forms/element';"
const poll = (read) => expect.poll(read, { timeout: 20_000 })

async function open(markup, script = imports) {
  const origin = await serveBundle(script, import.meta.dirname, (request) =>
    new URL(request.url).pathname === '/ask'
      ? addressHandler(locator)(request)
      : pageResponse(
          `<form>${markup}<button>Save</button><button type="reset">Undo</button></form>`,
          request.url.includes('/down') ? 503 : 200,
        ),
  )
  const { page, problems } = await openPage()
  await page.goto(origin)
  await page.locator('[role=combobox]').first().waitFor()
  return {
    page,
    problems,
    field: (name) => page.locator(`[name="location[${name}]"]`),
    value: () => page.locator('locative-address').evaluate((element) => element.value),
  }
}

describeInBrowser('<locative-address>', () => {
  test('suggests towns, and shows no list after a whole code', async () => {
    const { page, field, value } = await open('<locative-address src="/ask" country="us"></locative-address>')
    const suggestions = page.getByRole('listbox').getByRole('option')
    await field('city').fill('Portl')
    await poll(() => suggestions.allTextContents()).toEqual(['Portland, OR', 'Portland, ME'])
    await suggestions.first().click()
    await field('postalCode').fill('9720')
    await poll(() => suggestions.count()).toBe(2)
    const replied = page.waitForResponse(/text=97201.*ask=complete/)
    await page.keyboard.type('1')
    await replied
    expect(await suggestions.count()).toBe(0)
    expect(await value()).toEqual({ country: 'us', city: 'Portland', province: 'OR', postalCode: '97201' })
  })

  test('with validate, shows an error and holds the form back until it is mended', async () => {
    const form = locationForm({ values: { country: 'us' }, overrides: { street: 'optional' } })
    const { page, problems, field } = await open(`<locative-address src="/ask" validate>${form}</locative-address>`)
    await field('postalCode').fill('banana')
    await field('postalCode').blur()
    await page.locator('[data-field=postalCode] .locative-error').waitFor()
    expect(await axeViolations(page)).toEqual([])
    expect(await field('postalCode').evaluate((input) => input.validity.customError)).toBe(true)
    await field('postalCode').fill('94063')
    await poll(() => page.evaluate(() => document.forms[0].checkValidity())).toBe(true)
    expect([await page.locator('.locative-error').count(), problems]).toEqual([0, []])
    await field('postalCode').fill('')
    await page.getByText('ZIP code is required.').waitFor()
    await page.evaluate(() => document.forms[0].reset())
    await poll(() => page.locator('.locative-error').count()).toBe(0)
  })

  test('with validate, a novalidate form waits for the server’s check, and is sent only without errors', async () => {
    const script = `${imports} document.forms[0].noValidate = true
      document.forms[0].onsubmit = (event) => { event.preventDefault(); document.title += ' ' + event.target['location[postalCode]'].value }`
    const values = { country: 'us', street: '1 Main St', city: 'Redwood City', province: 'CA' }
    const markup = `<locative-address src="/ask" validate>${locationForm({ values })}</locative-address>`
    const { page, field } = await open(markup, script)
    await field('postalCode').fill('banana')
    await page.keyboard.press('Enter')
    await page.getByText('ZIP code is not valid').waitFor()
    await page.getByText('Save').click()
    await field('postalCode').fill('94063')
    await page.keyboard.press('Enter')
    await poll(() => page.title()).toBe('Test 94063')
  })

  test('keeps its overrides in another country, and goes back on a reset', async () => {
    const values = { country: 'us', province: 'TX' }
    const form = locationForm({ values, overrides: { name: 'required' } })
    const { page, field, value } = await open(`<locative-address src="/ask">${form}</locative-address>`)
    await field('country').selectOption('gb')
    await page.locator('input[list]').fill('Kent')
    expect(await field('name').getAttribute('required')).toBe('')
    expect(await value()).toEqual({ country: 'gb', province: 'Kent' })
    await page.getByText('Undo').click()
    await page.locator('select[name$="[province]"]').waitFor()
    await poll(value).toEqual(values)
  })

  test('renders plain fields when its server is down, and says so', async () => {
    const script = `${imports} addEventListener('locative-error', ({ detail }) => { document.title = detail.code })`
    const { page, field, value } = await open('<locative-address src="/down" country="us"></locative-address>', script)
    await field('postalCode').fill('94063')
    await field('city').fill('Mine')
    expect([await value(), await page.title()]).toEqual([
      { country: 'us', postalCode: '94063', city: 'Mine' },
      'REQUEST_FAILED',
    ])
  })

  test('takes properties that were set before it was defined, and loads countries on demand', async () => {
    const script = `import '@locative/forms/style.css'
      import * as loader from '@locative/country-world/lazy'
      const locator = { lookup: async () => ({ city: 'Sapporo', province: null, places: [] }), suggest: async () => [] }
      Object.assign(document.querySelector('locative-address'), { loader, locator, value: { country: 'jp', street: '1-1' } })
      await import('@locative/forms/element')`
    const { page, problems, field, value } = await open('<locative-address></locative-address>', script)
    await field('postalCode').fill('060-0001')
    await poll(value).toMatchObject({ country: 'jp', street: '1-1', city: 'Sapporo' })
    await field('country').selectOption({ label: 'Australia' })
    await field('province').selectOption({ label: 'Tasmania' })
    const files = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name))
    expect(files.flatMap((file) => /\/([a-z]{2})-\w+\.js$/.exec(file)?.[1] ?? [])).toEqual(['jp', 'au'])
    expect(problems).toEqual([])
  })
})
