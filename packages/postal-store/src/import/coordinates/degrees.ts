const decimal = /^([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?) ?°?$/i
const sexagesimal = /^(-?)(\d+) ?[°o:] ?(\d+(?:[.,]\d+)?) ?[′'’:]? ?(?:(\d+(?:[.,]\d+)?) ?(?:′′|''|["”])?)?$/

const toNumber = (text = '0'): number => Number(text.replace(',', '.'))

/** Whether a cell is empty, or has a database's or a spreadsheet's word for that. */
export function isBlank(cell: string): boolean {
  return cell === '' || (cell.length <= 6 && /^(\(?null\)?|#?n\/a|nan|none|\\N|-+|–|—|\?)$/i.test(cell))
}

function unsided(text: string): number {
  const number = decimal.exec(text)?.[1]
  if (number) return toNumber(number)
  const [, sign, degrees, minutes, seconds] = sexagesimal.exec(text) ?? []
  if (!degrees || toNumber(minutes) >= 60 || toNumber(seconds) >= 60) return Number.NaN
  const value = toNumber(degrees) + toNumber(minutes) / 60 + toNumber(seconds) / 3600
  return (Math.round(value * 1e7) / 1e7) * (sign ? -1 : 1)
}

/**
 * Degrees as people write them: with a decimal point or comma, or with minutes and seconds; with any mark for a negative,
 * or with N, E, S or W. It gives `null` for a cell that means "unknown", and `NaN` for one that cannot be read.
 */
export function readDegrees(cell: string): number | null {
  if (/^-?\d+\.\d+$/.test(cell)) return Number(cell)
  if (isBlank(cell) || /^na$/i.test(cell)) return null
  if (cell.length > 50) return Number.NaN
  const text = cell
    .normalize('NFKC')
    .replace(/[−–]/, '-')
    .replace(/^\((.+)\)$|^(.+)-$/, '-$1$2')
  const side = /^[nesw]|[nesw]$/i.exec(text)?.[0] ?? ''
  return unsided(text.replace(/^[nesw] ?| ?[nesw]$/i, '')) * (/[sw]/i.test(side) ? -1 : 1)
}
