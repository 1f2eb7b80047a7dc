import { resolve } from 'node:path'
import { explainParse, type ParseExplanation, parseLocation } from '@locative/core'
import { loadPeers } from './address-peers.ts'
import { parsingSets, readSamples, readTexts, spread, worldSets } from './address-samples.ts'
import {
  type Parser,
  scoreGuesses,
  scoreMatches,
  scoreParser,
  scoreSplits,
  scoreSureness,
  scoreWrongCountry,
} from './address-scores.ts'
import { loadSubject } from './town-scores.ts'

const folder = process.env.LOCATIVE_REFERENCE_DATA ?? resolve(import.meta.dirname, '../../../../../shared/data')
const { locator } = await loadSubject(folder)
// Figures come from the rows that the rules were not developed on, unless `--development` asks for the others.
const all = readTexts(folder, process.argv.includes('--development') ? 'development' : 'measure')

const alone: Parser = (text, country) => parseLocation(text, { country })
const withData: Parser = (text, country) => locator.parse(text, { country })
/** Some peers are slow. */
const mostForPeers = 250

const shown = (share: number): string => `${share.toFixed(1)} %`

function printTable(headings: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  for (const row of [headings, headings.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`)
  console.log()
}

const peers = loadPeers()
const parsed: (string | number)[][] = []
for (const { name, samples, targets } of parsingSets(all)) {
  const row = [name, samples.length]
  for (const parse of [alone, withData]) row.push(shown(await scoreParser(samples, parse)))
  row.push(`${targets.join(' / ')} %`)
  for (const { isForUsOnly, parse } of peers) {
    const applies = !isForUsOnly || samples.every(({ country }) => country === 'us')
    row.push(applies ? shown(await scoreParser(spread(samples, mostForPeers), parse)) : '')
  }
  parsed.push(row)
}
printTable(
  ['addresses', 'cases', '`parseLocation`', '`locator.parse`', 'target', ...peers.map(({ name }) => name)],
  parsed,
)

const explainAlone = (text: string, country: string): ParseExplanation => explainParse(text, { country })
const explainWithData = (text: string, country: string): Promise<ParseExplanation> =>
  locator.explainParse(text, { country })

const world: (string | number)[][] = []
for (const { name, samples, target } of worldSets(all)) {
  const shares = [await scoreParser(samples, alone), await scoreParser(samples, withData)]
  world.push([name, samples.length, ...shares.map(shown), `${target} %`])
}
printTable(['`world`', 'cases', '`parseLocation`', '`locator.parse`', 'target with data'], world)

const worldRows = worldSets(all).flatMap(({ samples }) => samples)
const sureness: string[][] = []
for (const [name, explain, target] of [
  ['`explainParse`', explainAlone, ''],
  ['`locator.explainParse`', explainWithData, '75 % sure, 98 % of them right'],
] as const) {
  const { sure, rightIfSure } = await scoreSureness(worldRows, explain)
  const fooled = await scoreWrongCountry(spread(worldRows, 1800), explain)
  sureness.push([name, shown(sure), shown(rightIfSure), shown(fooled), target])
}
printTable(['`world`', 'sure', 'of those, right', 'sure of a wrong country that it was given', 'target'], sureness)

const guessed: string[][] = []
for (const [name, parse, target] of [
  ['`parseLocation`', alone, ''],
  ['`locator.parse`', withData, '97 % right, under 1 % wrong'],
] as const) {
  const { right, wrong } = await scoreGuesses(spread(all.businesses, 1800), parse)
  guessed.push([name, shown(right), shown(wrong), target])
}
printTable(['the country, when none is given', 'right', 'wrong', 'target'], guessed)

const { recall, precision } = scoreMatches(readSamples(folder).duplicates)
printTable(
  ['streets', 'result', 'target'],
  [
    ['`splitStreet`, typed by people', shown(scoreSplits(all.typed)), '96 %'],
    ['`splitStreet`, businesses', shown(scoreSplits(all.businesses)), '96 %'],
    ['`matchLocations`, pairs found', shown(recall), '92 %'],
    ['`matchLocations`, precision', shown(precision), '99 %'],
  ],
)
