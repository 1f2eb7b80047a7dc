import type { TownDataset } from '@locative/core'
import { splitSource, writeDataModule } from './module.ts'
import { numbersSource } from './numbers.ts'

/** Writes a data set that `createTownDataset` made as an ES module, with its declaration file. */
export function writeTownsModule(path: string, { columns, ...info }: TownDataset): void {
  writeDataModule(path, {
    about: `${info.size} towns. ${info.credit}`,
    type: 'TownDataset',
    expression: `{
  ...${JSON.stringify(info)},
  columns: {
    name: ${splitSource(columns.name)},
    province: ${splitSource(columns.province)},
    lat: ${numbersSource(columns.lat)},
    lon: ${numbersSource(columns.lon)},
    population: ${numbersSource(columns.population)},
    timeZone: ${numbersSource(columns.timeZone)},
    timeZones: ${JSON.stringify(columns.timeZones)},
    districts: ${numbersSource(columns.districts)},
    key: ${splitSource(columns.key)},
    keyTown: ${numbersSource(columns.keyTown)},
  },
}`,
  })
}
