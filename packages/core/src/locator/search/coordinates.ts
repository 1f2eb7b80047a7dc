import type { Point } from '../../location/location.ts'
import { toPoint } from '../../location/point.ts'

const number = String.raw`\d{1,3}(?:\.\d+)?`
/** Degrees, perhaps with minutes and seconds. Without their signs, these need a hemisphere to tell where they end. */
const angle = `([-+]?${number}) ?°?(?: ?(${number}) ?'(?: ?(${number}) ?")?)?`
const spacedAngle = `(${number})(?:[° ] ?(${number})'?(?:[' ] ?(${number})"?)?|°)?`

const signed = new RegExp(`^${angle} ?[,;/ ] ?${angle}$`)
const hemisphereLast = new RegExp(`^${spacedAngle} ?([NSEW]) ?[,;/]? ?${spacedAngle} ?([NSEW])$`)
const hemisphereFirst = new RegExp(`^([NSEW]) ?${spacedAngle} ?[,;/]? ?([NSEW]) ?${spacedAngle}$`)

/** One spelling for each sign, and no `geo:` or brackets around the numbers. */
function plainSigns(text: string): string {
  const plain = text
    .toUpperCase()
    .replace(/^GEO:|^[([@] ?| ?[)\]]$/g, '')
    .replace(/[−–]/g, '-')
    .replace(/[º˚]/g, '°')
    .replace(/[′’´]/g, "'")
    .replace(/[″”]|''/g, '"')
  const hasDecimalCommas = !plain.includes('.') && /\d,\d.*[ ;/].*\d,\d/.test(plain)
  return hasDecimalCommas ? plain.replace(/(\d),(\d)/g, '$1.$2') : plain
}

function degreesOf([degrees = '', minutes = '0', seconds = '0']: readonly (string | undefined)[]): number {
  if (Number(minutes) >= 60 || Number(seconds) >= 60) return Number.NaN
  const size = Math.abs(Number(degrees)) + Number(minutes) / 60 + Number(seconds) / 3600
  return degrees.startsWith('-') ? -size : size
}

function byHemisphere(...angles: [hemisphere: string | undefined, degrees: number][]): Point | null {
  const along = (positive: string, negative: string): number | undefined => {
    const [hemisphere, degrees = 0] = angles.find(([letter]) => letter === positive || letter === negative) ?? []
    return hemisphere === undefined ? undefined : degrees * (hemisphere === negative ? -1 : 1)
  }
  return toPoint({ lat: along('N', 'S'), lon: along('E', 'W') })
}

/** The point in a text such as `50.85, 4.35` or `50°51′N 4°21′E`, or `null`. */
export function readCoordinates(text: string): Point | null {
  const plain = plainSigns(text)
  // Two bare whole numbers, as in "110 00", are a postal code.
  const numbers = /[.,°]/.test(plain) && signed.exec(plain)
  if (numbers) return toPoint({ lat: degreesOf(numbers.slice(1, 4)), lon: degreesOf(numbers.slice(4, 7)) })
  const last = hemisphereLast.exec(plain)
  if (last) return byHemisphere([last[4], degreesOf(last.slice(1, 4))], [last[8], degreesOf(last.slice(5, 8))])
  // "N1 E2" could be part of a British or Canadian postal code.
  const first = /[.°]/.test(plain) && hemisphereFirst.exec(plain)
  return first ? byHemisphere([first[1], degreesOf(first.slice(2, 5))], [first[5], degreesOf(first.slice(6, 9))]) : null
}
