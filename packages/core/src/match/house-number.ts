import { foldText } from '../language/text.ts'
import { keyOf } from '../words/tokens.ts'
import type { Vocabulary } from '../words/vocabulary.ts'

/** Whether a house number says that there is none: "s/n". */
export function isNoNumber(typed: string, { entries }: Vocabulary): boolean {
  return entries.get(keyOf(typed).replaceAll('-', ' '))?.is.noNumber ?? false
}

/** "12 A", "12-a" and "012a" are all `12a`. Two numbers are parted by a slash, whatever was typed between them. */
export function houseNumberOf(typed: string, vocabulary: Vocabulary): string {
  if (/^[1-9]\d*$/.test(typed)) return typed
  if (isNoNumber(typed, vocabulary)) return ''
  const folded = foldText(typed.replace('½', ' 1/2'))
  const entry = vocabulary.entries.get(folded)
  if (entry?.is.numeral) return entry.short
  return folded
    .replace(/(?<=\d)(?:[ /⁄_の]+|丁目|番地?)(?=\d)/g, '/')
    .replace(/^0+(?=\d)|[ /](?!\d)|(?<!\d) |(?:番地?|[号號])$/g, '')
}

/** Whether a number lies in a range, on its side of the street: 1212 in "1210-16". */
export function liesIn(number: string, range: string): boolean {
  const [, first, last] = /^(\d+)\/(\d+)$/.exec(range) ?? []
  if (!first || !last || !/^\d+$/.test(number)) return false
  if (number === first) return true
  const [start, end] = [Number(first), Number(first.slice(0, -last.length) + last)]
  const isOnItsSide = (other: number): boolean => (end - other) % 2 === 0
  return isOnItsSide(start) && isOnItsSide(Number(number)) && Number(number) > start && Number(number) <= end
}
