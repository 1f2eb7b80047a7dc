import { type Outline, type TileAddress, tileExtent, tileSize } from '../../offline/tile.ts'
import { isDark } from '../dom.ts'
import type { FoundTile } from './tiles.ts'

const light = {
  water: '#bcd9e6',
  land: '#f5f3ec',
  settled: '226 215 196',
  coast: '#a2c4d4',
  minor: '#d0c9bd',
  border: '#a99fb0',
  town: '#2f3a37',
  faint: '#6c6f69',
}
const dark: Palette = {
  water: '#101d27',
  land: '#252d2b',
  settled: '62 68 60',
  coast: '#27404f',
  minor: '#434d49',
  border: '#7b7789',
  town: '#e3e9e5',
  faint: '#9ba59f',
}

export type Palette = typeof light

/** The palette for the colour scheme that the page gives an element. */
export function paletteOf(element: Element): Palette {
  return isDark(element) ? dark : light
}

/** Paints the wanted tile, which may be a part of the one that was found. */
export function paintTile({ tile, address }: FoundTile, wanted: TileAddress, palette: Palette): HTMLCanvasElement {
  const { paths, settled } = tile
  const { z } = wanted
  const enlargement = 2 ** (z - address.z)
  const side = tileExtent / enlargement
  const [left = 0, top = 0] = [wanted.x, wanted.y].map((at) => (at & (enlargement - 1)) * side)
  const size = tileSize * Math.min(2, Math.ceil(devicePixelRatio))
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size })
  const pen = canvas.getContext('2d')
  if (!pen) return canvas
  const pixel = side / tileSize
  pen.scale(size / side, size / side)
  pen.translate(-left, -top)
  pen.lineJoin = 'round'
  const stroke = (outline: Outline, strokeStyle: string, width: number): void =>
    Object.assign(pen, { strokeStyle, lineWidth: width * pixel }).stroke(new Path2D(paths[outline]))
  const fill = (outline: Outline, fillStyle: string): void =>
    Object.assign(pen, { fillStyle }).fill(new Path2D(paths[outline]))

  pen.fillStyle = palette.water
  pen.fillRect(0, 0, tileExtent, tileExtent)
  stroke('land', palette.coast, 2)
  fill('land', palette.land)
  stroke('land', palette.land, 0.6)
  pen.clip(new Path2D(paths.land))
  for (const [x, y, radius] of settled) {
    const glow = pen.createRadialGradient(x, y, 0, x, y, radius)
    glow.addColorStop(0.35, `rgb(${palette.settled} / 0.6)`)
    glow.addColorStop(1, `rgb(${palette.settled} / 0)`)
    pen.fillStyle = glow
    pen.fillRect(x - radius, y - radius, 2 * radius, 2 * radius)
  }
  // Close up there may be no border in sight, and a faint grid shows that the map moves.
  pen.fillStyle = `${palette.faint}1c`
  for (let at = 0; z >= 10 && at < side; at += side / 8) {
    pen.fillRect(left + at, top, pixel, side)
    pen.fillRect(left, top + at, side, pixel)
  }
  if (z > 2) stroke('rivers', palette.coast, z > 4 ? 1.2 : 0.6)
  stroke('counties', palette.minor, z > 7 ? 1.2 : 0.6)
  stroke('states', z > 4 ? palette.border : palette.minor, 1)
  fill('lakes', palette.water)
  stroke('countries', palette.border, z > 4 ? 1.6 : 0.7)
  return canvas
}
