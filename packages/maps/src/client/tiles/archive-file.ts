import ImageTile from 'ol/source/ImageTile.js'
import { type Header, PMTiles } from 'pmtiles'

/** A PMTiles file, and what it says of itself. */
export interface Archive {
  url: string
  file: PMTiles
  header: Header
  /** Its attribution, as markup, or `''`. */
  credit: string
}

export async function openArchive(url: string): Promise<Archive> {
  const file = new PMTiles(url)
  const header = await file.getHeader()
  // Tiles can be drawn without the metadata.
  const metadata = await file.getMetadata().catch(() => undefined)
  const credit = typeof metadata === 'object' && metadata && 'attribution' in metadata ? metadata.attribution : ''
  return { url, file, header, credit: typeof credit === 'string' ? credit : '' }
}

/** The raster source of ol-pmtiles needs WebGL for a missing tile, and `blob:` in the page's policy. */
export function imageSource({ file, header: { minZoom, maxZoom }, credit }: Archive): ImageTile {
  async function loader(z: number, x: number, y: number): Promise<ImageBitmap> {
    const tile = await file.getZxy(z, x, y)
    return createImageBitmap(tile ? new Blob([tile.data]) : new ImageData(1, 1))
  }
  return new ImageTile({ loader, minZoom, maxZoom, attributions: credit })
}
