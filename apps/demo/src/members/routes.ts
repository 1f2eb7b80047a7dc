import { type Html, html } from '@locative/core/html'
import { type LocationRules, locationForm, parseLocationForm } from '@locative/forms'
import { Hono } from 'hono'
import { homeOf, homeOwner, homeTown } from '../addresses/home.ts'
import { addressCard } from '../addresses/show.ts'
import { counted } from '../layout/counted.ts'
import { enhanced, sentForm } from '../layout/form.ts'
import { page } from '../layout/page.ts'
import { paging } from '../layout/paging.ts'
import { listingCards } from '../listings/cards.ts'
import { summaryColumns } from '../listings/listing.ts'
import { only } from '../site/security.ts'
import { countryLimit } from '../site/settings.ts'
import type { App, Ctx, Env } from '../site/visit.ts'

async function listingsOf(c: Ctx, memberId: string, heading: string): Promise<Html> {
  const own = c.var.db.selectFrom('demo_listings').where('member_id', '=', memberId)
  const total = Number((await own.select(({ fn }) => fn.countAll().as('total')).executeTakeFirstOrThrow()).total)
  const { offset, limit, links } = paging(c, total, 30, ['Newer', 'Older'])
  const newestFirst = own.select(summaryColumns).orderBy('created', 'desc').orderBy('id')
  const cards = await listingCards(c, await newestFirst.limit(limit).offset(offset).execute())
  return html`<h2>${heading} ${total > 0 && html`<span class="count">${counted(total, 'listing')}</span>`}</h2>${cards}${links}`
}

export const memberRoutes: App = new Hono<Env>()

memberRoutes.on(['GET', 'POST'], '/profile', only('member'), async (c) => {
  const { locations, settings, help } = c.var
  const id = c.var.member?.id ?? ''
  const rules: LocationRules = {
    fields: ['country', 'street', 'district', 'city', 'province', 'postalCode', 'sortingCode'],
    countries: countryLimit(settings),
  }
  const home = await homeOf(c, id)
  const data = await sentForm(c)
  const result = data && parseLocationForm(data, rules)
  if (data?.has('remove') || result?.valid) {
    await locations.save(homeOwner(id), result && !data?.has('remove') ? [{ ...result.location, id: home?.id }] : [])
    return c.redirect('/profile', 303)
  }
  const form = locationForm({
    ...rules,
    values: result?.values ?? home ?? { country: settings.defaultCountry },
    errors: result?.errors,
  })
  return page(
    c,
    'Your profile',
    html`<p class="lead">Others see only your town. ${help.link('demo/members')}</p>
    <div class="columns">
      <form method="post" class="card locative-form" novalidate>${enhanced(form)}
        <div class="locative-actions"><button>Save address</button>${home && html`<button name="remove" class="quiet">Remove</button>`}</div></form>
      <div>${home ? addressCard(c, home) : html`<p class="card muted">You have no address yet.</p>`}</div>
    </div>
    ${await listingsOf(c, id, 'Posted by you')}`,
    result ? 422 : 200,
  )
})

memberRoutes.get('/members/:id{[\\w-]+}', async (c) => {
  const member = await c.var.db
    .selectFrom('demo_members')
    .select(['id', 'name'])
    .where('id', '=', c.req.param('id'))
    .executeTakeFirst()
  if (!member) return c.notFound()
  return page(
    c,
    member.name,
    html`<p class="lead">${await homeTown(c, member.id)}</p>${await listingsOf(c, member.id, 'Places and events')}`,
  )
})
