import LayerGroup from 'ol/layer/Group.js'
import TileLayer from 'ol/layer/Tile.js'
import VectorLayer from 'ol/layer/Vector.js'
import { transformExtent } from 'ol/proj.js'
import ImageTile from 'ol/source/ImageTile.js'
import VectorSource from 'ol/source/Vector.js'
import { createXYZ } from 'ol/tilegrid.js'
import type { BuiltLayer } from '../../definition/definition.ts'
import { highestLevel, tileSize } from '../../offline/tile.ts'
import { notify } from '../dom.ts'
import type { MapContext } from '../plugins.ts'
import { labelFeatures } from './labels.ts'
import { limitZoom } from './limit.ts'
import { paintTile, paletteOf } from './paint.ts'
import { type FoundTile, fetchTile } from './tiles.ts'

export function create(
  { url, labels, maxZoom }: { url: string; labels: boolean; maxZoom?: number },
  context: MapContext,
  { title, base, active }: BuiltLayer,
): LayerGroup {
  const { map, element, signal, definition } = context
  const tileGrid = createXYZ({ tileSize, maxZoom: highestLevel })
  const ground = new TileLayer()
  const names = new VectorSource({ useSpatialIndex: false })
  const group = new LayerGroup({
    visible: active,
    layers: [ground, new VectorLayer({ source: names, declutter: 'offline' })],
  })
  let notice: HTMLElement | undefined
  let latest = 0

  async function updateLabels(): Promise<void> {
    if (!labels || !group.getVisible() || !map.getSize()?.every(Boolean)) return
    const view = map.getView()
    const z = tileGrid.getZForResolution((view.getResolution() ?? 1) * (view.getProjection().getMetersPerUnit() ?? 1))
    const wanted: Promise<FoundTile>[] = []
    tileGrid.forEachTileCoord(
      transformExtent(view.calculateExtent(), definition.projection, 'EPSG:3857'),
      z,
      ([, x = 0, y = 0]) => {
        if (y >= 0 && y < 2 ** z) wanted.push(fetchTile(url, z, x, y))
      },
    )
    const turn = ++latest
    const found = await Promise.allSettled(wanted)
    if (turn !== latest) return
    const tiles = new Set(found.flatMap((result) => (result.status === 'fulfilled' ? result.value.tile : [])))
    const all = [...tiles].flatMap((tile) => tile.labels)
    names.clear()
    names.addFeatures(
      labelFeatures(all, z, definition.projection, paletteOf(element), getComputedStyle(element).fontFamily),
    )
  }

  function repaint(): void {
    const loader = async (z: number, x: number, y: number): Promise<HTMLCanvasElement> =>
      paintTile(await fetchTile(url, z, x, y), { z, x, y }, paletteOf(element))
    const source = new ImageTile({ loader, tileGrid, tileSize, projection: 'EPSG:3857', transition: 0 })
    source.on('tileloaderror', () => (notice ??= notify(context, 'maps.layerFailed', title)))
    source.on('tileloadend', () => {
      notice?.remove()
      notice = undefined
    })
    ground.setSource(source)
  }

  if (base && maxZoom !== undefined) limitZoom(group, maxZoom, context)
  repaint()
  map.on('moveend', updateLabels)
  group.on('change:visible', updateLabels)
  const onScheme = (): void => {
    repaint()
    void updateLabels()
  }
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', onScheme, { signal })
  return group
}
