import { html } from '@locative/core/html'
import { modalForm } from '@locative/modal'
import { Hono } from 'hono'
import { homeOwner } from '../addresses/home.ts'
import { counted } from '../layout/counted.ts'
import { page, titled } from '../layout/page.ts'
import { paging } from '../layout/paging.ts'
import { table } from '../layout/table.ts'
import { adminTabs } from '../layout/tabs.ts'
import { removeListings } from '../listings/remove.ts'
import type { Database } from '../site/schema.ts'
import type { App, Ctx, Env } from '../site/visit.ts'
import { anyContains, searchBox, soughtText } from './search.ts'

const home = '/admin/members'

async function listingIdsOf(db: Database, memberId: string): Promise<string[]> {
  const rows = await db.selectFrom('demo_listings').select('id').where('member_id', '=', memberId).execute()
  return rows.map(({ id }) => id)
}

/** The account goes last, so that a removal which was cut short can be done again. */
async function removeMember({ var: { site, db, locations } }: Ctx, id: string): Promise<void> {
  const { internalAdapter } = await site.auth.$context
  await internalAdapter.deleteUserSessions(id)
  await removeListings(site, await listingIdsOf(db, id))
  await locations.remove(homeOwner(id))
  await internalAdapter.deleteUser(id)
}

async function listingCounts(db: Database, memberIds: string[]): Promise<Map<string | null, number>> {
  if (memberIds.length === 0) return new Map()
  const rows = await db
    .selectFrom('demo_listings')
    .select(({ fn }) => ['member_id', fn.countAll().as('count')])
    .where('member_id', 'in', memberIds)
    .groupBy('member_id')
    .execute()
  return new Map(rows.map(({ member_id, count }) => [member_id, Number(count)]))
}

export const memberAdminRoutes: App = new Hono<Env>()

memberAdminRoutes.get(home, async (c) => {
  const { db, settings } = c.var
  const found = db.selectFrom('demo_members').where(anyContains(['name', 'email'], soughtText(c)))
  const total = Number((await found.select(({ fn }) => fn.countAll().as('total')).executeTakeFirstOrThrow()).total)
  const { offset, limit, links } = paging(c, total, 50, ['Previous', 'Next'])
  const members = await found.select(['id', 'name', 'email']).orderBy('email').limit(limit).offset(offset).execute()
  const counts = await listingCounts(
    db,
    members.map(({ id }) => id),
  )
  const rows = members.map(({ id, name, email }) => [
    html`<a class="title" href="/members/${id}">${name}</a>`,
    email,
    (counts.get(id) ?? 0).toLocaleString('en'),
    id === settings.adminId
      ? html`<span class="tag">Admin</span>`
      : html`<a href="${home}/remove?id=${id}" aria-label="Remove ${name}" data-modal>Remove</a>`,
  ])
  const list =
    total > 0
      ? table(['Name', 'Email', 'Listings', 'Action'], rows)
      : html`<p class="card muted">No member fits that.</p>`
  return page(
    c,
    'Members',
    html`${adminTabs(c)}<div class="toolbar"><p>${counted(total, 'member')}. Sign-up is <a href="/admin/site">${settings.signUp ? 'open' : 'closed'}</a>.</p>${searchBox(c, 'Name or email')}</div>${list}${links}`,
  )
})

memberAdminRoutes.on(['GET', 'POST'], `${home}/remove`, async (c) => {
  const { db, settings } = c.var
  const id = /^[\w-]+$/.exec(c.req.query('id') ?? '')?.[0] ?? ''
  const member = await db
    .selectFrom('demo_members')
    .select(['id', 'name', 'email'])
    .where('id', '=', id)
    .executeTakeFirst()
  if (!member || member.id === settings.adminId) return c.redirect(home, 303)
  const listings = counted((await listingIdsOf(db, member.id)).length, 'listing')
  return modalForm(c.req.raw, {
    title: `Remove ${member.name}?`,
    before: html`<p>This deletes the account of ${member.email}, its address and its ${listings}. It cannot be undone.</p>`,
    fields: {},
    submitText: 'Remove',
    cancel: home,
    layout: (shown) => titled(c, shown.title, shown.content),
    async submit() {
      await removeMember(c, member.id)
      return { location: home }
    },
  })
})
