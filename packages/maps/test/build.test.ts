import { describe, expect, test } from 'vitest'
import {
  buildMap,
  listBehaviours,
  listLayerTypes,
  listStylePlugins,
  loadPresets,
  registerMapHook,
  registerPreset,
  renderMap,
} from '../dist/index.js'

const points = { name: 'points', type: 'features', options: { features: [{ wkt: 'POINT(4 50)' }] } }
const withPoints = (change) => ({ layers: [{ ...points, ...change }] })

describe('buildMap', () => {
  test('gives plain JSON, with only the offline base showing', () => {
    const map = buildMap('default', { locale: 'nl' })
    expect(JSON.parse(JSON.stringify(map))).toStrictEqual(map)
    expect(map.layers.map(({ title, active }) => [title, active])).toEqual([
      ['Overzicht', true],
      ['Straten', false],
    ])
  })

  test('replaces layers, or merges them when it extends', () => {
    expect(buildMap({ layers: ['osm'], projection: 900913 })).toMatchObject({
      baseLayer: 'osm',
      projection: 'EPSG:3857',
    })
    const map = buildMap({
      extends: 'default',
      layers: [points, { name: 'osm', switcher: false }],
      behaviours: { keyboard: false },
    })
    expect(map.layers.map(({ name, switcher }) => `${name} ${switcher}`)).toEqual([
      'offline true',
      'osm false',
      'points true',
    ])
    expect(Object.keys(map.behaviours)).toEqual(['navigation', 'zoomBar', 'layerSwitcher', 'attribution'])
    expect(buildMap({ ...withPoints({}), projection: 31370 }).projection).toBe('EPSG:31370')
  })

  test.each([
    ['nowhere', /Unknown map "nowhere"/],
    [{ layers: ['roads'] }, /Unknown layer "roads"/],
    [withPoints({ type: 'heat' }), /Unknown layer type "heat"/],
    [withPoints({ style: 'loud' }), /Unknown style "loud"/],
    [withPoints({ style: { fill: { plugin: 'clusterRadius' } } }), /"clusterRadius" cannot compute "fill"/],
    [withPoints({ style: { radius: 'big' } }), /"radius" is a number/],
    [withPoints({ options: { features: [{ wkt: 'POINT(4 50' }] } }), /Feature 1 is not WKT/],
    [{ behaviours: { spin: {} } }, /Unknown behaviour "spin"/],
    [{ behaviours: { cluster: { layer: 'osm' } } }, /"cluster" names "osm"/],
    [{ behaviours: { cluster: { distanse: 4 } } }, /Unknown option "distanse"/],
    [{ behaviours: { cluster: { distance: -1 } } }, /behaviour "cluster". "distance"/],
    [{ projection: 4326 }, /raster layer "osm" does not fit EPSG:4326/],
    [{ baseLayer: 'sky' }, /"sky" is not one/],
    [{ layers: ['osm', 'osm'] }, /two layers named "osm"/],
    [{ layers: [{ name: 'osm', active: 'no' }] }, /layers.0.active/],
    [{ center: { lat: 91, lon: 0 } }, /center.lat/],
    [{ height: 'tall' }, /"tall" is no size/],
  ])('names the fault in %j', (map, message) => expect(() => buildMap(map)).toThrow(message))

  test('runs hooks around resolving, and checks after them', () => {
    registerMapHook({
      name: 'test',
      before: ({ layers }) => layers.push(points),
      after: (map) => (map.zoom = map.layers[2].style.radius),
    })
    expect(buildMap('default').zoom).toBe(8)
    registerMapHook({ name: 'test', after: (map) => (map.projection = 'EPSG:4326') })
    expect(() => buildMap('default')).toThrow(/does not fit/)
    registerMapHook({ name: 'test' })
    expect(buildMap('default').layers).toHaveLength(2)
  })

  test('keeps text out of the markup', () => expect(String(renderMap({ title: '"><b>' }))).not.toContain('<b>'))

  test('lists described plug-ins', () => {
    expect(
      [...listLayerTypes(), ...listBehaviours(), ...listStylePlugins()].filter(
        ({ title, description }) => title && description,
      ),
    ).toHaveLength(34)
    expect(listStylePlugins('label').map(({ name }) => name)).toEqual(['clusterCount'])
  })
})

describe('presets', () => {
  const town = { kind: 'map', name: 'town', title: 'Town é', version: 1, definition: { zoom: 12 } }

  test('are overridden, outdated, cloned and reverted', async () => {
    const rows = new Map()
    const storage = {
      list: () => [...rows.values()],
      put: (preset) => rows.set(preset.name, preset),
      delete: (_, name) => rows.delete(name),
    }
    registerPreset(town)
    await (await loadPresets(storage)).save({ ...town, definition: { zoom: 5 } })
    const presets = await loadPresets(storage)
    expect(presets.get('map', 'town')).toMatchObject({ status: 'overridden', version: 2, outdated: false })
    registerPreset({ ...town, version: 2 })
    expect(presets.get('map', 'town').outdated).toBe(true)
    await presets.clone('map', 'town', 'village')
    await expect(presets.clone('map', 'town', 'village')).rejects.toMatchObject({ code: 'PRESET_EXISTS' })
    await presets.revert('map', 'town')
    expect(['town', 'village'].map((name) => buildMap(name, { presets }).zoom)).toEqual([12, 5])
    expect([...rows.keys()]).toEqual(['village'])
    expect(() => buildMap('town', { presets: presets.preview({ ...town, definition: { extends: 'town' } }) })).toThrow(
      /circle/,
    )
  })

  test.each(['utf8', 'utf16le', 'latin1'])('travel as %s, without keys', async (encoding) => {
    const [from, to] = [await loadPresets(), await loadPresets()]
    const definition = {
      type: 'xyz',
      options: { url: 'https://{s}.example.org/{z}/{x}/{y}?k={key:tiles}', hosts: ['m', 'n'] },
    }
    await from.save({ kind: 'layer', name: 'tiles', title: 'Café', definition })
    const build = (presets, settings) => buildMap({ layers: ['tiles'] }, { presets, settings }).layers[0]
    const settings = { xyz: { keys: 'tiles = secret' } }
    expect(build(from, settings).options.urls[1]).toBe('https://n.example.org/{z}/{x}/{y}?k=secret')
    expect(() => build(from, {})).toThrow(/API key "tiles"/)
    const file = from.export([{ kind: 'layer', name: 'tiles' }])
    expect(file).not.toContain('secret')
    await to.import(Buffer.from(file, encoding))
    expect(build(to, settings)).toEqual(build(from, settings))
    await expect(to.import(file.replace('Café', 'Other'))).rejects.toMatchObject({ code: 'PRESET_EXISTS' })
  })

  test('import all or nothing', async () => {
    const presets = await loadPresets()
    const file = JSON.stringify({
      format: 1,
      presets: [
        { ...town, name: 'good' },
        { ...town, definition: { zoom: 99 } },
      ],
    })
    await expect(presets.import(file)).rejects.toThrow(/presets.1.definition.zoom/)
    expect(presets.find('map', 'good')).toBeUndefined()
  })
})
