import fc from 'fast-check'
import { expect, test } from 'vitest'
import { buildMap, parseMapMacro, renderMapMacros, toMapMacro } from '../dist/index.js'

const featuresOf = (macro) => parseMapMacro(macro).layers[0].options.features

test.each([
  '[gmap]',
  '[gmap type=Hybrid|markers=1,2:A &#0124; B &#0043; &#0091;C&#0093;]',
  '[gmap zoom=7|center=50.85,4.35|width=100%|height=400px|markers=50.85,4.35 + 51.22,4.4]',
  '[gmap align=right|control=Large|behavior=+nodrag +scale|markers=blue::1,2:At 10:30|markers=3,4]',
  '[gmap line=#ff0000/5/45:1,2 + 3,4|polygon=#000/2/100/#00ff00/30:0,0 + 0,1 + 1,1 + 0,0|circle=-33.9,18.4 + 2.5]',
])('%s reads, builds and is written back', (macro) => {
  expect(toMapMacro(parseMapMacro(macro))).toBe(macro)
  expect(featuresOf(toMapMacro(buildMap(parseMapMacro(macro))))).toEqual(featuresOf(macro))
})

test('reads GMap’s looser spellings', () => {
  const [marker, line, square] = featuresOf(
    '[GMAP |id=a\n |Type=Map |points=letters::1, 2 |style=s:ff0000/2/0.5 |line=s:1,2+3,4 |rpolygon=0,0 + 1,0 + 4]',
  )
  expect(marker).toEqual({ wkt: 'POINT(2 1)', attributes: { marker: 'letters', label: 'A' } })
  expect(line.attributes).toEqual({ stroke: '#ff0000', strokeWidth: 2, opacity: 0.5 })
  expect(square.wkt).toBe('POLYGON((0 1,-1 0,0 -1,1 0,0 1))')
})

test('any marker survives the text', () => {
  const degrees = (limit) => fc.integer({ min: -limit * 1e5, max: limit * 1e5 }).map((value) => value / 1e5)
  const text = fc
    .array(fc.constantFrom(...'a|+[]:%=é', '%7C', '::', '&', '&#0124;', '&amp;'), { minLength: 1 })
    .map((parts) => parts.join(''))
  fc.assert(
    fc.property(degrees(90), degrees(180), text, (lat, lon, description) => {
      const features = [{ wkt: `POINT(${lon} ${lat})`, attributes: { description } }]
      expect(featuresOf(toMapMacro({ layers: [{ name: 'a', type: 'features', options: { features } }] }))).toEqual(
        features,
      )
    }),
  )
})

test.each([
  'zoom=near',
  'center=95,0',
  'markers=1',
  'markers=1,',
  'line=1,2',
  'polygon=1,2 + 3,4',
  'circle=1,2 + -4',
  'width=wide',
])('the filter leaves %s as text', (bad) => {
  const markup = String(renderMapMacros(`<b> [gmap ${bad}] [gmap zoom=3]`))
  expect(markup).toContain(`&lt;b&gt; [gmap ${bad}] <div class="locative-map"`)
})

test('has limits', () => {
  expect(String(renderMapMacros('[gmap]'.repeat(25))).match(/data-map/g)).toHaveLength(20)
  expect(() => parseMapMacro(`[gmap markers=${'1,2 + '.repeat(20_000)}]`)).toThrow(/longer than/)
})

test.each([
  ['Bar &#0124; Grill &#0043; more &#0093;', 'Bar | Grill + more ]'],
  ['&#124; &#x2B; Q&amp;A &#99999999; &#1114112;', '| + Q&A &#99999999; &#1114112;'],
  ['%7C %2B %5B %5D 100%', '| + [ ] 100%'],
  ['&#0038;#0124;', '&#0124;'],
])('the marker text %s is %s', (written, text) => {
  expect(featuresOf(`[gmap markers=1,2:${written}]`)[0].attributes.description).toBe(text)
})

test('knows GMap’s own styles, and gives them to a name that it does not know', () => {
  const line = { stroke: '#0000ff', strokeWidth: 5, opacity: 0.45 }
  const area = { stroke: '#000000', strokeWidth: 3, opacity: 0.25, fill: '#ff0000', fillOpacity: 0.45 }
  const shapes = 'line=line_default:1,2+3,4|circle=poly_default:1,2+3|line=route:1,2+3,4|polygon=parks:0,0+0,1+1,1'
  expect(featuresOf(`[gmap ${shapes}]`).map(({ attributes }) => attributes)).toEqual([line, area, line, area])
  const restyled = featuresOf('[gmap style=line_default:00ff00/2|line=1,2+3,4|line=line_default:1,2+3,4]')
  expect(restyled.map(({ attributes }) => attributes.stroke)).toEqual(['#00ff00', '#00ff00'])
})

test('passes over a segment with no value', () => {
  expect(parseMapMacro('[gmap nodrag|zoom|center=1,2| |]')).toEqual(parseMapMacro('[gmap center=1,2]'))
})

test('a type chooses among the base layers that the site has, and never another host by itself', () => {
  const satellite = { name: 'satellite', type: 'xyz', options: { url: '/imagery/{z}/{x}/{y}.jpg' } }
  const baseOf = (type, layers) => buildMap({ ...parseMapMacro(`[gmap type=${type}]`), layers }).baseLayer
  const types = ['Satellite', 'hybrid', 'Physical', 'Map', 'osm']
  expect(types.map((type) => baseOf(type, [satellite])).join(' ')).toBe('satellite satellite offline offline offline')
  expect(baseOf('Satellite', [])).toBe('offline')
})
