import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isInCountry } from '../src/country/bounds.ts'
import { enclosingBox, middleOfBox } from '../src/geometry/enclosing-box.ts'

const span = (west, east) => ({ south: 0, west, north: 1, east })

test.each([
  [[span(2, 6), span(4, 9)], span(2, 9)],
  [[span(177, 179), span(-179, -178)], span(177, -178)],
  [[span(172, -129), span(-178, -154), span(-125, -66)], span(172, -66)],
  [[span(170, 180)], span(170, 180)],
  [[span(-180, 180), span(5, 6)], span(-180, 180)],
])('%j', (boxes, expected) => expect(enclosingBox(boxes)).toEqual(expected))

test('the box holds the edges and the middle of every box', () => {
  const lon = fc.integer({ min: -179, max: 179 })
  const boxes = fc.array(
    fc.tuple(lon, lon).map(([west, east]) => span(west, east)),
    { minLength: 1, maxLength: 4 },
  )
  const property = fc.property(boxes, (list) => {
    const points = list.flatMap((box) => [middleOfBox(box), { lat: 0, lon: box.west }, { lat: 1, lon: box.east }])
    return points.every((point) => isInCountry({ bounds: [enclosingBox(list)] }, point))
  })
  fc.assert(property, { seed: 1 })
})
