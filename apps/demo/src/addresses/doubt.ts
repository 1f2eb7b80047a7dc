import { countryName, describeFields, type Location, type ParseExplanation } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import { toFormValues } from '@locative/forms'

const mostRivals = 3

function rival(location: Location): Html {
  const parts = describeFields(location.country)
    .filter(({ field }) => location[field])
    .map(
      ({ field, label }) =>
        html`<div><dt>${label}</dt><dd>${field === 'country' ? countryName(location.country) : location[field]}</dd></div>`,
    )
  const inputs = Object.entries(toFormValues(location)).map(
    ([field, value]) => html`<input type="hidden" name="location[${field}]" value="${value}">`,
  )
  return html`<li><form method="post" action="/address"><dl class="parts">${parts}</dl>${inputs}<button class="quiet">Check this reading</button></form></li>`
}

/** Says that the parser was not sure of a text, and offers its other readings. */
export function parserDoubt({ sure, readings }: ParseExplanation): Html | false {
  if (sure) return false
  const rivals = readings.slice(1, mostRivals + 1).map(({ location }) => rival(location))
  return html`<h2>The text was hard to read</h2><p class="muted">See whether each part is in the right field.${rivals.length > 0 && ' It could also mean:'}</p>
    ${rivals.length > 0 && html`<ul class="readings">${rivals}</ul>`}`
}
