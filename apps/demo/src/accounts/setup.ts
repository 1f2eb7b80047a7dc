import { createHash, randomBytes } from 'node:crypto'
import type { Database } from '../site/schema.ts'
import { changeSettings, type Settings } from '../site/settings.ts'

const newToken = (): string => randomBytes(24).toString('hex')
const hash = (token: string): string => createHash('sha256').update(token).digest('hex')

/** While there is no admin, makes the token of a link that creates one. Earlier links stop working. */
export async function issueSetupToken(db: Database): Promise<string | undefined> {
  const token = newToken()
  const { adminId } = await changeSettings(db, (settings) => ({ setupToken: settings.adminId ? '' : hash(token) }))
  return adminId ? undefined : token
}

export function isSetupToken({ setupToken }: Settings, token = ''): boolean {
  return setupToken === hash(token)
}

const resetLasts = 3_600_000

/** Makes the token of a link that sets the admin's password, if there is an admin. Earlier links stop working. */
export async function issueResetToken(db: Database): Promise<string | undefined> {
  const token = newToken()
  const reset = { hash: hash(token), expires: Date.now() + resetLasts }
  const { adminId } = await changeSettings(db, (settings) => (settings.adminId ? { reset } : {}))
  return adminId ? token : undefined
}

export function isResetToken({ reset }: Settings, token = ''): boolean {
  return reset?.hash === hash(token) && Date.now() < reset.expires
}

/** Uses a token up. Of two requests at one moment, only one gets `true`. */
export async function spendResetToken(db: Database, token: string | undefined): Promise<boolean> {
  let wasValid = false
  await changeSettings(db, (settings) => {
    wasValid = isResetToken(settings, token)
    return wasValid ? { reset: null } : {}
  })
  return wasValid
}
