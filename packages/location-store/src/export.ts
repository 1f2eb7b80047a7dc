import { formatLocation } from '@locative/core'
import { toPoint } from '@locative/core/extend'
import { html } from '@locative/core/html'
import type { OwnedLocation } from './location.ts'

/**
 * Results of `near` or `all` as a GeoJSON FeatureCollection. A location with no coordinates has no geometry.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises'
 * import { createLocationStore, toGeoJson } from '@locative/location-store'
 * import { openDatabase } from '@locative/postal-store/connect'
 *
 * const rows = await createLocationStore(await openDatabase('app.sqlite')).all({ type: 'shop' })
 * await writeFile('shops.geojson', JSON.stringify(toGeoJson(rows)))
 * ```
 */
export function toGeoJson(rows: readonly OwnedLocation[]): { type: 'FeatureCollection'; features: object[] } {
  const features = rows.map(({ owner, location, ...rest }) => {
    const { lat, lon, ...fields } = location
    const geometry = lat === undefined ? null : { type: 'Point', coordinates: [lon, lat] }
    return { type: 'Feature', geometry, properties: { ...fields, ownerType: owner.type, ownerId: owner.id, ...rest } }
  })
  return { type: 'FeatureCollection', features }
}

/**
 * Results of `near` or `all` as a KML document.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises'
 * import { createLocationStore, toKml } from '@locative/location-store'
 * import { openDatabase } from '@locative/postal-store/connect'
 *
 * const rows = await createLocationStore(await openDatabase('app.sqlite')).all({ type: 'shop' })
 * await writeFile('shops.kml', toKml(rows))
 * ```
 */
export function toKml(rows: readonly OwnedLocation[]): string {
  const placemarks = rows.map(({ owner, location }) => {
    const point = toPoint(location)
    const address = formatLocation(location, { style: 'single', hide: ['name'] })
    const data = html`<ExtendedData><Data name="ownerType"><value>${owner.type}</value></Data><Data name="ownerId"><value>${owner.id}</value></Data></ExtendedData>`
    return html`<Placemark><name>${location.name ?? address}</name><address>${address}</address>${data}${point && html`<Point><coordinates>${point.lon},${point.lat}</coordinates></Point>`}</Placemark>\n`
  })
  const kml = html`<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document>\n${placemarks}</Document></kml>\n`
  // XML cannot hold control characters, even escaped.
  return String(kml).replace(/[^\P{Cc}\n]/gu, '')
}
