import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  SqliteDialect,
  type SqliteDialectConfig,
  SqliteDriver,
  type TransactionSettings,
} from 'kysely'
import { takeWriteLock } from '../sql/dialects/sqlite-lock.ts'

class WaitingDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection, settings?: TransactionSettings): Promise<void> {
    if (settings?.accessMode === 'read only') return super.beginTransaction(connection)
    const began = await takeWriteLock((statement) => connection.executeQuery(CompiledQuery.raw(statement)))
    // A transaction was already open, and SQLite has the error for that.
    if (!began) await super.beginTransaction(connection)
  }
}

/** Transactions wait for the write lock at their start. With a plain `begin`, one that reads and then writes may fail. */
export class WaitingSqliteDialect extends SqliteDialect {
  readonly #config: SqliteDialectConfig

  constructor(config: SqliteDialectConfig) {
    super(config)
    this.#config = config
  }

  override createDriver(): Driver {
    return new WaitingDriver(this.#config)
  }
}
