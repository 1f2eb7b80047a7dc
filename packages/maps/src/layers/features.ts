import { LocativeError } from '@locative/core'
import { projectionCode } from '../definition/measures.ts'
import { checked, featuresSchema, readJson } from '../definition/schema.ts'
import { credit, text } from '../plugins/fields.ts'
import { registerLayerType } from '../plugins/registries.ts'

const geometry = /^\s*((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)[ ZM]*(EMPTY\s*$|\([\w\s(),.+-]*\)\s*$)/i

registerLayerType({
  name: 'features',
  title: 'Raw features',
  description: 'Geometries as WKT, with their attributes.',
  kind: 'vector',
  form: {
    features: {
      ...text('Features', '[]', 'JSON such as [{ "wkt": "POINT(4.35 50.85)", "attributes": { "name": "Brussels" } }]'),
      input: 'multiline',
      maxLength: 50_000_000,
    },
    projection: { ...text('Projection', 'EPSG:4326'), required: true },
    ...credit,
  },
  render({ features, projection, ...rest }) {
    const list = checked(featuresSchema, readJson(features || '[]', 'the features'), 'the features')
    for (const [at, feature] of list.entries()) {
      const { wkt } = feature
      if (!geometry.test(wkt) || wkt.split('(').length !== wkt.split(')').length)
        throw new LocativeError(
          'INVALID_WKT',
          `Feature ${at + 1} is not WKT such as POINT(4.35 50.85): "${wkt.slice(0, 60)}".`,
        )
      if (feature.projection) feature.projection = projectionCode(feature.projection)
    }
    return { ...rest, features: list, projection: projectionCode(projection) }
  },
})
