import { columnsNamed, means, plain, postalColumns, wordsOf } from './headings.ts'
import { type AddressColumn, addressColumns, addressWord, onlyAlone, onlyHints, otherSubjects } from './vocabulary.ts'

/** What a heading says: `Billing ZIP` is the `postalCode` of the group `billing`, and its name is `zip`. */
export interface Heading {
  column: number
  kind: AddressColumn
  /** The part of the heading that has the meaning. */
  name: string
  /** The words that tell one address of a row from another. */
  group: string
}

/** A heading's meaning, and the words that are left. */
interface Reading {
  kind: AddressColumn
  name: string
  rest: string[]
}

const mostWords = 9
const fillers = /^(1|name|code|text|txt|of|de|d|du|la|van|di|the)$/
const gluedEnding = /^([a-z]{1,8}?)(city|state|zip|zipcode|postcode|street|address|addr|country)\b/
const remark = /\(.*\)/

/** "Post town" is a town before it is anything of a street. */
const kindsInOrder = [...new Set([...postalColumns, ...addressColumns])]
const kindOf = (name: string): AddressColumn | undefined => kindsInOrder.find((kind) => means(name, kind))

/** The words of each remark that tells addresses apart, as in `City (Billing)`. Another remark, as in `ZIP (5)`, has none. */
function groupRemarks(headings: readonly string[]): string[] {
  const remarks = headings.map((heading) => wordsOf(remark.exec(heading)?.[0] ?? ''))
  const names = headings.map(plain)
  const isRepeated = (list: readonly string[], at: number): boolean =>
    list.some((item, other) => other !== at && item === list[at])
  const telling = new Set(remarks.filter((words, at) => words && isRepeated(remarks, at) && isRepeated(names, at)))
  return remarks.map((words) => (telling.has(words) ? words : ''))
}

/** Each heading's words in their usual order, and with a prefix that several share set apart: MCITY, MZIP. */
function wordsOfAll(headings: readonly string[]): string[][] {
  const texts = headings.map((heading) => wordsOf(heading.replace(remark, ' ')))
  const prefixes = texts.map((text) => gluedEnding.exec(text)?.[1])
  return texts.map((text, at) => {
    const isShared = prefixes[at] && prefixes.filter((prefix) => prefix === prefixes[at]).length > 1
    const parted = isShared ? text.replace(gluedEnding, '$1 $2') : text
    return parted
      .replace(/\bfirst line (.*)/, '$1 1')
      .replace(/\bsecond line (.*)/, '$1 2')
      .split(' ')
  })
}

/** The longest run of words at a heading's end or start that has a meaning. */
function readEnds(words: readonly string[]): Reading | undefined {
  for (let length = Math.min(words.length, 5); length > 0; length--) {
    const splits = [
      { name: words.slice(-length).join(''), rest: words.slice(0, -length) },
      { name: words.slice(0, length).join(''), rest: words.slice(length) },
    ]
    for (const { name, rest } of splits) {
      const isVague = rest.length > 0 && (onlyAlone.test(name) || onlyHints.test(name))
      const kind = isVague ? undefined : kindOf(name)
      if (kind) return { kind, name, rest }
    }
  }
  return undefined
}

/** In `address_city` and `Address 2 - Street`, the later words have the meaning, and the number tells the address. */
function readAfterAddress([first = '', ...others]: readonly string[]): Reading | undefined {
  if (!addressWord.test(first)) return undefined
  const number = /^\d$/.test(others[0] ?? '') ? others.slice(0, 1) : []
  const words = others.slice(number.length)
  const reading = readEnds(words.join() === 'formatted' ? ['address'] : words)
  return reading && { ...reading, rest: [...number, ...reading.rest] }
}

/** In `Straße privat 2`, the number belongs to the first word. */
function readNumberedLine(words: readonly string[]): Reading | undefined {
  const name = `${words[0]}${words.at(-1)}`
  const kind = words.length === 3 && /[23]$/.test(name) && !kindOf(words[1] ?? '') ? kindOf(name) : undefined
  return kind && { kind, name, rest: words.slice(1, -1) }
}

function readHeading(heading: string, words: readonly string[]): Reading | undefined {
  const exact = postalColumns.find((kind) => columnsNamed([heading], kind).length > 0)
  if (exact) return { kind: exact, name: heading, rest: [] }
  if (words.length > mostWords || otherSubjects.test(words.join(' '))) return undefined
  const whole = words.join('')
  const kind = kindOf(whole)
  if (kind) return { kind, name: whole, rest: [] }
  return readAfterAddress(words) ?? readNumberedLine(words) ?? readEnds(words)
}

/** The cells of a row that can be read as headings of an address. */
export function readHeadings(cells: readonly string[]): Heading[] {
  const remarks = groupRemarks(cells)
  return wordsOfAll(cells).flatMap((words, column) => {
    const reading = readHeading(cells[column] ?? '', words)
    if (!reading) return []
    const own = [...reading.rest, remarks[column] ?? ''].filter(
      (word) => word && !fillers.test(word) && !addressWord.test(word),
    )
    return { column, kind: reading.kind, name: reading.name, group: own.join(' ') }
  })
}
