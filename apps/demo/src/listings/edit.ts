import { randomUUID } from 'node:crypto'
import { type Html, html } from '@locative/core/html'
import type { LocationToSave } from '@locative/location-store'
import { modalForm } from '@locative/modal'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { sentForm } from '../layout/form.ts'
import { navLinks, page, titled } from '../layout/page.ts'
import type { Kind } from '../site/schema.ts'
import { only } from '../site/security.ts'
import type { App, Ctx, Env } from '../site/visit.ts'
import { checkPlace, needsAnswer, settled, stampOf } from './doubts.ts'
import { listingForm, mostLocations, type Row, readListingForm, rowOf, type Sent, type Shown } from './form.ts'
import { listingPath, mayEdit } from './listing.ts'
import { strandedPin } from './pin.ts'
import { changedMeanwhile, deletedMeanwhile, doubtfulAddresses, pinsLeftBehind, postedAlready } from './questions.ts'
import { removeListings } from './remove.ts'
import { createListing, readStored, type Stored, updateListing, versionOf } from './save.ts'
import { noSuchListing } from './view.ts'

const newPaths = { place: '/listings/new', event: '/listings/new-event' }
const isId = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/

/** One showing of the form. `carried` travels in it as hidden inputs. */
interface Editing {
  title: string
  above?: Html
  carried: Record<string, string>
}

const textIn = (data: FormData | undefined, name: string): string => data?.get(name)?.toString() ?? ''
const emptyRow = (c: Ctx): Row => ({ values: { country: c.var.settings.defaultCountry } })
const isSaving = (data: FormData): boolean => !data.has('add') && !data.has('remove')

function show(c: Ctx, editing: Editing, shown: Shown, status: 200 | 404 | 409 | 422, notice?: Html): Response {
  const inputs = Object.entries(editing.carried).map(
    ([name, value]) => html`<input type="hidden" name="${name}" value="${value}">`,
  )
  const rows = shown.rows.length > 0 ? shown.rows : [emptyRow(c)]
  return page(
    c,
    editing.title,
    html`${editing.above}${listingForm(c, { ...shown, rows }, html`${inputs}${notice}`)}`,
    status,
  )
}

/** The form again, with its errors or, after "Add" or "Remove", with its new rows and no complaints yet. */
function showUnfinished(c: Ctx, editing: Editing, sent: Sent, data: FormData): Response {
  if (isSaving(data))
    return show(
      c,
      editing,
      sent,
      422,
      html`<p class="notice" role="alert">Nothing is saved yet. Complete the marked fields.</p>`,
    )
  const rows: Row[] = sent.rows.map((row) => ({ ...row, errors: undefined }))
  if (data.has('add') && rows.length < mostLocations) rows.push(emptyRow(c))
  return show(c, editing, { ...sent, errors: undefined, rows }, 200)
}

const isOwn = (c: Ctx, { listing }: Stored): boolean => listing.member_id === c.var.member?.id

function checkOwnership(c: Ctx, { listing }: Stored): void {
  if (!mayEdit(c, listing))
    throw new HTTPException(403, { message: 'Only its owner or the admin may change a listing.' })
}

/** The locations to save, or the question to ask first. An answer travels on in the form, in case another question follows. */
async function checkAddresses(
  c: Ctx,
  editing: Editing,
  { rows, draft }: Sent,
  data: FormData,
): Promise<LocationToSave[] | Html> {
  const checked = await Promise.all(
    (draft?.places ?? []).map((place, at) => checkPlace(c.var.state.offline, place, rows[at]?.before)),
  )
  const answer = data
    .getAll('address')
    .findLast((given) => String(given).endsWith(` ${stampOf(checked)}`))
    ?.toString()
  if (!answer && checked.some(needsAnswer)) return doubtfulAddresses(checked)
  if (answer) editing.carried.address = answer
  return checked.map((place) => settled(place, Boolean(answer?.startsWith('correct'))))
}

/**
 * The form names the new listing from the start, so that sending it twice cannot make two. The name is in the URL too,
 * since Back may fetch the form again.
 */
async function post(c: Ctx, kind: Kind): Promise<Response> {
  const data = await sentForm(c)
  const named = data ? textIn(data, 'id') : (c.req.query('id') ?? '')
  const id = isId.test(named) && !data?.has('another') ? named : randomUUID()
  if (!data && id !== named) return c.redirect(`${newPaths[kind]}?id=${id}`, 303)
  const kinds = navLinks(c, { [newPaths.place]: 'A place', [newPaths.event]: 'An event' })
  const editing = {
    title: 'Post a listing',
    above: html`<nav class="tabs" aria-label="Kind">${kinds}</nav>`,
    carried: { id },
  }
  const earlier = await readStored(c, id)
  // Someone else's link to the form opens a new one.
  if (!data && earlier && !isOwn(c, earlier)) return c.redirect(newPaths[kind], 303)
  if (earlier) checkOwnership(c, earlier)
  if (!data) return show(c, editing, { kind, values: earlier?.listing, rows: earlier?.locations.map(rowOf) ?? [] }, 200)

  const sent = readListingForm(c, kind, data, data.has('another') ? [] : (earlier?.locations ?? []))
  if (!sent.draft || !isSaving(data)) return showUnfinished(c, editing, sent, data)
  const places = await checkAddresses(c, editing, sent, data)
  if (!Array.isArray(places)) return show(c, editing, sent, 409, places)

  const draft = { ...sent.draft, id, places }
  const updates = earlier?.listing.kind === kind && data.has('overwrite')
  const outcome = await (updates ? updateListing(c, draft, textIn(data, 'overwrite')) : createListing(c, draft))
  if (outcome.status === 'saved') return c.redirect(`/listings/${outcome.id}`, 303)
  if (outcome.status === 'gone') return show(c, editing, sent, 404, deletedMeanwhile(newPaths[kind]))
  checkOwnership(c, outcome.stored)
  return show(c, editing, sent, 409, postedAlready(outcome.stored))
}

function offerToPostAgain(c: Ctx, data: FormData): Response {
  const kind = data.get('kind') === 'event' ? 'event' : 'place'
  const sent = readListingForm(c, kind, data, [])
  return show(c, { title: `Edit ${kind}`, carried: {} }, sent, 404, deletedMeanwhile(newPaths[kind]))
}

async function edit(c: Ctx): Promise<Response> {
  const stored = await readStored(c, c.req.param('id') ?? '')
  const data = await sentForm(c)
  if (!stored && data?.has('kind')) return offerToPostAgain(c, data)
  if (!stored) throw noSuchListing()
  checkOwnership(c, stored)

  const { listing, locations } = stored
  const { id, kind } = listing
  const version = textIn(data, 'overwrite') || textIn(data, 'version') || versionOf(stored)
  const editing = { title: `Edit ${kind}`, carried: { version } }
  if (!data) return show(c, editing, { kind, values: listing, rows: locations.map(rowOf) }, 200)

  const sent = readListingForm(c, kind, data, locations)
  if (!sent.draft || !isSaving(data)) return showUnfinished(c, editing, sent, data)

  const checked = await checkAddresses(c, editing, sent, data)
  if (!Array.isArray(checked)) return show(c, editing, sent, 409, checked)

  const { locator, settings } = c.var
  const stranded = await Promise.all(checked.map((place, at) => strandedPin(locator, sent.rows[at]?.before, place)))
  const mustAsk = stranded.some(Boolean) && !data.has('pin') && version === versionOf(stored)
  if (mustAsk) return show(c, editing, sent, 409, pinsLeftBehind(stranded, settings.unit))
  const places = checked.map((place, at) =>
    stranded[at] && data.get('pin') === 'move' ? { ...place, lat: null, lon: null } : place,
  )

  const outcome = await updateListing(c, { ...sent.draft, id, places }, version)
  if (outcome.status === 'saved') return c.redirect(`/listings/${id}`, 303)
  if (outcome.status === 'gone') return offerToPostAgain(c, data)
  return show(c, editing, sent, 409, changedMeanwhile(outcome.stored))
}

export const editRoutes: App = new Hono<Env>()

editRoutes.on(['GET', 'POST'], newPaths.place, only('member'), (c) => post(c, 'place'))
editRoutes.on(['GET', 'POST'], newPaths.event, only('member'), (c) => post(c, 'event'))
editRoutes.on(['GET', 'POST'], `${listingPath}/edit`, only('member'), edit)
editRoutes.on(['GET', 'POST'], `${listingPath}/delete`, only('member'), async (c) => {
  const stored = await readStored(c, c.req.param('id') ?? '')
  if (!stored) throw noSuchListing()
  checkOwnership(c, stored)
  const { id, title } = stored.listing
  return modalForm(c.req.raw, {
    title: `Delete “${title}”?`,
    fields: {},
    submitText: 'Delete',
    cancel: `/listings/${id}`,
    layout: (shown) => titled(c, shown.title, shown.content),
    async submit() {
      await removeListings(c.var.site, [id])
      return { location: '/profile' }
    },
  })
})
