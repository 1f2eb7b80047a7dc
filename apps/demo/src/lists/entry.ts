import type { CleanStatus, Location, Point } from '@locative/core'
import type { LocationSource } from '@locative/location-store'
import type { Kind } from '../site/schema.ts'
import type { OwnColumn } from './columns.ts'

/** A row's own cells. One is absent where the file has no such column, and an update then leaves that detail as it is. */
export type Cells = Partial<Record<OwnColumn, string>>

/** What is known of a row's address. */
export interface CheckedAddress {
  /** What will be saved. It has coordinates only if the row has. */
  location: Location
  point: (Point & { source: LocationSource }) | null
  status: CleanStatus
  reasons: string[]
}

/** A row of a spreadsheet on its way to being a listing, or one more location of a listing. */
export interface Entry {
  /** Where it stands, as in `row 7`. */
  row: string
  cells: Cells
  /** The address as it was typed, on one line. */
  typed: string
  address: CheckedAddress
  /** Why it cannot be imported. */
  faults: string[]
  /** Why a person should look first, apart from what its address says. */
  doubts: string[]
  /** Its listing's pin is far from this address, and goes when the row is imported. */
  dropsPin?: boolean
  choice?: 'accepted' | 'skipped' | undefined
}

export type Standing = 'faulty' | 'doubtful' | 'unchecked' | 'corrected' | 'ready' | 'skipped'

export function standingOf({ choice, faults, doubts, address }: Entry): Standing {
  if (choice === 'skipped') return 'skipped'
  if (faults.length > 0) return 'faulty'
  if (choice === 'accepted') return 'ready'
  if (doubts.length > 0 || address.status === 'wrong') return 'doubtful'
  return address.status === 'verified' ? 'ready' : address.status
}

export function isImported(standing: Standing, withDoubtful: boolean): boolean {
  return standing === 'doubtful' ? withDoubtful : standing !== 'faulty' && standing !== 'skipped'
}

/** Without a column for the kind, a row with a day is an event. */
export function kindOf({ kind, day }: Cells): Kind {
  const isEvent = kind === undefined ? Boolean(day) : kind.toLowerCase() === 'event'
  return isEvent ? 'event' : 'place'
}

export const concernsOf = ({ faults, doubts, address }: Entry): string[] => [...faults, ...address.reasons, ...doubts]
