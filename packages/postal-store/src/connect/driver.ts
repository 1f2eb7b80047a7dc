import { LocativeError } from '@locative/core'

/** Gives the handler for an import of a database's driver that failed. */
export function missing(driver: string): (cause: unknown) => never {
  return (cause) => {
    throw new LocativeError('DRIVER_NOT_INSTALLED', `This database needs its driver. Run: npm install ${driver}`, {
      cause,
    })
  }
}

/** What a driver's error says. Node makes one error of its attempts at each of a host's addresses. */
export function reasonOf(error: unknown): string {
  const reason: unknown = error instanceof AggregateError ? error.errors[0] : error
  return reason instanceof Error ? reason.message : String(reason)
}
