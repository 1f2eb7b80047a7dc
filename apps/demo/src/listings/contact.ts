import { attributes, type Html, html } from '@locative/core/html'
import type { Summary } from '../site/schema.ts'

const extension = /\s*(?:ext\.?|extension|x|#)\s*(\d{1,6})$/i

/** The `tel:` address of a phone number as people write it, or nothing for other text. */
export function phoneUrl(text: string | null): string | undefined {
  const typed = text?.trim().replace(/^tel:/i, '') ?? ''
  const number = typed.replace(extension, '')
  if (!/^\(?\+?[\d\s()./\p{Pd}]+$/u.test(number)) return undefined
  // In `+44 (0)20`, the zero is for callers in that country, who leave out the rest.
  const digits = number.replace(/(\+\d+\s*)\(0\)/, '$1').replace(/[^\d+]/g, '')
  if (!/^\+?\d{3,17}$/.test(digits)) return undefined
  const inner = extension.exec(typed)?.[1]
  return inner ? `tel:${digits};ext=${inner}` : `tel:${digits}`
}

/** The `http` or `https` address of a site, with or without its scheme, or nothing for other text. */
export function webUrl(text: string | null): string | undefined {
  const typed = text?.trim() ?? ''
  const hasScheme = /^[a-z][a-z\d+.-]*:(?!\d+(\/|$))/i.test(typed)
  const address = hasScheme ? typed : `https://${typed}`
  if (/\s/.test(typed) || !URL.canParse(address)) return undefined
  const { protocol, username, password, hostname, href } = new URL(address)
  const isWeb = protocol === 'https:' || protocol === 'http:'
  return isWeb && !username && !password && /[^.]\.[^.]/.test(hostname) ? href : undefined
}

/** A listing's phone number and web address. What is neither stays text, whoever wrote it to the database. */
export function contactLinks({ phone, website }: Pick<Summary, 'phone' | 'website'>, target?: '_blank'): Html {
  const [call, visit] = [phoneUrl(phone), webUrl(website)]
  const number = phone && (call ? html`<a href="${call}">${phone}</a>` : html`<span>${phone}</span>`)
  if (!visit) return html`${number} ${website && html`<span>${website}</span>`}`
  const host = new URL(visit).hostname.replace(/^www\./, '')
  return html`${number} <a href="${visit}" rel="nofollow ugc noopener"${attributes({ target })}>${host}</a>`
}
