import { createReadStream } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { createGunzip } from 'node:zlib'

/** Each register's country, and a line of it as street, number, unit, code and town. */
export const registers = {
  'flanders.csv.gz': ['be', (line) => pick(line.split(','), 3, 2, 4, 8, 5)],
  'adresses-75.csv.gz': [
    'fr',
    (line) => {
      const [street, number, suffix, code] = pick(line.split(';'), 4, 2, 3, 5)
      return [street, `${number} ${suffix}`.trim(), '', code, 'Paris']
    },
  ],
  'bern.csv': ['ch', (line) => pick(line.split(','), 0, 1, -1, 2, 3)],
  'vermont.geojsonl.gz': [
    'us',
    (line) => pick(JSON.parse(line).properties, 'street', 'number', 'unit', 'postcode', 'city'),
  ],
}

const pick = (row, ...columns) => columns.map((column) => row[column] ?? '')

/** A register's addresses by town and street, from its first so many lines. */
export async function readRegister(folder, file, mostLines) {
  const [country, partsOf] = registers[file]
  const stream = createReadStream(join(folder, file))
  const towns = new Map()
  let count = 0
  for await (const line of createInterface({ input: file.endsWith('.gz') ? stream.pipe(createGunzip()) : stream })) {
    if (count++ === 0) continue
    if (count > mostLines) break
    const [name, number, unit, postalCode, city] = partsOf(line)
    if (!name || !number) continue
    if (!towns.has(city)) towns.set(city, new Map())
    const streets = towns.get(city)
    if (!streets.has(name)) streets.set(name, [])
    streets.get(name).push({ country, name, number, unit, postalCode, city })
  }
  stream.destroy()
  return [...towns.values()].map((streets) => [...streets.values()])
}

/** As people of the country write it. */
export function locationOf({ country, name, number, unit, postalCode, city }) {
  const street = country === 'us' || country === 'fr' ? `${number} ${name}` : `${name} ${number}`
  const mark = /^[a-z]?[\d.]*[a-z]?$/i.test(unit) ? (country === 'be' ? 'bus ' : '#') : ''
  return { country, street, additional: unit && mark + unit, postalCode, city }
}
