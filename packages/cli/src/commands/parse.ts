import {
  createLocator,
  LocativeError,
  type ParseExplanation,
  type ParseOptions,
  type ParseReading,
} from '@locative/core'
import { checkCountryCode } from '@locative/core/extend'
import type { Command } from 'commander'
import { examples } from '../arguments.ts'
import { withData } from '../data.ts'
import { print, table, tell } from '../output.ts'

interface ParseFlags extends ParseOptions {
  explain?: boolean
}

const indented = (text: string): string => text.replace(/^/gm, '   ')
const signed = (points: number): string => `${points < 0 ? '' : '+'}${points.toFixed(2)}`.padStart(6)

function describeReading({ location, score, evidence }: ParseReading, at: number): string {
  const reasons = evidence.map(({ points, rule, text }) => [signed(points), rule, text])
  const heading = `${at + 1}. Score ${score.toFixed(2)}`
  return [heading, indented(table(Object.entries(location))), '', indented(table(reasons))].join('\n')
}

function describe({ sure, readings }: ParseExplanation): string {
  return [sure ? 'Sure.' : 'Not sure: check the first reading.', ...readings.map(describeReading)].join('\n\n')
}

export function addParse(program: Command): void {
  const command = program
    .command('parse <text...>')
    .description('read an address into its fields')
    .option('--country <code>', 'the country, for a text that names none')
    .option('--countries <codes>', 'guess only among these, such as be,nl', (text) => text.split(','))
    .option('--explain', 'show every reading, and what speaks for and against it')
    .addHelpText(
      'after',
      examples('parse "1716 Elm St Norman OK 73069"', 'parse "120 Oak Street North Bergen NJ" --explain'),
    )
  command.action((words: string[], { explain, ...options }: ParseFlags) =>
    withData(command, async ({ store, towns }) => {
      for (const country of [options.country ?? [], options.countries ?? []].flat()) checkCountryCode(country)
      const text = words.join(' ').trim()
      if (!text) throw new LocativeError('INVALID_USAGE', 'parse needs the text of an address.')
      const explanation = await createLocator({ store, towns }).explainParse(text, options)
      const [best] = explanation.readings
      if (!best)
        throw new LocativeError('NOT_FOUND', `The country of "${text}" is not clear. Name it, or add --country.`)
      if (explain) return print(command, explanation, describe(explanation))
      print(command, best.location, table(Object.entries(best.location)))
      if (!explanation.sure) tell('This reading is not sure. Add --explain to see why, and what else it could be.')
    }),
  )
}
