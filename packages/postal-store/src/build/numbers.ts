import { parsedSource } from './module.ts'

// A column is written as whole numbers of one width, in base 87. The digits are the characters from `(` to `~`.
const base = 87
const firstDigit = 40

const mostDecimals = 6
const shortestPacked = 200

/** Is written into the data module. It reads faster than JSON's decimals, which take twice the bytes. */
const unpack = `(text, width, least, scale) => {
      const values = new Array(text.length / width)
      for (let row = 0, at = 0; row < values.length; row++) {
        let value = 0
        for (const end = at + width; at < end; at++) value = value * ${base} + text.charCodeAt(at) - ${firstDigit}
        values[row] = (value + least) / scale
      }
      return values
    }`

/** The power of ten that makes all values whole and gives each back exactly, if there is one. */
function scaleOf(values: readonly number[]): number | undefined {
  const scales = Array.from({ length: mostDecimals + 1 }, (_, decimals) => 10 ** decimals)
  return scales.find((scale) => values.every((value) => Math.round(value * scale) / scale === value))
}

function digitsOf(value: number, width: number): string {
  let digits = ''
  for (let rest = value; digits.length < width; rest = Math.floor(rest / base)) {
    digits = String.fromCharCode(firstDigit + (rest % base)) + digits
  }
  return digits
}

/** JavaScript that gives an array of exactly these numbers. */
export function numbersSource(column: ArrayLike<number>): string {
  const values = Array.from(column)
  const scale = values.length >= shortestPacked ? scaleOf(values) : undefined
  if (scale === undefined) return parsedSource(values)

  const whole = values.map((value) => Math.round(value * scale))
  const least = whole.reduce((a, b) => Math.min(a, b))
  const range = whole.reduce((a, b) => Math.max(a, b)) - least
  if (!Number.isSafeInteger(range * base)) return parsedSource(values)
  let width = 1
  while (base ** width <= range) width++
  const text = whole.map((value) => digitsOf(value - least, width)).join('')
  return `(${unpack})(${JSON.stringify(text)}, ${width}, ${least}, ${scale})`
}
