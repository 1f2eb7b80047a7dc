import { formatLocation } from '@locative/core'
import { cleanListAddress, describeAddressColumns, openAddressList } from '@locative/postal-store/import'
import { detailColumns, detailKinds, detailsOf } from './details.js'

/** The page holds the whole list. */
const mostStores = 10_000

/** With one of these reasons, the address may mean another place than the one that was found. */
const contradictions = ['mismatch', 'ambiguous', 'conflict']

/** A pin in the wrong town sends customers astray, so such a row is left out. The row's own coordinates settle a doubt. */
function isPlaced({ point, reasons }) {
  if (!point || reasons.some(({ code }) => code === 'far')) return false
  return point.source === 'user' || !reasons.some(({ code }) => contradictions.includes(code))
}

function hasUnusedCoordinates({ location }, { point }) {
  return Boolean(location.lat || location.lon) && point.source !== 'user'
}

function explain({ location, point, reasons }) {
  const sentences = reasons.map(({ message }) => message)
  if (!point && !location.country) sentences.push('Add --country, or a Country column.')
  else if (!point && reasons.some(({ code }) => code === 'noData'))
    sentences.push('Install the country’s package, or add Latitude and Longitude columns.')
  else if (!point && sentences.length === 0)
    sentences.push('The data has no position for it. Add Latitude and Longitude columns.')
  return sentences.join(' ')
}

/** Opens the list, and says which columns are used. */
async function openStores(file, { columns: named, ...options }) {
  const columns = Object.fromEntries(Object.entries(named).filter(([kind]) => !detailKinds.includes(kind)))
  const list = await openAddressList(file, { ...options, columns, onNote: console.log })
  const sheets = list.sheets.filter(({ addresses }) => addresses.length > 0)
  const details = new Map(sheets.map((sheet) => [sheet, detailColumns(sheet, named)]))
  const missing = detailKinds.find((kind) => kind in named && ![...details.values()].some((found) => kind in found))
  if (missing) throw new Error(`${file} has no column "${named[missing]}". It has: ${sheets[0].headings.join(', ')}.`)

  for (const line of describeAddressColumns(list)) console.log(line.replace('Not used:', 'Not part of the address:'))
  for (const [{ headings }, found] of details) {
    const shown = Object.entries(found).map(([kind, column]) => `${kind} = ${headings[column]}`)
    if (shown.length > 0) console.log(`Also published: ${shown.join(', ')}.`)
    if (!('name' in found)) console.log('No column has the stores’ names. Name one with --columns name=HEADING.')
  }
  return { list, details }
}

/** The stores of a spreadsheet, and a line for each row that could not be placed or that raised a doubt. */
export async function readStores(file, locator, options) {
  const { list, details } = await openStores(file, options)
  const [stores, unplaced, doubts] = [[], [], []]
  for await (const { sheet, line, cells, address, fault } of list.rows()) {
    if (stores.length + unplaced.length === mostStores)
      throw new Error(`${file} has more than ${mostStores} stores, which is too many for one page.`)
    const { name, ...contact } = detailsOf(cells, details.get(sheet))
    const row = `Row ${line}${details.size > 1 ? ` of ${sheet.name}` : ''}${name && ` (${name.replace(/\p{Cc}+/gu, ' ')})`}`
    const result = fault ? undefined : await cleanListAddress(locator, address).catch((error) => error)
    if (!result || result instanceof Error) unplaced.push(`${row}: ${fault ?? result.message}`)
    else if (!isPlaced(result)) unplaced.push(`${row}: ${explain(result)}`)
    else {
      if (result.reasons.length > 0) doubts.push(`${row}: ${explain(result)}`)
      if (hasUnusedCoordinates(address, result))
        doubts.push(`${row}: Its coordinates cannot be read, so its address places it.`)
      stores.push(storeOf(name, contact, result))
    }
  }
  return { stores, unplaced, doubts }
}

function storeOf(name, contact, { location, point }) {
  const { lat, lon } = point
  return {
    name: name || location.organization || location.city || location.street || 'Store',
    ...contact,
    location,
    address: formatLocation(location, { style: 'single', hide: ['country'] }),
    lat,
    lon,
    isRough: point.source === 'postal',
  }
}
