import { openDatabase } from '@locative/postal-store/connect'
import { hasTable } from '@locative/postal-store/sql'
import { issueResetToken } from './accounts/setup.ts'
import { readEnvironment, siteUrl } from './site/environment.ts'
import type { Database } from './site/schema.ts'

async function printLink(): Promise<void> {
  const environment = readEnvironment()
  const db: Database = await openDatabase(environment.databaseUrl, { create: false, timeout: environment.timeout })
  try {
    const token = (await hasTable(db, 'demo_settings')) && (await issueResetToken(db))
    if (!token) throw new Error('this database has no admin. Start the demo, and it prints a link that creates one.')
    console.log(
      `Set the admin's password within an hour, with this one-time link: ${siteUrl(environment)}/reset?token=${token}`,
    )
  } finally {
    await db.destroy()
  }
}

await printLink().catch((error: unknown) => {
  console.error(`No link was made: ${error instanceof Error ? error.message : error}`)
  process.exitCode = 1
})
