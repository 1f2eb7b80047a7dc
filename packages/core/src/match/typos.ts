import { typosBetween } from '../towns/typos.ts'

const digitsOf = (text: string): string => text.replace(/\D/g, '')
const lettersOf = (text: string): string => [...text].sort().join('')

/** Whether two names differ by a slip of the hand: one in a name of five letters, and two in one of twelve. */
export function isTypo(a: string, b: string): boolean {
  const length = Math.max(a.length, b.length)
  const allowed = length >= 12 ? 2 : 1
  if (length < 4 || typosBetween(a, b, allowed) > allowed) return false
  // "58th" and "85th" are two streets.
  if (digitsOf(a) !== digitsOf(b)) return false
  // "Mian" is "Main", but "Mail" is another word.
  return length > 4 || lettersOf(a) === lettersOf(b)
}
