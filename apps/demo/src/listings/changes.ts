import { transact } from '@locative/postal-store/sql'
import type { Database } from '../site/schema.ts'

const idsPerStatement = 1000

/** Records more listings as changed, for work that learns their ids inside its transaction. */
type RecordChanges = (ids: readonly string[]) => Promise<void>

/**
 * Changes listings in one transaction, and records which ones for the instances' catalogues. Counting the revision comes
 * first and locks its row, so writers take turns on every database, and revisions are committed in order.
 */
export function changeListings<T>(
  db: Database,
  ids: readonly string[],
  work: (transaction: Database, record: RecordChanges) => Promise<T>,
): Promise<T> {
  return transact(db, async (transaction) => {
    await transaction
      .updateTable('demo_revision')
      .set((row) => ({ revision: row('revision', '+', 1) }))
      .execute()
    const { revision } = await transaction.selectFrom('demo_revision').select('revision').executeTakeFirstOrThrow()
    const record: RecordChanges = async (changed) => {
      const distinct = [...new Set(changed)]
      for (let start = 0; start < distinct.length; start += idsPerStatement) {
        const some = distinct.slice(start, start + idsPerStatement)
        await transaction.deleteFrom('demo_changes').where('listing_id', 'in', some).execute()
        await transaction
          .insertInto('demo_changes')
          .values(some.map((id) => ({ listing_id: id, revision })))
          .execute()
      }
    }
    await record(ids)
    return work(transaction, record)
  })
}

export async function latestRevision(db: Database): Promise<number> {
  return (await db.selectFrom('demo_revision').select('revision').executeTakeFirstOrThrow()).revision
}

/** The latest revision, and how many listings there are at it. */
export async function countListings(db: Database): Promise<{ revision: number; size: number }> {
  const { revision, size } = await db
    .selectFrom('demo_revision')
    .select(['revision', db.selectFrom('demo_listings').select(db.fn.countAll().as('size')).as('size')])
    .executeTakeFirstOrThrow()
  return { revision, size: Number(size) }
}

export async function changedSince(db: Database, revision: number): Promise<string[]> {
  const rows = await db.selectFrom('demo_changes').select('listing_id').where('revision', '>', revision).execute()
  return rows.map((row) => row.listing_id)
}
