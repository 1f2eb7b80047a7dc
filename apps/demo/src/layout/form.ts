import { type Awaitable, listCountries } from '@locative/core'
import { type Html, type HtmlValue, html } from '@locative/core/html'
import {
  type Fields,
  type FormErrors,
  type FormValues,
  parseForm,
  renderForm,
  type SelectOption,
} from '@locative/forms'
import { HTTPException } from 'hono/http-exception'
import type { Ctx } from '../site/visit.ts'
import { page } from './page.ts'

/** What a POST sent, or `undefined` for any other request. */
export async function sentForm(c: Ctx): Promise<FormData | undefined> {
  if (c.req.method !== 'POST') return undefined
  return c.req.formData().catch((error: unknown) => {
    throw error instanceof TypeError ? new HTTPException(400, { message: 'The request holds no form.' }) : error
  })
}

export function enhanced(locationFields: Html): Html {
  return html`<locative-address src="/api/address">${locationFields}</locative-address>`
}

export function countryOptions(): SelectOption[] {
  return listCountries().map(({ code, name }) => ({ value: code, label: name }))
}

/** The `validate` of a date field. */
export function checkDay(text: string): string | undefined {
  if (new Date(text).toJSON() === `${text}T00:00:00.000Z`) return undefined
  return 'Give a day that exists, written as 2030-12-31.'
}

export function fileField(label: string): Html {
  return html`<div class="locative-field"><label for="file">${label}</label><input id="file" type="file" name="file" required></div>`
}

/** Says so on the page that a saved form redirects to. */
export function savedNotice(c: Ctx): Html | false {
  return (
    c.req.method !== 'POST' &&
    c.req.query('saved') !== undefined &&
    html`<p class="notice good" role="status">Saved.</p>`
  )
}

interface FormPage<F extends Fields> {
  title: string
  intro?: HtmlValue
  fields: F
  values?: object
  button?: string
  /** A card to show next to the form. */
  beside?: Html
  /** Gives where to go next, or what is wrong. */
  submit(values: FormValues<F>): Awaitable<string | FormErrors>
}

/** A page with one form, shown again until it is accepted. */
export async function formPage<const F extends Fields>(
  c: Ctx,
  { title, intro, fields, values, button = 'Save', beside, submit }: FormPage<F>,
): Promise<Response> {
  const data = await sentForm(c)
  const result = data && parseForm(fields, data)
  const outcome = result?.valid ? await submit(result.values) : result?.errors
  if (typeof outcome === 'string') return c.redirect(outcome, 303)
  const form = html`<form method="post" class="card narrow locative-form" novalidate>${renderForm(fields, { values: result?.typed ?? values, errors: outcome })}<div><button>${button}</button></div></form>`
  return page(
    c,
    title,
    html`${intro && html`<div class="lead">${intro}</div>`}${savedNotice(c)}${beside ? html`<div class="columns">${form}${beside}</div>` : form}`,
    outcome ? 422 : 200,
  )
}
