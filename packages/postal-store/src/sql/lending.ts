// A save in the caller's transaction asks the locator, which may read postal data from the same database. The
// transaction holds SQLite's only connection, or perhaps a pool's last, so those reads must borrow it or wait for ever.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { Kysely, QueryExecutorProvider } from 'kysely'

interface Loan {
  transaction: QueryExecutorProvider
}

const currentLoan = new AsyncLocalStorage<Loan>()
const openLoans = new Set<Loan>()

/** Runs work, during which the reads that it causes through `borrowing` use this transaction. */
export async function lending<DB, T>(transaction: Kysely<DB>, work: () => Promise<T>): Promise<T> {
  const loan = { transaction: transaction.withoutPlugins() }
  openLoans.add(loan)
  try {
    return await currentLoan.run(loan, work)
  } finally {
    openLoans.delete(loan)
    // While it is on, it slows every promise in the process.
    if (openLoans.size === 0) currentLoan.disable()
  }
}

/** Stands for `db`, or for a transaction of the same Kysely instance while one is lent. */
export function borrowing<DB>(db: Kysely<DB>): QueryExecutorProvider {
  if (db.isTransaction) return db
  return {
    getExecutor() {
      const own = db.getExecutor()
      const loan = currentLoan.getStore()
      const lent = loan && openLoans.has(loan) ? loan.transaction.getExecutor() : undefined
      // An instance makes one adapter, and shares it with its transactions.
      return lent?.adapter === own.adapter ? lent : own
    },
  }
}
