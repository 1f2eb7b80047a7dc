const isDigit = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint))

/** Unicode keeps each script's digits in a run from zero to nine, so a digit's value is its place in the run. */
function plainDigit(digit: string): string {
  const codePoint = digit.codePointAt(0) ?? 0
  let place = 0
  while (isDigit(codePoint - place - 1)) place++
  return String(place % 10)
}

/** A code as any keyboard types it, in capitals with plain digits and hyphens: `〒１５４ー００２３` gives `154-0023`. */
export function plainCode(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toUpperCase()
  return (
    text
      // NFKC turns full-width letters and digits into plain ones.
      .normalize('NFKC')
      .toUpperCase()
      // The postal mark, and the invisible marks of direction that are copied with right-to-left text.
      .replace(/[〒\p{Cf}]/gu, '')
      .replace(/[\p{Pd}−ー─]/gu, '-')
      .replace(/(?!\d)\p{Nd}/gu, plainDigit)
      .trim()
  )
}
