import { foldText } from '../language/text.ts'

/**
 * The words that a street store indexes a name by: its runs of letters and digits after `foldText`. They depend on no
 * word list, and are part of the stored format.
 */
export function registerWords(name: string): string[] {
  return foldText(name).match(/[\p{L}\p{N}\p{M}]+/gu) ?? []
}
