import { streetStyleOf } from '../../words/style.ts'
import { tokenize } from '../../words/tokens.ts'
import { labelWords } from '../../words/words.ts'
import { rulesOf } from './scope.ts'

/** Whether a text has a word that marks a street or a box in this country, or in English for `''`. */
export function namesStreet(text: string, country: string): boolean {
  const words = labelWords(tokenize(text), streetStyleOf(rulesOf(country)).vocabulary)
  return words.some(({ is }) => is.typeBefore || is.typeAfter || is.route || is.box)
}
