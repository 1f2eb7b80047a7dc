import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline/promises'
import { type Coverage, LocativeError, type PostalDataset } from '@locative/core'
import { createTownIndex, leadByPopulation } from '@locative/postal-store'
import type { ImportChanges, ImportPlan } from '@locative/postal-store/import'
import type { SqlPostalStore } from '@locative/postal-store/sql'
import { townsOf } from './country-data.ts'
import { findCountries } from './data.ts'
import { progress, stoppingInOrder, tell } from './output.ts'

/** How to store data sets. */
export interface LoadOptions {
  /** The `--db` value. */
  db?: string | undefined
  merge?: boolean | undefined
  force?: boolean | undefined
  coverage?: Coverage | undefined
  backupFolder?: string | undefined
}

/** What became of one country. */
export interface Loaded {
  country: string
  codes: number
  coverage: string
  /** The file with the data that was there before. */
  backup?: string
}

/** One country's plan, and why it is refused without `--force`, if it is. */
export interface Step {
  plan: ImportPlan
  refusal: string | undefined
}

/** Lets the most populous town lead each code that places share. It replaces the list's items, to free each old one. */
export async function leadByTowns(datasets: PostalDataset[]): Promise<PostalDataset[]> {
  const installed = await findCountries()
  for (const [at, dataset] of datasets.entries()) {
    if (Object.keys(dataset.columns.otherPlaces).length === 0) continue
    datasets[at] = leadByPopulation(dataset, createTownIndex(await townsOf(installed, dataset.country)))
  }
  return datasets
}

export async function planAll(
  store: Pick<SqlPostalStore, 'datasets' | 'areas'>,
  datasets: readonly PostalDataset[],
  options: LoadOptions,
): Promise<Step[]> {
  const { planImport } = await import('@locative/postal-store/import')
  const full = (await store.datasets()).filter(({ coverage }) => coverage === 'full').map(({ country }) => country)
  const steps: Step[] = []
  for (const dataset of datasets) {
    const plan = await planImport(store, dataset, options)
    // A source that has come to be known as partial may still replace its own earlier copy.
    const isPart = dataset.coverage !== 'full' && (plan.loss !== null || options.coverage !== undefined)
    const isRefused = isPart && full.includes(dataset.country) && !options.merge && !options.force
    const refusal = `This would replace all of "${dataset.country}" with a part of it. Import its files together, or add --merge or --force.`
    steps.push({ plan, refusal: isRefused ? refusal : undefined })
  }
  return steps
}

/** The file that a `--db` value means, unless it is a server. */
export function sqlitePath(db: string): string | undefined {
  return /^(?!sqlite:|file:)[a-z\d+]{2,}:\/\//i.test(db) ? undefined : db.replace(/^(sqlite|file):(\/\/)?/i, '')
}

/** Beside an SQLite file, or else in the working folder. */
function backupPath(country: string, { db = '', backupFolder }: LoadOptions): string {
  const folder = backupFolder ?? dirname(sqlitePath(db) ?? '')
  return join(folder, `locative-backup-${country}-${new Date().toISOString().replace(/[-:.]/g, '')}.geojson`)
}

async function confirm(): Promise<void> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr })
  const ended = new Promise<string>((resolve) => terminal.once('close', () => resolve('')))
  const answer = await Promise.race([terminal.question('Replace the data? [y/N] ').catch(() => ''), ended])
  terminal.close()
  if (!/^y(es)?$/i.test(answer.trim())) throw new LocativeError('CANCELLED', 'Nothing was changed.')
}

/** Warns of each loss, asks where a person can answer, and saves the old data. It gives each backup's path by country. */
async function guardLosses(plans: readonly ImportPlan[], options: LoadOptions): Promise<Map<string, string>> {
  const { writePostalBackup } = await import('@locative/postal-store/import')
  const losses = plans.flatMap(({ loss }) => loss ?? [])
  const backups = new Map<string, string>()
  if (losses.length === 0) return backups
  for (const { warning } of losses) tell(`Warning: ${warning}`)
  tell('To add or correct a few codes and keep the others, use: locative import --merge')
  if (process.stdin.isTTY && process.stderr.isTTY && !options.force) await confirm()
  for (const { previous } of losses) {
    const path = backupPath(previous.country, options)
    await stoppingInOrder(() => writePostalBackup(path, previous))
    backups.set(previous.country, path)
    tell(
      `The old data is saved. To restore it: locative import ${path}${previous.coverage === 'full' ? '' : ' --force'}`,
    )
  }
  return backups
}

/** Stores data sets. Nothing is changed until every loss is agreed to and backed up. */
export async function loadAll(
  store: SqlPostalStore,
  datasets: readonly PostalDataset[],
  options: LoadOptions,
): Promise<Loaded[]> {
  const steps = await planAll(store, datasets, options)
  const refusal = steps.find((step) => step.refusal)?.refusal
  if (refusal) throw new LocativeError('WOULD_LOSE_DATA', refusal)
  const plans = steps.map(({ plan }) => plan)
  const backups = await guardLosses(plans, options)
  for (const { dataset } of plans) {
    const onProgress = (done: number, total: number): void =>
      progress(`Storing ${dataset.country}: ${done} of ${total}`)
    await store.load(dataset, { merge: options.merge, onProgress })
  }
  return plans.map(({ dataset: { country }, changes, coverage }) => {
    const backup = backups.get(country)
    return { country, codes: changes.after, coverage, ...(backup && { backup }) }
  })
}

export function describeChanges({ before, after, added, changed, removed }: ImportChanges): string {
  return `${before} postal codes now, ${after} afterwards: ${added} added, ${changed} changed, ${removed} removed`
}
