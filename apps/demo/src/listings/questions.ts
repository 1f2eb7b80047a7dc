import { formatLocation, type Unit } from '@locative/core'
import { metresPer } from '@locative/core/extend'
import { type Html, type HtmlValue, html } from '@locative/core/html'
import { type CheckedPlace, isCorrected, needsAnswer, stampOf } from './doubts.ts'
import type { StrandedPin } from './pin.ts'
import { type Stored, versionOf } from './save.ts'

function question(title: string, text: HtmlValue, answers: Html): Html {
  return html`<section class="notice question" role="alert"><h2>${title}</h2>${text}<div class="locative-actions">${answers}</div></section>`
}

const overwrite = (stored: Stored, text: string): Html =>
  html`<button name="overwrite" value="${versionOf(stored)}">${text}</button>`

export function changedMeanwhile(stored: Stored): Html {
  const { id, title, category, day, description, phone, website } = stored.listing
  const lines = [
    title,
    category,
    day,
    ...stored.locations.map((place) => formatLocation(place, { style: 'single' })),
    phone,
    website,
    description,
  ]
  return question(
    'This listing was changed while you were editing it',
    html`<p>Nothing was saved, and what you typed is still below. The listing now says:</p><p class="label">${lines.filter(Boolean).join('\n')}</p>`,
    html`${overwrite(stored, 'Replace it with mine')}<a class="button quiet" href="/listings/${id}/edit">Drop mine and edit that</a>`,
  )
}

export function postedAlready(stored: Stored): Html {
  const { id, title } = stored.listing
  return question(
    'You have posted this form already',
    html`<p>It became <a href="/listings/${id}">${title}</a>. What you typed since is still below.</p>`,
    html`${overwrite(stored, 'Update that listing')}<button name="another" class="quiet">Post as another listing</button>`,
  )
}

export function deletedMeanwhile(newPath: string): Html {
  return question(
    'This listing was deleted while you were editing it',
    html`<p>What you typed is still below.</p>`,
    html`<button name="another" formaction="${newPath}">Post it as a new listing</button>`,
  )
}

export function pinsLeftBehind(pins: readonly (StrandedPin | undefined)[], unit: Unit): Html {
  const lines = pins.map((pin, at) => {
    if (!pin) return null
    const which = at === 0 ? 'the main location' : `location ${at + 1}`
    if (pin.metres === undefined) return html`<p>The pin of ${which} is still at its old address.</p>`
    const distance = Math.round(pin.metres / metresPer(unit)).toLocaleString('en')
    return html`<p>The pin of ${which} is ${distance} ${unit === 'km' ? 'km' : 'miles'} from its new address.</p>`
  })
  return question(
    'The address has moved. Should the pin move too?',
    lines,
    html`<button name="pin" value="move">Move the pin and save</button><button name="pin" value="keep" class="quiet">Keep the pin and save</button>`,
  )
}

export function doubtfulAddresses(checked: readonly CheckedPlace[]): Html {
  const doubtful = checked.filter(needsAnswer)
  const lines = doubtful.map(
    ({ place, cleaned }) =>
      html`<p><strong>${formatLocation(place, { style: 'single' })}</strong></p><ul>${cleaned?.reasons.map(({ message }) => html`<li>${message}</li>`)}</ul>`,
  )
  const answer = (choice: string, text: string): Html =>
    html`<button name="address" value="${choice} ${stampOf(checked)}" class="${choice === 'keep' && 'quiet'}">${text}</button>`
  const hasCorrections = doubtful.some(({ cleaned }) => cleaned && isCorrected(cleaned))
  return question(
    doubtful.length > 1 ? 'Are these addresses right?' : 'Is this address right?',
    html`${lines}<p>Nothing is saved yet. Change it below and save again, or choose:</p>`,
    html`${hasCorrections && answer('correct', 'Correct it and save')}${answer('keep', 'Save it as I typed it')}`,
  )
}
