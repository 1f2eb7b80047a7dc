import type { PostalDataset } from '@locative/core'
import { parsedSource, splitSource, writeDataModule } from './module.ts'
import { numbersSource } from './numbers.ts'

/** The rows with no coordinates come last. */
function coordinatesSource(column: ArrayLike<number>): string {
  const known = Array.from(column).filter((value) => !Number.isNaN(value))
  return `${numbersSource(known)}.concat(Array(${column.length - known.length}).fill(NaN))`
}

/** Writes a data set that `createPostalDataset` or `readPostalFile` made as an ES module, with its declaration file. */
export function writePostalModule(path: string, { columns, ...info }: PostalDataset): void {
  writeDataModule(path, {
    about: `${info.size} postal codes; coverage: ${info.coverage}. ${info.credit}`,
    type: 'PostalDataset',
    expression: `{
  ...${JSON.stringify(info)},
  columns: {
    postalCode: ${splitSource(columns.postalCode)},
    city: ${splitSource(columns.city)},
    province: ${splitSource(columns.province)},
    lat: ${coordinatesSource(columns.lat)},
    lon: ${coordinatesSource(columns.lon)},
    otherPlaces: ${parsedSource(columns.otherPlaces)},
  },
}`,
  })
}
