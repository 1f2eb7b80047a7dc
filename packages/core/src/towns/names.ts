import { foldText } from '../language/text.ts'

/** What the short forms in place names stand for. The words for "saint" count as one. */
// biome-ignore format: a table
const longForms: ReadonlyMap<string, readonly string[]> = new Map(Object.entries({
  st: ['saint'], ste: ['saint'], sainte: ['saint'], sint: ['saint'], sankt: ['saint'], skt: ['saint'],
  sta: ['santa'], sto: ['santo'], ft: ['fort'], mt: ['mount', 'mont', 'monte'], mtn: ['mountain'],
  pt: ['port', 'point'], hts: ['heights'], hgts: ['heights'], spg: ['spring'], spgs: ['springs'], bch: ['beach'],
  jct: ['junction'], twp: ['township'], vlg: ['village'], lk: ['lake'], ctr: ['center', 'centre'], cd: ['ciudad'],
  lez: ['les'],
}))

/** Short forms that only a first word can be: the `s` of `St. John's` is none. */
// biome-ignore format: a table
const firstWordForms: ReadonlyMap<string, readonly string[]> = new Map(Object.entries({
  n: ['north'], s: ['south', 'san', 'sao'], e: ['east'], w: ['west'], no: ['north'], so: ['south'],
}))

/** Words that tie a name to its river or region, and that people shorten or leave out: `Frankfurt/Main`. */
export const linkWords: ReadonlySet<string> = new Set(
  'a aan am an auf b bei d de del den der di do du en i im in ob on op s sous sul sur the upon and'.split(' '),
)

/** How letters are written where their accents are not at hand: `Goettingen`, `Aarhus`. */
const spelledOut: Readonly<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' }

const plainName = /^[A-Za-z]+(?:[ -][A-Za-z]+)*$/

/** A name's words, in lower case and without accents or punctuation. */
export function nameWords(name: string): string[] {
  if (plainName.test(name)) return name.toLowerCase().split(/[ -]/)
  return foldText(name.replace(/[ʻʼʾʿ]/g, '')).match(/[\p{L}\p{N}\p{M}]+/gu) ?? []
}

function meaningsOf(word: string, at: number, words: readonly string[]): readonly string[] {
  if (at === 0 && words.length > 1) return firstWordForms.get(word) ?? longForms.get(word) ?? [word]
  if (at < words.length - 1 && linkWords.has(word)) return ['']
  return longForms.get(word) ?? [word]
}

function addKeys(keys: string[], words: readonly string[]): void {
  const literal = words.join('')
  if (literal && !keys.includes(literal)) keys.push(literal)
  if (words.length < 2) return
  const meanings = words.map(meaningsOf)
  const readings = meanings.reduce((most, { length }) => Math.max(most, length), 1)
  for (let reading = 0; reading < readings; reading++) {
    const key = meanings.map((options) => options[reading] ?? options[0]).join('')
    if (!keys.includes(key)) keys.push(key)
  }
}

/**
 * What place names are matched by: two names are the same when they share a key. The first key is the name's bare
 * letters, and the others spell out its short forms and umlauts. Town data holds these keys, so that first key never
 * changes.
 *
 * @example
 * ```ts
 * import { placeKeys } from '@locative/core/extend'
 *
 * console.log(placeKeys('St. Louis')) // [ 'stlouis', 'saintlouis' ]
 * ```
 */
export function placeKeys(name: string): string[] {
  const keys: string[] = []
  addKeys(keys, nameWords(name))
  if (/[äöüøå]|\u0308|\u030a/i.test(name)) {
    const lower = name.normalize('NFC').toLowerCase()
    addKeys(keys, nameWords(lower.replace(/[äöüøå]/g, (letter) => spelledOut[letter] ?? letter)))
  }
  return keys
}

/** The ways in which a store may have written a name, after `foldText`: `st louis`, `saint louis`, `sankt louis`. */
export function storedSpellings(name: string): string[] {
  const folded = foldText(name)
  const [first = '', ...rest] = folded.split(' ')
  const spellings = new Set([folded, folded.replace(/([aou])e/g, '$1')])
  if (rest.length > 0) {
    const meanings = firstWordForms.get(first) ?? longForms.get(first) ?? [first]
    const sameMeaning = [...longForms].filter(([, long]) => long.some((word) => meanings.includes(word)))
    for (const word of [...meanings, ...sameMeaning.map(([short]) => short)]) spellings.add([word, ...rest].join(' '))
  }
  // Stores keep the space of "Mc Lean" and "O'Fallon".
  spellings.add(folded.replace(/^(mc|o|la|le|de) ?/, (start, word) => (start === word ? `${word} ` : word)))
  return [...spellings].filter(Boolean)
}
