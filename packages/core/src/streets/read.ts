import type { Country } from '../country/country.ts'
import { tidyText } from '../language/text.ts'
import type { Location } from '../location/location.ts'
import { type StreetStyle, streetStyleOf } from '../words/style.ts'
import { tokenize } from '../words/tokens.ts'
import { labelWords, type Span, textOf, type Word, wordAt } from '../words/words.ts'
import { readLines } from './lines.ts'
import { nameOf, type Part, partsOf } from './parts.ts'

/** Some words, and how they were typed. */
export interface Phrase {
  readonly text: string
  readonly words: readonly Word[]
  /** Where it starts in the two fields together. */
  readonly position: number
}

/** What a location's `street` and `additional` hold. */
export interface Street {
  name?: Phrase
  houseNumber?: string
  readonly units: Phrase[]
  readonly boxes: Phrase[]
  /** What else `street` holds, such as a building's name. */
  readonly others: Phrase[]
  /** What else `additional` holds. */
  readonly notes: Phrase[]
}

interface Field {
  readonly parts: readonly Part[]
  readonly score: number
  phrase(span: Span): Phrase
}

/** Most addresses have no second line. */
const emptyField: Field = { parts: [], score: 0, phrase: () => ({ text: '', words: [], position: 0 }) }

function readField(text: string, style: StreetStyle, offset: number): Field {
  if (text === '') return emptyField
  const words = labelWords(tokenize(text), style.vocabulary)
  const { open, addressed } = readLines({ words, style }, { from: 0, to: words.length })
  const [without, withStreet] = [open[words.length], addressed[words.length]]
  const best = withStreet && withStreet.score >= (without?.score ?? 0) ? withStreet : without
  return {
    parts: partsOf(best),
    score: best?.score ?? 0,
    phrase: (span) => ({
      text: textOf(text, words, span),
      words: words.slice(span.from, span.to),
      position: offset + wordAt(words, span.from).start,
    }),
  }
}

/** "120-124" and "1210-12" are ranges, and "4-123" and "1203-55" are not. */
function isRange(first: string, second: string): boolean {
  if (second.length > first.length) return false
  const step = Number(first.slice(0, first.length - second.length) + second) - Number(first)
  return step > 0 && step % 2 === 0 && step <= (first.length === second.length ? 40 : 10)
}

/** The unit and the number in "3/15 Smith St", and in "4-123 Main St" where the country writes so. */
function unitBeforeNumber(number: string, country: Country): [unit: string, number: string] | undefined {
  const [, unit, mark, rest] =
    /^#? ?((?:[a-z.]+ ?)?(?:[a-z]?\d+[a-z]?|[a-z])) ?([/-]) ?(\d+[a-z]?(?:-\d+| 1\/2)?)$/i.exec(number) ?? []
  if (!unit || !rest) return undefined
  const isUnit = mark === '/' || (country.unitBeforeHyphen && !isRange(unit, rest))
  return isUnit ? [unit, rest] : undefined
}

/** The unit and the number in "12/3/14", where Austrians add the staircase and the door. */
function unitAfterNumber(number: string): [unit: string, number: string] | undefined {
  const [, house, door] = /^(\w+)\/(\w+\/.+)$/.exec(number) ?? []
  return house && door ? [door, house] : undefined
}

function addStreet(street: Street, field: Field, part: Part, country: Country): void {
  const { number } = part
  street.name = field.phrase(nameOf(part))
  if (part.unit) street.units.push(field.phrase(part.unit))
  if (!number) return
  const leads = number.from === part.from
  // The "No." of "No. 5" is not part of the number, but the "km" of "km 5" is.
  const first = wordAt(field.phrase(number).words, 0)
  const isMarked = first.is.numberMark && !first.is.distance
  const { text } = field.phrase({ from: number.from + (isMarked ? 1 : 0), to: number.to })
  street.houseNumber = text
  // In French, "12/14 rue Haute" is a range.
  if (leads && wordAt(street.name.words, 0).is.typeBefore) return
  const [unit, houseNumber] = (leads ? unitBeforeNumber(text, country) : unitAfterNumber(text)) ?? []
  if (!unit || !houseNumber) return
  street.houseNumber = houseNumber
  addUnit(street, unit, 0, country)
}

function addUnit(street: Street, text: string, position: number, country: Country): void {
  street.units.push({ text, position, words: labelWords(tokenize(text), streetStyleOf(country).vocabulary) })
}

/** Adds a field's units and boxes, and its street if it is the one that has it. Gives the parts that are left. */
function addParts(street: Street, field: Field, country: Country, hasStreet: boolean): Phrase[] {
  const left: Phrase[] = []
  for (const part of field.parts) {
    if (part.kind === 'unit') street.units.push(field.phrase(part))
    else if (part.kind === 'box') street.boxes.push(field.phrase(part))
    else if (part.kind === 'street' && hasStreet) addStreet(street, field, part, country)
    else left.push(field.phrase(part))
  }
  return left
}

/** "Rose Cottage" or "Flat 2" may be the first line, and "10 High St" the second. "Ring bell 5" is no street. */
function isStreetSecond(first: Field, second: Field): boolean {
  if (first.parts.some(({ number }) => number) || !second.parts.some(({ number }) => number)) return false
  return !first.parts.some(({ kind }) => kind === 'street') || second.score > first.score
}

/** A second line that is only "4B" or "C". */
const bareLabel = /^(?:[a-z]{0,2}-?\d{1,5}(?:[-/ ]?[a-z\d]{1,3})?|[a-z])$/i
/** A second line that is a floor, with or without its door: "3º izq.", "2.º B", "3. tv", "4e étage". */
const floorAndDoor = /^\d{1,2}(?:\.?[º°ª]|\. |(?:e|er|[eè]me) [eé]tage)[\p{L}\d., ]{0,12}$/iu
/** Chinese and Japanese put no space before the number: "千代田1-1", "建国路88号". */
const unspaced = /^(.*?[\u3040-\u30ff\u3400-\u9fff])((?:[\d０-９]{1,5}(?:丁目|番地?|[号號の－−-])?){1,4})$/
/** Longer fields are no streets, and are left whole. */
const longestField = 2000

/** Reads the two street fields of a location. */
export function readStreet(location: Location, country: Country): Street {
  const street: Street = { units: [], boxes: [], others: [], notes: [] }
  const style = streetStyleOf(country)
  const typed = tidyText(location.street)
  const additional = tidyText(location.additional)
  if (typed.length > longestField) return { ...street, name: { text: typed, words: [], position: 0 } }
  const [, block, blockNumber] = unspaced.exec(typed) ?? []
  if (blockNumber) street.houseNumber = blockNumber
  const first = readField(block ?? typed, style, 0)
  const hasNumber = first.parts.some(({ number }) => number)
  const isBare = bareLabel.test(additional) || (hasNumber && floorAndDoor.test(additional))
  const second = readField(isBare || additional.length > longestField ? '' : additional, style, typed.length)
  const isSwapped = isStreetSecond(first, second)
  street.others.push(...addParts(street, first, country, !isSwapped))
  street.notes.push(...addParts(street, second, country, isSwapped))
  if (additional.length > longestField) street.notes.push({ text: additional, words: [], position: typed.length })
  if (!isBare) return street
  // Forms with a field for the house number often store it as the second line.
  if (street.name && !street.houseNumber && /^\d/.test(additional)) street.houseNumber = additional
  else addUnit(street, additional, typed.length, country)
  return street
}
