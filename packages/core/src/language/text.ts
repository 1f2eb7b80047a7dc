const untidy = /^ | $| {2}|[^\S ]/

/** A field's text on one line, trimmed and with single spaces; `''` for anything but a string or a number. */
export function tidyText(value: unknown): string {
  if (typeof value === 'string') return untidy.test(value) ? value.replace(/\s+/g, ' ').trim() : value
  return typeof value === 'number' ? String(value) : ''
}

// Letters that Unicode does not decompose into a base letter and an accent.
const plainLetters: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
}

/**
 * Text for comparing names: lower case, no accents, and one space for each run of spaces, hyphens, dots and
 * apostrophes. Stores keep folded names, so this function's results are part of their stored format.
 */
export function foldText(text: string): string {
  // Most names are plain ASCII, which needs no decomposing.
  if (!/[^ -~]/.test(text))
    return text
      .toLowerCase()
      .replace(/[ .,'-]+/g, ' ')
      .trim()
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøłđðþı]/g, (letter) => plainLetters[letter] ?? letter)
    .replace(/[\s\p{Pd}.,'’]+/gu, ' ')
    .trim()
}

/** Plain character order, which is the same in every locale and every database. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}
