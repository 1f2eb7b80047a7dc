import { getCountry } from '@locative/core'
import { accepts } from 'hono/accepts'
import type { Ctx } from '../site/visit.ts'

/** `nl-BE` names Belgium, and `de` is most likely Germany. */
function countryOf(tag: string): string | undefined {
  // Browsers all over the world are set to American English.
  if (/^en(-us)?$/i.test(tag) || !/^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2})?$/i.test(tag)) return undefined
  return getCountry(new Intl.Locale(tag).maximize().region ?? '')?.code
}

/** The enabled country that the visitor's languages suggest, if they do. */
export function suggestedCountry(c: Ctx): string | undefined {
  const { countries } = c.var.settings
  const country = accepts(c, {
    header: 'Accept-Language',
    supports: [],
    default: '',
    match(languages) {
      const [first, ...rest] = languages.toSorted((a, b) => b.q - a.q).map(({ type }) => type)
      // Of `fr, fr-BE`, the second says more.
      const tag = rest.find((other) => other.startsWith(`${first}-`)) ?? first
      return (tag && countryOf(tag)) || ''
    },
  })
  return country && (countries.length === 0 || countries.includes(country)) ? country : undefined
}
