import { foldText } from '@locative/core/extend'
import { plainCell } from '@locative/postal-store/import'

/** The headings of what the page shows beside the address, the likeliest first. No other column is published. */
const headingsByKind = {
  name: 'store name, shop name, location name, branch name, business name, name, title, store, shop, branch, company, naam, nom, nombre, nome, filiale',
  hours:
    'hours, opening hours, store hours, opening times, openingsuren, openingstijden, horaires, offnungszeiten, horario, orari',
  phone: 'phone, phone number, store phone, telephone, tel, telefoon, telefon, telefono, telefone',
  website: 'website, web site, url, web, homepage, link, site web, webseite',
}

export const detailKinds = Object.keys(headingsByKind)

const keyOf = (heading) => foldText(heading).replace(/[^\p{L}\p{N}]/gu, '')

/** The column of each detail that a sheet has. `named` gives some by heading, or by number from 1. */
export function detailColumns({ headings }, named) {
  const keys = headings.map(keyOf)
  function columnOf(kind) {
    if (typeof named[kind] === 'number') return named[kind] <= keys.length ? named[kind] - 1 : -1
    const wanted = named[kind] ? [named[kind]] : headingsByKind[kind].split(', ')
    return wanted.map((heading) => keys.indexOf(keyOf(heading))).find((column) => column >= 0) ?? -1
  }
  return Object.fromEntries(detailKinds.map((kind) => [kind, columnOf(kind)]).filter(([, column]) => column >= 0))
}

export function detailsOf(cells, columns) {
  return Object.fromEntries(detailKinds.map((kind) => [kind, plainCell(cells[columns[kind]] ?? '')]))
}
