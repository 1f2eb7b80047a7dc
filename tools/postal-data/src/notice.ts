import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Credited, noticeFor } from '../../../packages/cli/src/notice.ts'

/** Writes `dist/NOTICE.txt` for the data sets of the package that is being built. An empty one needs no notice. */
export function writeNotice(datasets: Record<string, Omit<Credited, 'title'> & { size: number }>): void {
  const data = Object.entries(datasets).flatMap(([title, dataset]) => (dataset.size > 0 ? { ...dataset, title } : []))
  writeFileSync('dist/NOTICE.txt', noticeFor(data, ['.', join(import.meta.dirname, '..')]))
}
