import { safeUrl } from '@locative/core/html'
import CircleStyle from 'ol/style/Circle.js'
import Fill from 'ol/style/Fill.js'
import Icon from 'ol/style/Icon.js'
import Stroke from 'ol/style/Stroke.js'
import Style from 'ol/style/Style.js'
import Text from 'ol/style/Text.js'
import type { StyleProperty } from '../../definition/style.ts'

export type Look = Partial<Record<StyleProperty, string | number>>

const accent = '#0b7d6c'
const probe = document.createElement('canvas').getContext('2d', { willReadFrequently: true })

/** Any CSS colour as numbers, or the fallback for what is none. */
function rgba(color: string, fallback: string, opacity: number): number[] {
  if (!probe) return [0, 0, 0, opacity]
  probe.clearRect(0, 0, 1, 1)
  probe.fillStyle = fallback
  probe.fillStyle = color
  probe.fillRect(0, 0, 1, 1)
  const [red = 0, green = 0, blue = 0, alpha = 255] = probe.getImageData(0, 0, 1, 1).data
  return [red, green, blue, (alpha / 255) * opacity]
}

/** The `ol` style for computed properties. Points default to a white edge, and shapes to an edge in their fill's colour. */
export function toStyle(look: Look, isPoint: boolean, zIndex: number): Style {
  const number = (name: StyleProperty, fallback: number, min = 0, max = 500): number =>
    Number.isFinite(Number(look[name])) ? Math.min(max, Math.max(min, Number(look[name]))) : fallback
  const opacity = number('opacity', 1, 0, 1)
  const main = String(look.fill ?? (isPoint ? accent : (look.stroke ?? accent)))
  const fill = new Fill({ color: rgba(main, accent, number('fillOpacity', opacity * (isPoint ? 1 : 0.2), 0, 1)) })
  const width = number('strokeWidth', isPoint ? 2 : 3)
  const stroke =
    width > 0
      ? new Stroke({ color: rgba(String(look.stroke ?? (isPoint ? '#fff' : main)), accent, opacity), width })
      : undefined
  const radius = number('radius', 8)
  const label = String(look.label ?? '')
  // A short label goes in the marker, and a long one under it.
  const inside = isPoint && !look.icon && label.length * 3.2 <= radius + 1
  const text = new Text({
    text: label,
    font: String(look.font ?? '600 12px system-ui, sans-serif'),
    fill: new Fill({ color: rgba(String(look.labelColor ?? (inside ? '#fff' : '#17211e')), '#000', opacity) }),
    ...(!inside && { stroke: new Stroke({ color: '#fff', width: 3 }) }),
    offsetY: isPoint && !inside ? radius + 10 : 1,
  })
  const rotation = (number('rotation', 0, -3600, 3600) * Math.PI) / 180
  const image = look.icon
    ? new Icon({
        src: /^data:image\//.test(`${look.icon}`) ? `${look.icon}` : safeUrl(`${look.icon}`),
        ...(look.iconWidth !== undefined && { width: number('iconWidth', 24) }),
        ...(look.iconHeight !== undefined && { height: number('iconHeight', 24) }),
        displacement: [number('iconOffsetX', 0, -500), -number('iconOffsetY', 0, -500)],
        rotation,
        opacity,
      })
    : new CircleStyle({ radius, fill, stroke })
  return new Style({ image, fill, stroke, text: label ? text : undefined, zIndex })
}
