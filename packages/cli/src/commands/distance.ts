import { distanceBetween, LocativeError, type Point } from '@locative/core'
import { toPoint } from '@locative/core/extend'
import type { Command } from 'commander'
import { examples } from '../arguments.ts'
import { type Data, notFound, tellCoverage, withData } from '../data.ts'
import { print } from '../output.ts'
import { findPlace, isCodeOrPoint } from '../places.ts'

async function pointOf(data: Data, text: string): Promise<Point> {
  const place = await findPlace(text, data)
  if (!('country' in place)) return place
  const point = toPoint(place) ?? (await data.locator.latLonRough(place))
  if (point) return point
  await tellCoverage(data, place.country)
  throw notFound(place)
}

export function addDistance(program: Command): void {
  const command = program
    .command('distance <places...>')
    .description('measure between two postal codes, towns or points')
    .option('-u, --unit <unit>', 'km or mile', 'km')
    .addHelpText(
      'after',
      examples(
        'distance us:94063 us:10001 --unit mile',
        'distance Gent "New York"',
        'distance be 1000 be 4000',
        'distance 50.85,4.35 -33.87,151.21',
      ),
    )
  command.action((words: string[], { unit }: { unit: string }) => {
    if (words.length !== 2 && words.length !== 4)
      throw new LocativeError('INVALID_USAGE', 'Give two places, such as: us:94063 us:10001')
    const [from, to] = [words.slice(0, words.length / 2).join(' '), words.slice(words.length / 2).join(' ')]
    const measure = async (data: Data): Promise<void> => {
      const result = distanceBetween(await pointOf(data, from), await pointOf(data, to), unit)
      print(command, result, `${result?.distance.toFixed(3)} ${result?.unit}`)
    }
    return withData(command, measure, { towns: ![from, to].every(isCodeOrPoint) })
  })
}
