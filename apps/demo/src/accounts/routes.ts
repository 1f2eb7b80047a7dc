import { html } from '@locative/core/html'
import type { FormErrors, FormValues } from '@locative/forms'
import { isAPIError } from 'better-auth/api'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { formPage } from '../layout/form.ts'
import { page } from '../layout/page.ts'
import { ownPage, signInUrl } from '../site/security.ts'
import { changeSettings } from '../site/settings.ts'
import type { App, Ctx, Env } from '../site/visit.ts'
import { countAttempt } from './attempts.ts'
import { isResetToken, isSetupToken, spendResetToken } from './setup.ts'

const email = {
  type: 'text',
  input: 'email',
  label: 'Email address',
  required: true,
  attributes: { autocomplete: 'email' },
} as const
const password = { type: 'text', input: 'password', label: 'Password', required: true, maxLength: 128 } as const
const signInFields = { email, password: { ...password, attributes: { autocomplete: 'current-password' } } } as const
const signUpFields = {
  name: {
    type: 'text',
    label: 'Name',
    required: true,
    maxLength: 80,
    description: 'Others see this beside your listings.',
  },
  email,
  password: { ...password, description: 'At least 10 characters.', attributes: { autocomplete: 'new-password' } },
} as const

function passCookies(c: Ctx, headers: Headers): void {
  for (const cookie of headers.getSetCookie())
    c.header('set-cookie', c.var.origin.startsWith('https:') ? `${cookie}; Secure` : cookie, { append: true })
}

const nextPage = (c: Ctx): string => ownPage(c, c.req.query('next')) ?? '/profile'

function refusal(error: unknown): FormErrors {
  if (!isAPIError(error)) throw error
  return { [/password/i.test(error.message) ? 'password' : 'email']: `${error.message.replace(/^\[.*?\] |\.$/g, '')}.` }
}

async function signUp(
  c: Ctx,
  body: FormValues<typeof signUpFields>,
  then: (id: string) => Promise<string>,
): Promise<string | FormErrors> {
  await countAttempt(c.var.db, `sign-up ${c.var.client}`, 30)
  try {
    const { headers, response } = await c.var.site.auth.api.signUpEmail({ body, returnHeaders: true })
    passCookies(c, headers)
    return await then(response.user.id)
  } catch (error) {
    return refusal(error)
  }
}

export const accountRoutes: App = new Hono<Env>()

accountRoutes.on(['GET', 'POST'], '/sign-up', (c) => {
  if (!c.var.settings.signUp) {
    const notice = html`<p class="lead">This directory takes no new members. If you are one, <a href="${signInUrl(c)}">sign in</a>.</p>`
    return page(c, 'Sign-up is closed', notice, 403)
  }
  return formPage(c, {
    title: 'Join the directory',
    intro: html`Already a member? <a href="${signInUrl(c)}">Sign in</a>.`,
    fields: signUpFields,
    button: 'Join',
    submit: (values) => signUp(c, values, async () => nextPage(c)),
  })
})

accountRoutes.on(['GET', 'POST'], '/setup', (c) => {
  const token = c.req.query('token')
  if (!isSetupToken(c.var.settings, token))
    throw new HTTPException(403, {
      message: 'This link is used or out of date. Without an admin, each start prints a new one.',
    })
  const promote = async (adminId: string): Promise<string> => {
    await changeSettings(c.var.db, (settings) => (isSetupToken(settings, token) ? { adminId, setupToken: '' } : {}))
    return '/admin'
  }
  return formPage(c, {
    title: 'Create the admin',
    fields: signUpFields,
    button: 'Create',
    submit: (values) => signUp(c, values, promote),
  })
})

accountRoutes.on(['GET', 'POST'], '/reset', async (c) => {
  const { db, settings, site } = c.var
  const token = c.req.query('token')
  const refused = new HTTPException(403, {
    message: 'This link is used or out of date. Run the command again for a new one.',
  })
  if (!isResetToken(settings, token)) throw refused
  const admin = await db
    .selectFrom('demo_members')
    .select('email')
    .where('id', '=', settings.adminId)
    .executeTakeFirstOrThrow()
  return formPage(c, {
    title: 'Set the admin’s password',
    intro: html`For ${admin.email}. This signs the admin out everywhere else.`,
    fields: { password: signUpFields.password },
    button: 'Set password',
    async submit({ password }) {
      const { internalAdapter, password: passwords } = await site.auth.$context
      if (password.length < passwords.config.minPasswordLength) return { password: 'Password too short.' }
      const hashed = await passwords.hash(password)
      if (!(await spendResetToken(db, token))) throw refused
      await internalAdapter.updatePassword(settings.adminId, hashed)
      await internalAdapter.deleteUserSessions(settings.adminId)
      passCookies(c, (await site.auth.api.signInEmail({ body: { ...admin, password }, returnHeaders: true })).headers)
      return '/admin'
    },
  })
})

accountRoutes.on(['GET', 'POST'], '/sign-in', (c) =>
  formPage(c, {
    title: 'Sign in',
    intro: c.var.settings.signUp && html`New here? <a href="${signInUrl(c, '/sign-up')}">Join the directory</a>.`,
    fields: signInFields,
    button: 'Sign in',
    async submit(body) {
      const counted = [
        await countAttempt(c.var.db, `client ${c.var.client}`, 50),
        await countAttempt(c.var.db, `account ${body.email.toLowerCase()}`, 10),
      ]
      try {
        passCookies(c, (await c.var.site.auth.api.signInEmail({ body, returnHeaders: true })).headers)
      } catch (error) {
        return refusal(error)
      }
      for (const forgive of counted) await forgive()
      return nextPage(c)
    },
  }),
)

accountRoutes.post('/sign-out', async (c) => {
  if (c.var.member)
    passCookies(c, (await c.var.site.auth.api.signOut({ headers: c.req.raw.headers, returnHeaders: true })).headers)
  return c.redirect('/', 303)
})
