import type { NormalizedLocation } from '../location/location.ts'
import { type Choices, findChoices, needsWiderGuess, pick } from '../parse/choices.ts'
import { pointsOf } from '../parse/evidence.ts'
import { explain, type ParseExplanation } from '../parse/explain.ts'
import type { Choice } from '../parse/guess.ts'
import { type Decision, toLocation } from '../parse/parse.ts'
import { type ParseOptions, type Question, questionOf } from '../parse/question.ts'
import type { Reading } from '../parse/readings.ts'
import type { TownIndex } from '../towns/town.ts'
import { thresholds } from '../words/weights.ts'
import { DataJudge, findSmallness } from './parse-evidence.ts'
import type { Sources } from './sources.ts'

const mostTownWords = 4

/** The countries that have a town with a name that ends the text: "Kerkstraat 5 Gent". */
function countriesWithTown({ text, tokens }: Question, towns: TownIndex | undefined): string[] {
  const end = tokens.at(-1)?.end
  const names = tokens.slice(-mostTownWords).map(({ start }) => text.slice(start, end))
  return [...new Set(names.flatMap((name) => towns?.find({ name }) ?? []).map(({ country }) => country))]
}

function questionWithData(text: string, options: ParseOptions, { towns }: Sources): Question | undefined {
  const plain = questionOf(text, options)
  if (!plain) return undefined
  return {
    ...plain,
    margin: thresholds.margin,
    withTown: plain.country ? [] : countriesWithTown(plain, towns),
    knowsTown: towns && ((country, name) => towns.find({ name, countries: [country] }).length > 0),
  }
}

/**
 * "Marina di Bibbona" on a line of its own is not Bibbona, though the data knows only that. Where addresses go by
 * localities, one often shares the town's line: "Indiranagar Bengaluru".
 */
function shortensTown({ cutFromTown: word, country }: Reading): boolean {
  if (!word || word.hasDigit) return false
  return !country.byLandmarks || word.key.length <= 3 || word.is.link || word.is.direction || word.is.townStart
}

/** The choices, each with what the data says for it. */
async function withData(choices: Choices, judge: DataJudge, sources: Sources): Promise<Choices> {
  const { list, isGuess } = choices
  const judged: Choice[] = []
  for (const { reading, support, grounds } of list) {
    const isBest = list.find((other) => other.reading.country === reading.country)?.reading === reading
    const byData = !isBest && shortensTown(reading) ? [] : await judge.findings(reading, isGuess)
    const found = isGuess ? [...byData, ...findSmallness(reading.country, sources)] : byData
    // A French street and a code that Belgium has may still be Swiss.
    const isDoubted = pointsOf(byData) < 0 && support < thresholds.clearCountry
    judged.push({ reading, support: support + pointsOf(found), grounds: () => [...grounds(), ...found], isDoubted })
  }
  return { ...choices, list: judged }
}

async function decideWithData(question: Question, weigh: (choices: Choices) => Promise<Choices>): Promise<Decision> {
  const choices = await weigh(findChoices(question))
  const choice = pick(choices, question)
  const isFinal = question.isWide || !needsWiderGuess(choices, question, choice, thresholds.clearCountryWithData)
  return isFinal ? { question, choices, choice } : decideWithData({ ...question, isWide: true }, weigh)
}

/** `parseLocation`, where the postal data and the towns choose among the readings and the countries. */
export async function parseWithData(
  text: string,
  options: ParseOptions,
  sources: Sources,
): Promise<NormalizedLocation | null> {
  const question = questionWithData(text, options, sources)
  if (!question) return null
  const judge = new DataJudge(sources)
  const { choice } = await decideWithData(question, async (choices) =>
    choices.list.length === 1 && !choices.isGuess ? choices : withData(choices, judge, sources),
  )
  return choice ? toLocation(choice, question) : null
}

/** `explainParse`, with the evidence of the postal data and the towns. */
export async function explainWithData(
  text: string,
  options: ParseOptions,
  sources: Sources,
): Promise<ParseExplanation> {
  const question = questionWithData(text, options, sources)
  if (!question) return { sure: false, readings: [] }
  const judge = new DataJudge(sources)
  const decision = await decideWithData(question, (choices) => withData(choices, judge, sources))
  const { choice } = decision
  return explain(decision, choice !== undefined && (await judge.objectsTo(choice.reading)))
}
