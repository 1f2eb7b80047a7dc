import { formatLocation, listCountries, parseLocation, validateLocation } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import { registerPaneType } from '@locative/panes'
import { general } from '../panes/text.ts'

function step(title: string, given: string, result: string, [href, text]: [string, string]): Html {
  return html`<li class="card"><h3>${title}</h3><p class="given">${given}</p><p class="label">${result}</p><p><a href="${href}">${text}</a></p></li>`
}

registerPaneType({
  name: 'tour',
  title: 'What Locative does',
  description: 'Three addresses, read, checked and tidied as the page loads.',
  category: general,
  addForm: false,
  render() {
    const pasted = 'Rue de la Loi 16, b-1000 Bruxelles, Belgique'
    const tryIt = (text: string): string => `/address?${new URLSearchParams({ text })}`
    const parsed = parseLocation(pasted)
    const wrong = { country: 'us', city: 'Redwood City', province: 'NY', postalCode: '94063' }
    const { issues } = validateLocation(wrong, { required: [] })
    const codes = Object.entries({ gb: 'sw1a1aa', ca: 'k1a0b1', nl: '1012js' })
    const tidied = codes.map(([country, postalCode]) => formatLocation({ country, postalCode }, { style: 'single' }))
    const steps = [
      step('Reads pasted text', pasted, parsed ? formatLocation(parsed) : '', [tryIt(pasted), 'Paste an address']),
      step(
        'Says what is wrong',
        formatLocation(wrong, { style: 'single' }),
        issues.map(({ message }) => message).join('\n'),
        [tryIt(formatLocation({ ...wrong, street: '2010 Broadway St' })), 'Check an address'],
      ),
      step(
        `Knows ${listCountries().length} countries and regions`,
        codes.map(([, code]) => code).join(', '),
        tidied.join('\n'),
        ['/help/guides/countries', 'See them all'],
      ),
    ]
    return { title: 'Addresses, the way each country writes them', content: html`<ul class="cards tour">${steps}</ul>` }
  },
})
