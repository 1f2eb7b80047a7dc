import { crc32, deflateSync } from 'node:zlib'
import { zxyToTileId } from 'pmtiles'
import vtPbf from 'vt-pbf'

/** A square PNG of one colour. */
export function png(size, [red, green, blue]) {
  const chunk = (name, data) => {
    const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)])
    whole.writeUInt32BE(data.length)
    whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4)
    return whole
  }
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0])
  header.writeUInt32BE(size, 0)
  header.writeUInt32BE(size, 4)
  const row = Buffer.from([0, ...Array(size).fill([red, green, blue]).flat()])
  const pixels = deflateSync(Buffer.concat(Array(size).fill(row)))
  const signature = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1')
  return Buffer.concat([signature, chunk('IHDR', header), chunk('IDAT', pixels), chunk('IEND', Buffer.alloc(0))])
}

/** A vector tile whose one layer covers it whole. */
export function vectorTile(layer) {
  const ring = [
    [0, 0],
    [4096, 0],
    [4096, 4096],
    [0, 4096],
    [0, 0],
  ]
  return Buffer.from(vtPbf.fromGeojsonVt({ [layer]: { features: [{ type: 3, geometry: [ring], tags: {} }] } }))
}

const varint = (value) => (value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))])

/** An uncompressed PMTiles file, version 3, that has the same tile everywhere up to a zoom. */
export function pmtilesFile(tile, type, maxZoom, { minZoom = 0, ...about } = {}) {
  const tileCount = zxyToTileId(maxZoom + 1, 0, 0)
  // One entry: its first tile, how many tiles repeat it, its length, and its offset plus one.
  const directory = Buffer.from([1, 0, tileCount, tile.length, 1].flatMap(varint))
  const metadata = Buffer.from(JSON.stringify(about))
  const header = Buffer.alloc(127)
  header.write('PMTiles\x03')
  let offset = header.length
  for (const [at, length] of [directory.length, metadata.length, 0, tile.length].entries()) {
    header.writeBigUInt64LE(BigInt(offset), 8 + 16 * at)
    header.writeBigUInt64LE(BigInt(length), 16 + 16 * at)
    offset += length
  }
  header.set([1, 1, 1, { mvt: 1, png: 2 }[type], minZoom, maxZoom], 96)
  for (const [at, degrees] of [-180, -85, 180, 85].entries()) header.writeInt32LE(degrees * 1e7, 102 + 4 * at)
  return Buffer.concat([header, directory, metadata, tile])
}

/** The part of a file that a request's Range header asks for. */
export function rangeResponse(request, file) {
  const [from, to] = request.headers.get('range').match(/\d+/g).map(Number)
  const part = file.subarray(from, to + 1)
  const headers = { 'content-range': `bytes ${from}-${from + part.length - 1}/${file.length}` }
  return new Response(part, { status: 206, headers })
}

/** What a WMTS with one layer, `photos`, says about itself. */
export function wmtsCapabilities(origin) {
  const matrices = Array.from(
    { length: 12 },
    (_, z) => `<TileMatrix><ows:Identifier>level${z}</ows:Identifier>
      <ScaleDenominator>${559082264.0287178 / 2 ** z}</ScaleDenominator>
      <TopLeftCorner>-20037508.3428 20037508.3428</TopLeftCorner><TileWidth>256</TileWidth><TileHeight>256</TileHeight>
      <MatrixWidth>${2 ** z}</MatrixWidth><MatrixHeight>${2 ** z}</MatrixHeight></TileMatrix>`,
  )
  return `<?xml version="1.0"?>
<Capabilities xmlns="http://www.opengis.net/wmts/1.0" xmlns:ows="http://www.opengis.net/ows/1.1" version="1.0.0"><Contents>
  <Layer><ows:Identifier>photos</ows:Identifier>
    <Style isDefault="true"><ows:Identifier>plain</ows:Identifier></Style><Format>image/png</Format>
    <TileMatrixSetLink><TileMatrixSet>web</TileMatrixSet></TileMatrixSetLink>
    <ResourceURL format="image/png" resourceType="tile" template="${origin}/red/{Style}/{TileMatrix}/{TileCol}/{TileRow}"/>
  </Layer>
  <TileMatrixSet><ows:Identifier>web</ows:Identifier><ows:SupportedCRS>urn:ogc:def:crs:EPSG::3857</ows:SupportedCRS>
    ${matrices.join('')}
  </TileMatrixSet>
</Contents></Capabilities>`
}
