import { parseArgs } from 'node:util'
import { importInstalledCountries } from '@locative/cli'
import { createLocator } from '@locative/core'
import { createMemoryStore, createTownIndex } from '@locative/postal-store'
import { preview } from './src/preview.js'
import { readStores } from './src/read-stores.js'
import { checkFolder, writeSite } from './src/write-site.js'

const usage = `Turns a spreadsheet of stores into a store finder for any static host.

  node build.js stores.xlsx --country us -o site

  -o, --output FOLDER     where to write the site (default: dist)
  --country CODE          for rows that name none
  --title TEXT            the page's heading (default: Find a store)
  --columns KIND=HEADING  names a column, such as name=Branch or postalCode=PC; may be repeated
  --sheet NAME            the only sheet to read
  --encoding NAME         if the file's own is not found
  --streets               lets visitors switch to OpenStreetMap's streets, which come from its servers
  --dry-run               only lists the stores and the report
  --serve                 shows the site on this computer, at the port in PORT or 3000`

const options = {
  output: { type: 'string', short: 'o', default: 'dist' },
  country: { type: 'string' },
  title: { type: 'string', default: 'Find a store' },
  columns: { type: 'string', multiple: true, default: [] },
  sheet: { type: 'string' },
  encoding: { type: 'string' },
  streets: { type: 'boolean' },
  'dry-run': { type: 'boolean' },
  serve: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
}

function columnOf(pair) {
  const [, kind, heading] = /^(\w+)=(.+)$/.exec(pair) ?? []
  if (!kind) throw new Error(`Write --columns as kind=heading, such as name=Branch, and not as "${pair}".`)
  return [kind, /^\d+$/.test(heading) ? Number(heading) : heading]
}

function report(heading, lines) {
  if (lines.length > 0) console.log(`\n${heading}\n${lines.map((line) => `  ${line}`).join('\n')}`)
}

function describe({ name, address, lat, lon, hours, phone, website }) {
  return [name, address, `${lat}, ${lon}`, hours, phone, website].filter(Boolean).join(' | ')
}

async function main() {
  const { values, positionals } = parseArgs({ options, allowPositionals: true })
  if (values.help) return console.log(usage)
  if (positionals.length !== 1) throw new Error(`Name one file.\n\n${usage}`)
  const { output, country, sheet, encoding } = values
  const columns = Object.fromEntries(values.columns.flatMap((text) => text.split(/,(?=\w+=)/)).map(columnOf))
  if (!values['dry-run']) checkFolder(output)

  const installed = await importInstalledCountries([import.meta.dirname])
  const data = { packages: installed.packages, postal: await installed.datasets(), towns: await installed.towns() }
  const locator = createLocator({ store: createMemoryStore(data.postal), towns: createTownIndex(data.towns) })
  const { stores, unplaced, doubts } = await readStores(positionals[0], locator, { country, sheet, encoding, columns })

  if (values['dry-run']) report('Stores:', stores.map(describe))
  report('Placed, but worth a look:', doubts)
  report('Not placed, and left out:', unplaced)
  console.log(`\nPlaced ${stores.length} of ${stores.length + unplaced.length} stores.`)
  const rough = stores.filter(({ isRough }) => isRough).length
  if (rough > 0)
    console.log(
      `For ${rough}, the pin is at the centre of the postal code or town. Latitude and Longitude columns make it exact.`,
    )
  if (stores.length === 0) throw new Error('No store could be placed, so nothing was written.')
  if (values['dry-run']) return

  await writeSite(output, stores, data, values)
  console.log(`Wrote ${output}. Upload that folder to any web host.`)
  if (values.serve) console.log(`Open ${await preview(output)}`)
}

main().catch((error) => {
  console.error(error.message)
  process.exitCode = 1
})
