import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createLocator } from '@locative/core'
import { placeKeys } from '@locative/core/extend'
import { citiesOf } from '@locative/postal-data'
import { createTownIndex } from '@locative/postal-store'
import world from '@locative/towns-world'
import MiniSearch from 'minisearch'
import { withTypo } from './accuracy/town-scores.ts'
import { inNewProcess, race, report } from './measure.ts'

// MiniSearch gets the same names: each town's own, and those of its other names that the town data keeps.
const kept = new Map(world.map(({ country, columns }) => [country.toUpperCase(), new Set(columns.key)]))
const cities = citiesOf()
const documents = cities.map(({ name, otherNames, country }, id) => ({
  id,
  name,
  otherNames: otherNames.filter((other) => kept.get(country)?.has(placeKeys(other)[0] ?? '')).join(', '),
}))
const options = { fields: ['name', 'otherNames'], storeFields: ['name'] }

const folder = mkdtempSync(join(tmpdir(), 'locative-bench-'))
const file = join(folder, 'towns.json')
writeFileSync(file, JSON.stringify(documents))
const [ours, peer] = [
  `const [{ createLocator }, { createTownIndex }, world] = await Promise.all([import('@locative/core'), import('@locative/postal-store'), import('@locative/towns-world')])
  await createLocator({ towns: createTownIndex(world.default) }).search('san fransisko')`,
  `const index = new (await import('minisearch')).default(${JSON.stringify(options)})
  index.addAll(JSON.parse((await import('node:fs')).readFileSync(${JSON.stringify(file)}, 'utf8')))
  index.search('san fransisko', { fuzzy: 0.2 })`,
].map(inNewProcess)
rmSync(folder, { recursive: true })
report(
  'import the world’s towns, first `search` (a misspelled one)',
  [ours?.[0] ?? 0, peer?.[0] ?? 0],
  'ms',
  'MiniSearch',
  5,
)
report('peak memory of that', [ours?.[1] ?? 0, peer?.[1] ?? 0], 'MB', 'MiniSearch', 3)

const locator = createLocator({ towns: createTownIndex(world) })
const miniSearch = new MiniSearch(options)
miniSearch.addAll(documents)

/** Every 25th of the 5,000 largest towns. */
const names = cities.slice(0, 5000).flatMap(({ name }, at) => (at % 25 === 0 ? name : []))
const searches = [
  { kind: 'exact', texts: names, peerOptions: {} },
  { kind: 'prefix', texts: names.map((name) => name.slice(0, 4)), peerOptions: { prefix: true } },
  { kind: 'fuzzy', texts: names.map(withTypo), peerOptions: { fuzzy: 0.2 } },
]
for (const { kind, texts, peerOptions } of searches) {
  const rivals = [
    (text: string) => locator.search(text),
    (text: string) => miniSearch.search(text, peerOptions).slice(0, 10),
  ]
  report(`\`search\` the world’s towns, ${kind}`, await race(texts, rivals), 'µs', 'MiniSearch', 10)
}
