import { exclusively } from '@locative/postal-store/sql'
import { type Auth, type BetterAuthOptions, betterAuth } from 'better-auth'
import { getMigrations } from 'better-auth/db/migration'
import type { Database } from '../site/schema.ts'

/** better-auth keeps passwords and sessions. Only its functions are called; none of its own routes is served. */
export async function createAuth(database: Database, url: string, secret: string): Promise<Auth<BetterAuthOptions>> {
  const type = /^postgres/i.test(url) ? 'postgres' : /^(mysql|mariadb):/i.test(url) ? 'mysql' : 'sqlite'
  const options = (db: Database): BetterAuthOptions => ({
    database: { db, type },
    secret,
    baseURL: 'http://localhost',
    emailAndPassword: { enabled: true, minPasswordLength: 10 },
    user: { modelName: 'demo_members' },
    session: { modelName: 'demo_sessions', expiresIn: 30 * 86_400, disableSessionRefresh: true },
    account: { modelName: 'demo_accounts' },
    verification: { modelName: 'demo_verifications' },
    advanced: { useSecureCookies: false },
    telemetry: { enabled: false },
    logger: { disabled: true },
  })
  await exclusively(database, 'demo_members', async (db) => (await getMigrations(options(db))).runMigrations())
  return betterAuth(options(database))
}
