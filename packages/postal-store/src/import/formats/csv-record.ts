// Written here because one row's stray quotation mark must not swallow or end the rows after it. The libraries that
// were tried do one or the other.

/** A part of a text, and the place of the separator or line end after it. */
interface Cell {
  value: string
  end: number
}

/** `unclosed`: a cell opens with a quotation mark that nothing closes. `cut`: the text ends before that is known. */
type Failure = 'unclosed' | 'cut'

function plainCell(text: string, start: number, separator: string): Cell {
  let end = start
  while (end < text.length && text[end] !== separator && text[end] !== '\n') end++
  return { value: text.slice(start, end), end }
}

function skipSpaces(text: string, start: number, separator: string): number {
  let at = start
  while ((text[at] === ' ' || text[at] === '\t') && text[at] !== separator) at++
  return at
}

/** Marks inside the cell should be doubled. Those that are not are kept, as in `"Joe "JJ" Smith"`, within one line. */
function quotedCell(text: string, opening: number, separator: string): Cell | Failure {
  const lineEnd = text.indexOf('\n', opening)
  let hasStray = false
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    const end = skipSpaces(text, at + 1, separator)
    if (text[at + 1] === '"') {
      at++
      continue
    }
    const inside = text.slice(opening + 1, at)
    const closes = text[end] === separator || text[end] === '\n'
    const opensAnother = !closes && text[at - 1] === separator
    hasStray ||= !closes
    if (hasStray && (opensAnother || at > lineEnd)) return 'unclosed'
    if (closes) return { value: hasStray ? inside.replace(/[\\"]"/g, '"') : inside.replaceAll('""', '"'), end }
  }
  return hasStray ? 'unclosed' : 'cut'
}

function cellAt(text: string, start: number, separator: string): Cell | Failure {
  const first = skipSpaces(text, start, separator)
  if (text[first] !== '"') return plainCell(text, first, separator)
  const quoted = quotedCell(text, first, separator)
  if (quoted !== 'unclosed') return quoted
  // In `"Big" Al` the marks are part of the text.
  const plain = plainCell(text, first, separator)
  return plain.value.includes('"', 1) ? plain : 'unclosed'
}

/** The record that starts here, and the place of its line end. The text must end with a line end. */
export function recordAt(text: string, start: number, separator: string): { cells: string[]; end: number } | Failure {
  const cells: string[] = []
  for (let at = start; ; ) {
    const cell = cellAt(text, at, separator)
    if (typeof cell === 'string') return cell
    cells.push(cell.value)
    if (text[cell.end] !== separator) return { cells, end: cell.end }
    at = cell.end + 1
  }
}
