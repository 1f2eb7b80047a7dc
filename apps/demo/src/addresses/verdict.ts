import {
  type CleanResult,
  type CleanStatus,
  describeFields,
  formatLocation,
  type Location,
  type LocationMatch,
  matchLocations,
  renderLocation,
  splitStreet,
} from '@locative/core'
import { type Html, html } from '@locative/core/html'
import type { LocationFormResult } from '@locative/forms'
import type { Ctx } from '../site/visit.ts'
import { mapAndDirections } from './show.ts'

const partNames: Record<LocationMatch['reasons'][number]['part'], string> = {
  country: 'Country',
  street: 'Street',
  streetName: 'Street name',
  streetType: 'Street type',
  direction: 'Direction',
  houseNumber: 'House number',
  unit: 'Unit',
  poBox: 'PO box',
  city: 'Town',
  province: 'Province',
  postalCode: 'Postal code',
}
const differences = { different: 'differs', similar: 'is spelled almost alike', missing: 'is missing' }
const verdicts = {
  same: 'These are the same address.',
  likely: 'These are probably the same address.',
  different: 'These are different addresses.',
}

type Tone = 'good' | 'plain' | 'warning'

/** Green is only for what was compared with data. */
const standings: Record<CleanStatus, [Tone, string]> = {
  verified: ['good', 'This address agrees with the data.'],
  corrected: ['good', 'This address agrees with the data, after a correction.'],
  unchecked: ['plain', 'This address could not be confirmed.'],
  wrong: ['warning', 'This address does not match the postal data.'],
}

function status(tone: Tone, text: string, details: readonly string[] = []): Html {
  const list = details.length > 0 && html`<ul>${details.map((line) => html`<li>${line}</li>`)}</ul>`
  return html`<div class="notice ${tone}"><strong>${text}</strong>${list}</div>`
}

function standing({ location, status: found, checked, reasons }: CleanResult): Html {
  const fields = describeFields(location.country).filter(
    ({ field }) => ['street', 'city', 'province', 'postalCode'].includes(field) && location[field],
  )
  const line = (start: string, isChecked: boolean): string[] => {
    const labels = fields.filter(({ field }) => checked.includes(field) === isChecked).map(({ label }) => label)
    return labels.length > 0 ? [`${start}: ${labels.join(', ')}.`] : []
  }
  const extent = found === 'wrong' ? [] : [...line('Checked', true), ...line('Not checked', false)]
  return status(...standings[found], [...reasons.map(({ message }) => message), ...extent])
}

function streetParts(location: Location): Html | false {
  const parts = splitStreet(location)
  const rows = (['streetName', 'houseNumber', 'unit', 'poBox'] as const)
    .filter((part) => parts[part])
    .map((part) => html`<div><dt>${partNames[part]}</dt><dd>${parts[part]}</dd></div>`)
  return rows.length > 0 && html`<h2>The street’s parts</h2><dl class="parts">${rows}</dl>`
}

async function comparison(c: Ctx, location: Location, text: string): Promise<Html> {
  const other = await c.var.locator.parse(text, { country: location.country })
  if (!other) return status('warning', `“${text}” could not be read as an address.`)
  const { verdict, reasons } = matchLocations(location, other)
  const lines = reasons.map(({ part, difference }) => `${partNames[part]}: ${differences[difference]}.`)
  return html`<h2>Compared with ${formatLocation(other, { style: 'single', hide: ['country'] })}</h2>${status(verdict === 'different' ? 'warning' : 'good', verdicts[verdict], lines)}`
}

export function verdictBox(content: Html): Html {
  return html`<section id="verdict" class="card" aria-live="polite" aria-label="Result">${content}</section>`
}

/** An address as the form took it, and as `clean` found it. */
export interface CheckedAddress {
  form: LocationFormResult
  cleaned: CleanResult
  /** What the parser has to say of a pasted text. */
  doubt?: Html | false
}

/** How far an address can be trusted, with its forms and parts. `other` is a second address to compare it with. */
export async function verdict(c: Ctx, { form, cleaned, doubt }: CheckedAddress, other = ''): Promise<Html> {
  const { location } = cleaned
  const compared = other.trim() && (await comparison(c, location, other))
  if (!form.valid) {
    // An empty field must not hide that the filled ones contradict each other.
    const refused = form.issues.map(({ field }) => field)
    const faults = cleaned.status === 'wrong' ? cleaned.reasons.filter(({ field }) => !refused.includes(field)) : []
    const messages = [...form.issues, ...faults].map(({ message }) => message)
    const problems = status('warning', 'This address is not valid yet.', messages)
    return verdictBox(html`${problems}${doubt}${compared}${streetParts(location)}`)
  }
  return verdictBox(html`${standing(cleaned)}${renderLocation(location)}${mapAndDirections(c, location)}${doubt}${compared}${streetParts(location)}
    <h2>As a postal label</h2><pre class="label">${formatLocation(location, { style: 'label' })}</pre>`)
}
