import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'

/** Data as the source of a module. */
export interface DataModule {
  /** What it holds and whom it credits. Bundlers keep this comment. */
  readonly about: string
  /** The type that core exports for it. */
  readonly type: string
  /** JavaScript that gives the data and imports nothing. */
  readonly expression: string
}

/** `JSON.parse` of a string starts several times faster than the same data as JavaScript. */
export function parsedSource(value: unknown): string {
  return `JSON.parse(${JSON.stringify(JSON.stringify(value))})`
}

/** Splitting one string is faster still. The texts must have no line ends. */
export function splitSource(texts: readonly string[]): string {
  if (texts.length === 0) return '[]'
  // A bar takes one byte, and an escaped line end two.
  const separator = texts.some((text) => text.includes('|')) ? '\n' : '|'
  return `${JSON.stringify(texts.join(separator))}.split(${JSON.stringify(separator)})`
}

/** A file that is all ASCII is read faster, and is held in half the memory. Names in other scripts would bloat it. */
function asciiUnlessLarge(code: string): string {
  const ascii = code.replace(/[\u0080-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`)
  return ascii.length > code.length * 1.2 ? code : ascii
}

/** Writes an ES module with the data as its default export, and its declaration beside it. */
export function writeDataModule(path: string, { about, type, expression }: DataModule): void {
  const comment = about.replace(/\s+/g, ' ').replaceAll('*/', '* /').trim()
  const declaration = `import type { ${type} } from '@locative/core'
/** ${comment} */
declare const dataset: ${type}
export default dataset
`
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, asciiUnlessLarge(`/*! ${comment} */\nexport default ${expression}\n`))
  writeFileSync(`${path.replace(/\.m?js$/, '')}.d.${path.endsWith('.mjs') ? 'mts' : 'ts'}`, declaration)
}
