import { type Html, html } from '@locative/core/html'
import { type Expression, type SqlBool, sql } from 'kysely'
import type { Ctx } from '../site/visit.ts'

/** The words that the admin looks for. No database takes a NUL. */
export const soughtText = (c: Ctx): string => (c.req.query('q') ?? '').replaceAll('\0', '').trim().slice(0, 200)

/** Whether any of these columns has the text in it, in any case. */
export function anyContains(columns: readonly string[], text: string): Expression<SqlBool> {
  const pattern = `%${text.replace(/[!%_]/g, '!$&')}%`
  const tests = columns.map((column) => sql`lower(${sql.ref(column)}) like lower(${pattern}) escape '!'`)
  return sql<SqlBool>`(${sql.join(tests, sql` or `)})`
}

export function searchBox(c: Ctx, label: string): Html {
  return html`<form class="inline find" role="search"><div class="locative-field"><label for="q" class="unseen">${label}</label><input id="q" type="search" name="q" value="${soughtText(c)}" placeholder="${label}"></div><button class="quiet">Find</button></form>`
}
