import { fromVCard } from '@locative/core/convert'
import type { TableRow } from '../row.ts'
import { linesOf, type Text } from '../text.ts'

/** One property of a card, unfolded and decoded. */
interface Property {
  line: number
  name: string
  parameters: string
  value: string
}

const headings = [
  'Name',
  'Organization',
  'Email',
  'Phone',
  'Type',
  'Street',
  'Additional',
  'District',
  'City',
  'Province',
  'Postal Code',
  'Country',
  'Latitude',
  'Longitude',
]

/** A name, which may be in a group, its parameters and its value. A quoted parameter may hold a colon. */
const propertyPattern = /^\s*(?:[\w-]+\.)?([\w-]+)(;[^":]*(?:"[^"]*"[^":]*)*)?:(.*)$/s
/** Others are passed over, since a photo takes thousands of lines. */
const wanted = /^\s*(?:[\w-]+\.)?(begin|end|fn|n|org|email|tel|adr|label)[;:]/i
const quotedPrintable = /;(encoding=)?quoted-printable/i

/** Version 2.1, which phones still write, has bytes as `=C3=A9`, in the character set that the property names. */
function decoded(value: string, parameters: string): string {
  const charset = /charset=(iso-8859-\d+|windows-125\d|shift_jis|gb2312|big5|euc-kr)/i.exec(parameters)?.[1] ?? 'utf-8'
  const bytes = value.replace(/=([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
  const text = new TextDecoder(charset).decode(Buffer.from(bytes, 'latin1'))
  return text.replace(/\r?\n/g, '\\n')
}

function propertyOf(line: number, content: string): Property {
  const [, name = '', parameters = '', value = ''] = propertyPattern.exec(content) ?? []
  const isEncoded = quotedPrintable.test(parameters)
  return { line, name: name.toUpperCase(), parameters, value: isEncoded ? decoded(value, parameters) : value }
}

async function* propertiesOf(text: Text): AsyncGenerator<Property[]> {
  let open: { line: number; content: string } | undefined
  for await (const lines of linesOf(text)) {
    const properties: Property[] = []
    for (const next of lines) {
      if (open?.content.endsWith('=') && quotedPrintable.test(open.content)) {
        open.content = open.content.slice(0, -1) + next.content
      } else if (/^[ \t]/.test(next.content)) {
        if (open) open.content += next.content.slice(1)
      } else {
        if (open) properties.push(propertyOf(open.line, open.content))
        open = wanted.test(next.content) ? next : undefined
      }
    }
    yield properties
  }
  if (open) yield [propertyOf(open.line, open.content)]
}

/** The parts of a value that are filled. */
function partsOf(value = ''): string[] {
  const parts = value.match(/(\\.|[^;\\])+/g) ?? []
  return parts.map((part) => part.replace(/\\(.)/g, (_, mark) => (/n/i.test(mark) ? ' ' : mark)).trim())
}

function addressCells({ name, parameters, value }: Property, country: string | undefined): string[] {
  // Before version 4, an address that is only a label is a property of its own.
  const adr =
    name === 'LABEL'
      ? `ADR;LABEL="${value.replaceAll('"', "'")}":;`
      : `ADR${parameters}:${value.includes(';') ? value : `;;${value}`}`
  const found = fromVCard(adr, { country })
  const type = /\b(home|work)\b/i.exec(parameters.replace(/label=("[^"]*"|[^;]*)/i, ''))?.[1]?.toLowerCase()
  const { street, additional, district, city, province, postalCode, lat, lon } = found
  return [type, street, additional, district, city, province, postalCode, found.country, lat, lon].map((cell) =>
    String(cell ?? ''),
  )
}

/** A row for each of a card's addresses, or one for a card that has none. */
function rowsOfCard(card: readonly Property[], country: string | undefined): TableRow[] {
  const filled = card.filter(({ parameters, value }) => /[^;\s]/.test(value) || /label=/i.test(parameters))
  const named = (name: string): Property[] => filled.filter((property) => property.name === name)
  const textOf = (name: string): string => partsOf(named(name)[0]?.value).join(', ')
  const name = textOf('FN') || partsOf(named('N')[0]?.value).slice(0, 2).reverse().join(' ')
  const person = [name, textOf('ORG'), textOf('EMAIL'), textOf('TEL').replace(/^tel:/i, '')]
  const addresses = named(named('ADR').length > 0 ? 'ADR' : 'LABEL')
  if (addresses.length === 0) return [{ line: card[0]?.line ?? 1, cells: headings.map((_, at) => person[at] ?? '') }]
  return addresses.map((address) => ({ line: address.line, cells: [...person, ...addressCells(address, country)] }))
}

/** The cards of a vCard file (versions 2.1, 3 and 4) as a table, with its headings in place of the first line. */
export async function* readVCards(text: Text, country: string | undefined): AsyncGenerator<TableRow[]> {
  yield [{ line: 1, cells: [...headings] }]
  let card: Property[] = []
  for await (const properties of propertiesOf(text)) {
    const rows: TableRow[] = []
    for (const property of properties) {
      if (property.name !== 'BEGIN' && property.name !== 'END') card.push(property)
      else if (card.length > 0) {
        rows.push(...rowsOfCard(card, country))
        card = []
      }
    }
    yield rows
  }
  // The file may be cut off.
  if (card.length > 0) yield rowsOfCard(card, country)
}
