import type { Point } from '@locative/core'
import { readDegrees } from './degrees.ts'
import { centreOfShape } from './shapes.ts'

/** The ways to part two numbers, the surest first: the later marks can also stand inside a number. */
const dividers = [/ ?[;|/] ?/, /, /, / ?,/, /(?<=[NSEW]) /, / +/]

function splitPair(text: string): [number, number] | undefined {
  for (const divider of dividers) {
    const parts = text.split(divider)
    if (parts.length !== 2) continue
    const [first, second] = parts.map((part) => readDegrees(part.trim()) ?? Number.NaN)
    // Without a fraction, "42,35" is one number and "100 00" a postal code.
    const hasFraction = parts.some((part) => /\d[.,°]/.test(part))
    if (first !== undefined && second !== undefined && !Number.isNaN(first + second) && hasFraction)
      return [first, second]
  }
  return undefined
}

/**
 * The point in one cell: `50.85, 4.35`, `50°51′N 4°21′E`, WKT or GeoJSON, or the centre of a polygon. Two plain numbers
 * are read latitude first, and a list in square brackets longitude first, as GeoJSON has it. The range is not checked.
 */
export function readPoint(cell: string): Point | undefined {
  const centre = centreOfShape(cell)
  if (centre) return { lat: centre[1], lon: centre[0] }
  if (cell.length > 100) return undefined
  const bare = cell.replace(/^[([] *| *[)\]]$/g, '')
  const pair = splitPair(bare)
  if (!pair) return undefined
  const isLongitudeFirst = cell.startsWith('[') || /[EW].*[NS]/.test(bare)
  return isLongitudeFirst ? { lat: pair[1], lon: pair[0] } : { lat: pair[0], lon: pair[1] }
}
