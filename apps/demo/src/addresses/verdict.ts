import {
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
const differences = { different: 'differs', similar: 'is spelled almost alike', missing: 'only one address has it' }
const verdicts = {
  same: 'These are the same address.',
  likely: 'These are probably the same address.',
  different: 'These are different addresses.',
}

function status(isGood: boolean, text: string, details: readonly string[] = []): Html {
  const list = details.length > 0 && html`<ul>${details.map((line) => html`<li>${line}</li>`)}</ul>`
  return html`<div class="notice ${isGood && 'good'}"><strong>${text}</strong>${list}</div>`
}

/** One answer, never two: an address that the postal data contradicts is not called valid. */
async function standing({ var: { locator } }: Ctx, location: Location): Promise<Html> {
  const { issues, unchecked = [] } = await locator.verify(location)
  if (issues.length > 0)
    return status(
      false,
      'This address does not match the postal data.',
      issues.map(({ message }) => message),
    )
  const labels = describeFields(location.country).flatMap(({ field, label }) =>
    unchecked.includes(field) ? label : [],
  )
  const checked =
    labels.length > 0 ? `There was no data to check: ${labels.join(', ')}.` : 'It agrees with the postal data.'
  return html`<div class="notice good"><strong>This address is valid.</strong> ${checked}</div>`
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
  if (!other) return status(false, `“${text}” could not be read as an address.`)
  const { verdict, reasons } = matchLocations(location, other)
  const lines = reasons.map(({ part, difference }) => `${partNames[part]}: ${differences[difference]}.`)
  return html`<h2>Compared with ${formatLocation(other, { style: 'single', hide: ['country'] })}</h2>${status(verdict !== 'different', verdicts[verdict], lines)}`
}

export function verdictBox(content: Html): Html {
  return html`<section id="verdict" class="card" aria-live="polite" aria-label="Result">${content}</section>`
}

/** What is wrong with an address or, if nothing, its forms and parts. `other` is a second address to compare it with. */
export async function verdict(c: Ctx, { valid, issues, location }: LocationFormResult, other = ''): Promise<Html> {
  const compared = other.trim() && (await comparison(c, location, other))
  if (!valid) {
    const problems = status(
      false,
      'This address is not valid yet.',
      issues.map(({ message }) => message),
    )
    return verdictBox(html`${problems}${compared}${streetParts(location)}`)
  }
  return verdictBox(html`${await standing(c, location)}${renderLocation(location)}${mapAndDirections(c, location)}${compared}${streetParts(location)}
    <h2>As a postal label</h2><pre class="label">${formatLocation(location, { style: 'label' })}</pre>`)
}
