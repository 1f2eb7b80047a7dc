import { expect, test } from 'vitest'
import { contactLinks, phoneUrl, webUrl } from '../dist/listings/contact.js'

test.each([
  ['(650) 555-0100', 'tel:6505550100'],
  ['+44 (0)20 7946 0000', 'tel:+442079460000'],
  ['02/555.01.00', 'tel:025550100'],
  ['+1 650 555 0100 ext. 12', 'tel:+16505550100;ext=12'],
  ['ask at the desk', undefined],
  ['javascript:123', undefined],
  ['', undefined],
])('the phone number %j leads to %s', (text, url) => expect(phoneUrl(text)).toBe(url))

test.each([
  ['example.org', 'https://example.org/'],
  ['example.org:8080/shop', 'https://example.org:8080/shop'],
  [' HTTP://Example.org/a?b=c ', 'http://example.org/a?b=c'],
  ['javascript:alert(1)//example.org', undefined],
  ['java\nscript:alert(1)', undefined],
  ['ftp://example.org', undefined],
  ['shop@example.org', undefined],
  ['none', undefined],
])('the web address %j leads to %s', (text, url) => expect(webUrl(text)).toBe(url))

test('what is no number or address stays text', () => {
  const shown = String(contactLinks({ phone: '<b>', website: 'javascript:alert(1)' }))
  expect(shown).toBe('<span>&lt;b&gt;</span> <span>javascript:alert(1)</span>')
})
