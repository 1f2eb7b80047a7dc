/** How one part of two addresses is not alike, if it is not. */
export type Difference = 'different' | 'similar' | 'missing' | undefined

/** Compares one part. `isSimilar` is asked only about two values that are there and differ. */
export function compare(a = '', b = '', isSimilar?: (a: string, b: string) => boolean): Difference {
  if (a === b) return undefined
  if (!a || !b) return 'missing'
  return isSimilar?.(a, b) ? 'similar' : 'different'
}

/** The gravest of some differences. */
export function gravest(...differences: Difference[]): Difference {
  return (['different', 'similar', 'missing'] as const).find((difference) => differences.includes(difference))
}

/** Whether all of one list is in the other, whichever that is. */
export function isPartOfOther(a: readonly string[], b: readonly string[]): boolean {
  return a.every((item) => b.includes(item)) || b.every((item) => a.includes(item))
}
