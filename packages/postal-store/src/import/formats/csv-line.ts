/** Most cells have none of what the rules below look for. */
const needsCare = /^[\s=+\-@]|[",;\t\r\n]/

function csvCell(value: string | number | null | undefined): string {
  if (typeof value !== 'string') return String(value ?? '')
  if (!needsCare.test(value)) return value
  // A spreadsheet runs what starts with one of these as a formula. A signed number is no formula.
  const isFormula = /^[\t\r]|^\s*[=+\-@]/.test(value) && !/^[-+]?\d+([.,]\d+)?(e[-+]?\d+)?$/i.test(value)
  const safe = isFormula ? `'${value}` : value
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe
}

/** One line of CSV, with its line end, that is safe to open in a spreadsheet: a formula gets a `'` in front. */
export function csvLine(cells: readonly (string | number | null | undefined)[]): string {
  return `${cells.map(csvCell).join(',')}\n`
}

/** A cell without spaces around it, and without the `="…"` or `'…` that keeps a spreadsheet from working it out. */
export function plainCell(cell: string): string {
  if (cell === '') return cell
  const text = cell.trim()
  return text[0] === '=' || text[0] === "'" ? text.replace(/^="(.*)"$|^'([-+=@\d].*)$/s, '$1$2') : text
}
