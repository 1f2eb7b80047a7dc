import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { getCountry } from '@locative/core'
import { writeOfflineMap } from '@locative/maps/offline'
import { createMemoryStore } from '@locative/postal-store'
import { writeStaticPostalFiles } from '@locative/postal-store/build'
import { build } from 'esbuild'
import { generator, renderPage } from './render-page.js'

const leastPopulation = 10_000

/** Refuses a folder that has files of the user's own and none of ours, since writing replaces some. */
export function checkFolder(folder) {
  if (!existsSync(folder)) return
  if (!statSync(folder).isDirectory()) throw new Error(`${folder} is a file. Name a folder with -o.`)
  const page = join(folder, 'index.html')
  const isOurs = existsSync(page) && readFileSync(page, 'utf8').includes(generator)
  if (isOurs || readdirSync(folder).every((name) => name.startsWith('.'))) return
  throw new Error(`${folder} has other files. Name a new or empty folder with -o.`)
}

/** The towns that a visitor downloads. Where the postal data places every village, the larger ones are enough. */
function townsForPage(towns, postal) {
  const hasVillages = postal?.coverage === 'full' && !getCountry(towns.country)?.postalCode?.wideAreas
  const { columns } = towns
  // The most populous come first.
  const size = hasVillages
    ? Array.from(columns.population).findLastIndex((count) => count >= leastPopulation) + 1
    : towns.size
  const isKept = (_, at) => columns.keyTown[at] >> 1 < size
  const kept = {
    timeZones: columns.timeZones,
    districts: columns.districts.filter((row) => row < size),
    key: columns.key.filter(isKept),
    keyTown: Array.from(columns.keyTown).filter(isKept),
  }
  for (const name of ['name', 'province', 'lat', 'lon', 'population', 'timeZone'])
    kept[name] = Array.from(columns[name]).slice(0, size)
  return { ...towns, size, columns: kept }
}

function moduleOf(country, packages) {
  const own = [...packages.keys()].find((name) => name.endsWith(`country-${country}`))
  return (
    own ?? (packages.has('@locative/country-world') && getCountry(country) ? `@locative/country-world/${country}` : [])
  )
}

/** Bundles the page's script with the rules of these countries. A file's name changes with its content. */
async function bundle(folder, countries, packages) {
  const modules = [...countries.flatMap((country) => moduleOf(country, packages)), './main.js', './style.css']
  const { outputFiles } = await build({
    stdin: {
      contents: modules.map((name) => `import ${JSON.stringify(name)}`).join('\n'),
      resolveDir: join(import.meta.dirname, '../page'),
    },
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    entryNames: 'finder-[hash]',
    outdir: resolve(folder, 'assets'),
    write: false,
  })
  const entry = (pattern) =>
    `assets/${outputFiles.map(({ path }) => basename(path)).find((name) => pattern.test(name))}`
  return { files: outputFiles, script: entry(/^finder-\w+\.js$/), stylesheet: entry(/^finder-\w+\.css$/) }
}

export async function writeSite(folder, stores, data, { title, streets }) {
  const countries = [...new Set(stores.map(({ location }) => location.country))].filter(Boolean).sort()
  const isWanted = ({ country, size }) => size > 0 && countries.includes(country)
  const postal = data.postal.filter(isWanted)
  const postalOf = ({ country }) => postal.find((dataset) => dataset.country === country)
  const towns = data.towns.filter(isWanted).map((dataset) => townsForPage(dataset, postalOf(dataset)))
  const credits = [...new Set([...postal, ...towns].map(({ credit }) => credit))]
  if (postal.length + towns.length === 0)
    console.log('No towns or postal codes are installed for these stores’ countries, so the search box finds none.')

  const { files, script, stylesheet } = await bundle(folder, countries, data.packages)
  const sorted = stores.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
  const page = renderPage(sorted, { title, streets, countries, credits, script, stylesheet })

  for (const part of ['assets', 'map']) rmSync(join(folder, part), { recursive: true, force: true })
  mkdirSync(join(folder, 'assets'), { recursive: true })
  writeFileSync(join(folder, 'index.html'), String(page))
  for (const { path, contents } of files) writeFileSync(path, contents)
  writeFileSync(join(folder, 'towns.json'), JSON.stringify(towns))
  writeStaticPostalFiles(join(folder, 'postal'), postal)
  await writeOfflineMap(join(folder, 'map'), { around: stores, store: createMemoryStore(postal) })
}
