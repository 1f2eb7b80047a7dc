/** `St. Kitts & Nevis` is also `Saint Kitts and Nevis`. */
export function spelledOut(name: string): string[] {
  const withAnd = name.replace('&', 'and')
  return [withAnd, withAnd.replace(/^St\./, 'Saint')]
}

/** The spellings that `keyOf` tells apart, without those that are already `known`. */
export function distinctSpellings(
  spellings: readonly string[],
  known: readonly string[],
  keyOf: (spelling: string) => string,
): string[] {
  const seen = new Set(known.map(keyOf))
  return spellings.filter((spelling) => !seen.has(keyOf(spelling)) && seen.add(keyOf(spelling)))
}
