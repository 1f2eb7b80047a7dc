import type { Awaitable, Coverage, PostalArea, PostalDataset, PostalDatasetInfo } from '@locative/core'
import { postalAreas } from '../dataset/areas.ts'
import { datasetOfAreas } from '../dataset/from-areas.ts'
import { areasByKey, mergeDataset } from '../dataset/merge.ts'

/** Options of `planImport`. */
export interface PlanImportOptions {
  /** Adds and corrects codes, and keeps the others. Pass the same to the store's `load`. */
  merge?: boolean | undefined
  /** The coverage that the user stated. Without it, data that drops many codes is marked partial. */
  coverage?: Coverage | undefined
}

/** How many of a country's postal codes an import affects, and in which way. */
export interface ImportChanges {
  before: number
  after: number
  added: number
  changed: number
  removed: number
  /** Codes that stay and lose their coordinates. */
  lostCoordinates: number
  /** Codes that stay and lose their place names. */
  lostNames: number
}

/** What loading a data set would do to a store. */
export interface ImportPlan {
  /** What to give to the store's `load`. */
  dataset: PostalDataset
  /** The country's coverage afterwards. */
  coverage: Coverage
  changes: ImportChanges
  /** Set when more than a tenth of the codes, coordinates or names would go: a sentence for the user, and the data to back up. */
  loss: { warning: string; previous: PostalDataset } | null
}

const toleratedLoss = 0.1

const isLocated = ({ lat }: PostalArea): boolean => lat !== null
const isNamed = ({ places }: PostalArea): boolean => Boolean(places[0]?.city)

function isSame(a: PostalArea, b: PostalArea): boolean {
  return (
    a.lat === b.lat &&
    a.lon === b.lon &&
    a.places.length === b.places.length &&
    a.places.every(({ city, province }, at) => city === b.places[at]?.city && province === b.places[at]?.province)
  )
}

function compare(stored: readonly PostalArea[], result: PostalDataset): ImportChanges {
  const changes = { before: stored.length, after: result.size, changed: 0, lostCoordinates: 0, lostNames: 0 }
  const next = areasByKey(stored.length > 0 ? postalAreas(result) : [])
  let kept = 0
  for (const [key, before] of areasByKey(stored)) {
    const after = next.get(key)
    if (!after) continue
    kept++
    if (!isSame(before, after)) changes.changed++
    if (isLocated(before) && !isLocated(after)) changes.lostCoordinates++
    if (isNamed(before) && !isNamed(after)) changes.lostNames++
  }
  return { ...changes, added: result.size - kept, removed: stored.length - kept }
}

/** The losses that are worth a question, in words. */
function lossesOf(stored: readonly PostalArea[], changes: ImportChanges): string[] {
  const count = (value: number): string => value.toLocaleString('en')
  const { before, removed, lostCoordinates, lostNames } = changes
  const losses: string[] = []
  if (removed > before * toleratedLoss) losses.push(`${count(removed)} of its ${count(before)} postal codes`)
  if (lostCoordinates > stored.filter(isLocated).length * toleratedLoss)
    losses.push(`the coordinates of ${count(lostCoordinates)} codes`)
  if (lostNames > stored.filter(isNamed).length * toleratedLoss)
    losses.push(`the place names of ${count(lostNames)} codes`)
  return losses
}

/**
 * Compares a data set with what a store has for its country. It changes nothing.
 *
 * @example
 * ```ts
 * import { openDatabase } from '@locative/postal-store/connect'
 * import { planImport, readPostalFile, writePostalBackup } from '@locative/postal-store/import'
 * import { createSqlStore } from '@locative/postal-store/sql'
 *
 * const store = createSqlStore(await openDatabase('postal.sqlite'))
 * for (const dataset of (await readPostalFile('codes.csv', { country: 'be' })).datasets) {
 *   const plan = await planImport(store, dataset)
 *   if (plan.loss) await writePostalBackup('be-before.geojson', plan.loss.previous)
 *   await store.load(plan.dataset)
 * }
 * ```
 */
export async function planImport(
  store: { datasets(): Awaitable<PostalDatasetInfo[]>; areas(country: string): Awaitable<Iterable<PostalArea>> },
  dataset: PostalDataset,
  { merge = false, coverage: stated }: PlanImportOptions = {},
): Promise<ImportPlan> {
  const info = (await store.datasets()).find(({ country }) => country === dataset.country)
  const stored = info ? [...(await store.areas(dataset.country))] : []
  const changes = compare(stored, merge ? mergeDataset(info, stored, dataset) : dataset)

  // A few codes that are merged into nothing, or that replace many, are not the whole country.
  const isFragment = merge ? stored.length === 0 : changes.after < changes.before / 2
  const own = stated ?? (isFragment && dataset.coverage === 'full' ? 'partial' : dataset.coverage)
  const coverage = merge && info?.size ? info.coverage : own

  const losses = lossesOf(stored, changes)
  const warning = `This import takes ${losses.join(' and ')} from "${dataset.country}".`
  const loss = info && losses.length > 0 ? { warning, previous: datasetOfAreas(info, stored) } : null
  return { dataset: { ...dataset, coverage: own }, coverage, changes, loss }
}
