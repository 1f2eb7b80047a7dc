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

/** How many typing errors a name of this many letters can have and still be told from other names. */
export function typosAllowed(letters: number): number {
  if (letters < 4) return 0
  return letters < 8 ? 1 : 2
}
