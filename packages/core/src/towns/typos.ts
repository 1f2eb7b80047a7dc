const longestCompared = 64

// A comparison never waits, so all can share these rows of the table.
let older = new Uint8Array(longestCompared + 1)
let previous = new Uint8Array(longestCompared + 1)
let current = new Uint8Array(longestCompared + 1)

/**
 * How many letters must be changed, added, dropped or swapped with their neighbour to turn one text into the other.
 * It gives `most + 1` as soon as that is certain to be more than `most`, and for texts of over 64 letters.
 *
 * @example
 * ```ts
 * import { typosBetween } from '@locative/core/extend'
 *
 * console.log(typosBetween('chicgao', 'chicago', 2)) // 1
 * ```
 */
export function typosBetween(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most || Math.max(a.length, b.length) > longestCompared) return most + 1
  for (let column = 0; column <= b.length; column++) previous[column] = column
  for (let row = 1; row <= a.length; row++) {
    const letter = a.charCodeAt(row - 1)
    let fewest = row
    current[0] = row
    for (let column = 1; column <= b.length; column++) {
      const other = b.charCodeAt(column - 1)
      const changed = (previous[column - 1] ?? 0) + (letter === other ? 0 : 1)
      let typos = Math.min(changed, (previous[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1)
      const isSwap = row > 1 && column > 1 && letter === b.charCodeAt(column - 2) && other === a.charCodeAt(row - 2)
      if (isSwap) typos = Math.min(typos, (older[column - 2] ?? 0) + 1)
      current[column] = typos
      if (typos < fewest) fewest = typos
    }
    if (fewest > most) return most + 1
    const spare = older
    older = previous
    previous = current
    current = spare
  }
  return Math.min(previous[b.length] ?? 0, most + 1)
}

/**
 * What is done with a name that is nearly right. One that is `offered` is put to a person, who chooses. One that is
 * `accepted` is acted on unseen, as in a match or a correction, and must be closer.
 */
export type TypoUse = 'offered' | 'accepted'

/** The policy for typing errors: from how many letters a name can have one, or two, and still be told from others. */
const typoPolicy = {
  offered: { one: 4, two: 8 },
  accepted: { one: 5, two: 12 },
}

/**
 * How many typing errors a name of this many letters may have.
 *
 * @example
 * ```ts
 * import { typosAllowed } from '@locative/core/extend'
 *
 * console.log(typosAllowed(9, 'offered'), typosAllowed(9, 'accepted')) // 2 1
 * ```
 */
export function typosAllowed(letters: number, use: TypoUse = 'offered'): number {
  const { one, two } = typoPolicy[use]
  if (letters < one) return 0
  return letters < two ? 1 : 2
}

const digitsOf = (text: string): string => text.replace(/\D/g, '')
const lettersOf = (text: string): string => [...text].sort().join('')

/**
 * Whether two names of a town or a street are the same but for typing errors, or quite the same. Give both as keys,
 * from `foldText` or `placeKeys`. A number has no typing errors: `58th` and `85th` are two streets.
 *
 * @example
 * ```ts
 * import { isTypo } from '@locative/core/extend'
 *
 * console.log(isTypo('mian', 'main'), isTypo('mail', 'main'), isTypo('mail', 'main', 'offered')) // true false true
 * ```
 */
export function isTypo(a: string, b: string, use: TypoUse = 'accepted'): boolean {
  const letters = Math.max(a.length, b.length)
  const allowed = typosAllowed(letters, use)
  // Two swapped letters seldom make another word, so they are accepted wherever an error is offered.
  const most = allowed || typosAllowed(letters, 'offered')
  if (typosBetween(a, b, most) > most || digitsOf(a) !== digitsOf(b)) return false
  return allowed > 0 || lettersOf(a) === lettersOf(b)
}
