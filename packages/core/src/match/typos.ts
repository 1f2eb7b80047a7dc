/** Whether at most `allowed` letters must be added, dropped, replaced or swapped to turn one text into the other. */
function isWithin(a: string, b: string, allowed: number): boolean {
  if (Math.abs(a.length - b.length) > allowed) return false
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  if (at === a.length && at === b.length) return true
  if (allowed === 0) return false
  const goesOn = (skipA: number, skipB: number): boolean =>
    isWithin(a.slice(at + skipA), b.slice(at + skipB), allowed - 1)
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at]
  return goesOn(1, 1) || goesOn(1, 0) || goesOn(0, 1) || (isSwap && goesOn(2, 2))
}

const digitsOf = (text: string): string => text.replace(/\D/g, '')

/** Whether two names differ by a slip of the hand: one in a name of five letters, and two in one of twelve. */
export function isTypo(a: string, b: string): boolean {
  // "58th" and "85th" are two streets.
  if (digitsOf(a) !== digitsOf(b)) return false
  const length = Math.max(a.length, b.length)
  // "Mian" is "Main", but "Mail" is another word.
  if (length === 4) return [...a].sort().join() === [...b].sort().join() && isWithin(a, b, 1)
  return length >= 5 && isWithin(a, b, length >= 12 ? 2 : 1)
}
