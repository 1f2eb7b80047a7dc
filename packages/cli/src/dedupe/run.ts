import { resolve } from 'node:path'
import { type GroupedLocation, groupLocations, LocativeError } from '@locative/core'
import { findCountries } from '../data.ts'
import { limitGarbage } from '../engine.ts'
import type { Annotation } from '../lists/annotate.ts'
import { type DataOptions, withListData } from '../lists/data.ts'
import { type ListOptions, openList } from '../lists/open.ts'
import { writeList } from '../lists/write.ts'
import { counted, tell } from '../output.ts'
import { readRows } from './rows.ts'

export interface DedupeOptions extends ListOptions, DataOptions {
  unique?: boolean
  leftOut?: string
  strict?: boolean
}

const addedColumns = ['group', 'verdict', 'group_size', 'differences']

/** Lets go of each item as it is taken, so that a long list is not held twice. */
function* drain<Item>(items: Item[]): Generator<Item | undefined> {
  items.reverse()
  while (items.length > 0) yield items.pop()
}

/** Whether each row repeats an earlier one. Groups are numbered in the order of their first rows. */
function repeatsOf(rows: readonly GroupedLocation[]): boolean[] {
  let lastGroup = 0
  return rows.map(({ group }) => {
    const isRepeat = group <= lastGroup
    lastGroup = Math.max(group, lastGroup)
    return isRepeat
  })
}

/** Each row's group, for the rows that are kept. */
function annotationOf(rows: readonly GroupedLocation[], isKept: (at: number) => boolean): Annotation {
  const sizes = new Uint32Array(rows.length + 1)
  for (const { group } of rows) sizes[group] = (sizes[group] ?? 0) + 1
  let next = 0
  return {
    names: addedColumns,
    valuesOf: (batch) =>
      batch.map(() => {
        const at = next++
        const { group = 0, verdict, reasons = [] } = rows[at] ?? {}
        const differences = reasons.map(({ part, difference }) => `${part} ${difference}`).join(', ')
        return isKept(at) ? [group, verdict ?? undefined, sizes[group], differences || undefined] : null
      }),
  }
}

function checkLeftOut(file: string, { leftOut, output, unique }: DedupeOptions): void {
  if (leftOut === undefined) return
  if (!unique) throw new LocativeError('INVALID_USAGE', '--left-out needs --unique. Without it, no row is left out.')
  if ([file, output].some((other) => other && resolve(other) === resolve(leftOut)))
    throw new LocativeError('INVALID_USAGE', '--left-out needs a file of its own.')
}

function tellSummary(
  rows: readonly GroupedLocation[],
  repeats: readonly boolean[],
  { unique, leftOut }: DedupeOptions,
): void {
  const repeating = rows.filter((_, at) => repeats[at])
  const count = (wanted: string): number => repeating.filter(({ verdict }) => verdict === wanted).length
  const fate = unique
    ? counted(repeating.length, 'row was left out', 'rows were left out')
    : counted(repeating.length, 'row repeats an earlier one', 'rows repeat an earlier one')
  const size = `${counted(rows.length, 'row', 'rows')} in ${counted(rows.length - repeating.length, 'group', 'groups')}`
  tell(`${size}. ${fate}: ${count('same')} the same, ${count('likely')} likely.`)
  if (unique && repeating.length > 0)
    tell(leftOut ? `What was left out is in ${leftOut}.` : 'To see what was left out, add --left-out repeats.csv.')
  const uncompared = rows.filter(({ verdict }) => !verdict).length
  if (uncompared > 0)
    tell(`Not compared, with no street or box that can be read: ${counted(uncompared, 'row', 'rows')}.`)
}

export async function dedupe(file: string, options: DedupeOptions): Promise<void> {
  checkLeftOut(file, options)
  const { output, leftOut, unique, strict } = options
  limitGarbage(35)
  await findCountries()
  const list = await openList(file, { ...options, streetsAlone: true }, leftOut ? [output, leftOut] : [output])
  // The postal data is let go before the rows are compared.
  const read = await withListData({ ...options, keepsStreets: true }, (data) => readRows(list, data))
  const rows = groupLocations(drain(read), { strict, explain: true, placeOf: ({ place }) => place })
  const repeats = repeatsOf(rows)
  // This comes first, since the output may replace the list.
  if (leftOut)
    await writeList(
      list,
      annotationOf(rows, (at) => repeats[at] === true),
      { ...options, output: leftOut },
    )
  await writeList(
    list,
    annotationOf(rows, (at) => !(unique && repeats[at])),
    options,
  )
  tellSummary(rows, repeats, options)
}
