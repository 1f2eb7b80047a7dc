/** The colour that site.css is written for. */
export const usualColour = '#0b6b5d'

/** Red, green and blue, from 0 to 255. */
type Rgb = readonly number[]

/** WCAG asks for 4.5. */
const leastContrast = 4.6

/** `grounds` are what links stand on besides the tint: the page, a card and a warning. */
const schemes = {
  light: { paper: '#ffffff', ink: '#000000', tintShare: 0.11, grounds: ['#f6f8f6', '#ffffff', '#fdf0cf'] },
  dark: { paper: '#111716', ink: '#ffffff', tintShare: 0.16, grounds: ['#111716', '#1b2321', '#40330f'] },
}

const toRgb = (hex: string): Rgb => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16))
const toHex = (rgb: Rgb): string => `#${rgb.map((part) => part.toString(16).padStart(2, '0')).join('')}`

function mix(base: Rgb, added: Rgb, share: number): Rgb {
  return base.map((part, at) => Math.round(part + ((added[at] ?? 0) - part) * share))
}

/** WCAG 2's relative luminance. */
function luminance(rgb: Rgb): number {
  const [red = 0, green = 0, blue = 0] = rgb
    .map((part) => part / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

function contrast(one: Rgb, other: Rgb): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05)
  return Math.max(ratio, 1 / ratio)
}

/** The colour, made just so much darker or lighter that it reads as text, and a faint ground of its hue. */
function shadesOf(colour: Rgb, { paper, ink, tintShare, grounds }: typeof schemes.light): [string, string] {
  const tint = mix(toRgb(paper), colour, tintShare)
  const behind = [tint, ...grounds.map(toRgb)]
  const steps = Array.from({ length: 50 }, (_, step) => mix(colour, toRgb(ink), step / 50))
  const accent = steps.find((shade) => behind.every((ground) => contrast(shade, ground) >= leastContrast))
  return [accent ? toHex(accent) : ink, toHex(tint)]
}

/** The style sheet that gives the site a colour, written as `#rrggbb`. */
export function themeStyles(colour: string): string {
  const [lightAccent, lightTint] = shadesOf(toRgb(colour), schemes.light)
  const [darkAccent, darkTint] = shadesOf(toRgb(colour), schemes.dark)
  return `:root{--locative-accent:light-dark(${lightAccent},${darkAccent});--tint:light-dark(${lightTint},${darkTint})}`
}

/** The colour, dark enough for white text to stand on. */
export function markerColour(colour: string): string {
  return shadesOf(toRgb(colour), schemes.light)[0]
}
